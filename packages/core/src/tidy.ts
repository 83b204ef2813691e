import type { Choice } from './choice'
import { advice, type Message, say, setting } from './message'

/** A caller who gives one of these has shaped the result, and keeps that shape unless `tidy` is true. */
const SHAPING_OPTIONS = [
  'skipFooter',
  'headerDetectionOptions',
  'headerSelectionEnabled',
  'mergedCellOptions',
  'cascadeRowValues',
  'cascadeHeaderValues',
  'recordPath',
  'repeated',
  'keyAttribute',
  'includeAncestors',
  'transform',
]

/** Whether the rules that tidy a report or a nested file act. */
export function isTidy(options: { tidy?: boolean }): boolean {
  const given: Record<string, unknown> = options
  return options.tidy ?? (given.header === undefined && !SHAPING_OPTIONS.some((name) => given[name]))
}

/** The choice of a rule that `tidy: false` undoes. Its warning has the rule's name as its code, and says that. */
export function tidied(rule: string, reason: Message, count = 1): Choice {
  const message = say`${reason}${advice(say` Set ${setting('tidy', false)} to undo that.`)}`
  return {
    rule,
    reason,
    alternatives: [{ effect: 'read the file as it is written', options: { tidy: false } }],
    warning: { code: rule.replaceAll('-', '_'), message, count },
  }
}
