import type { EnumOption, Field, Template } from '@sheetlift/importer/browser'
import { createStore } from '../../engine/store'
import { setUnsaved } from '../../input/unsaved'
import type { Answers } from '../../worker/import/answers'
import type { Picks } from '../../worker/import/match-fields'
import type { Notation } from '../../worker/import/saved'
import type { Correction } from '../../worker/import/session'
import type { Source } from '../../worker/protocol'

export type Step = 'header' | 'columns' | 'review'

/** What the user has decided about one file. */
export interface Work {
  step: Step
  picks: Picks
  notation?: Notation
  corrections: Correction[]
  answers?: Answers
}

export const NO_WORK: Work = { step: 'header', picks: [], corrections: [] }

export type ChangeWork = (change: Partial<Work>) => void

// Both are outside the components, so that a look at another view loses nothing.
export const chosenTemplate = createStore<Template | undefined>(undefined)
const latest = createStore<(Work & { sourceId: number }) | undefined>(undefined)

export function useWork({ id }: Source): [Work, ChangeWork] {
  const stored = latest.use()
  const work: Work = stored?.sourceId === id ? stored : NO_WORK
  function change(changes: Partial<Work>): void {
    if (changes.corrections) setUnsaved(changes.corrections.length > 0)
    latest.set({ ...work, ...changes, sourceId: id })
  }
  return [work, change]
}

export const labelOf = ({ key, label }: Pick<Field, 'key' | 'label'>): string => label?.trim() || key

export const optionsOf = ({ config }: Field): readonly EnumOption[] =>
  (config && 'options' in config && config.options) || []
