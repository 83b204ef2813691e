import type { Warning } from '@sheetlift/core'
import type { CheckedRecord, ImportOptions, ImportState } from '@sheetlift/importer/browser'
import type { Checker, CheckerSetup } from '@sheetlift/importer/checking'
import { askPage } from '../ask-page'

/** What the page that embeds the importer adds to an import. Its functions stay there, and are only named. */
export interface Host {
  user?: string | number
  importId: string
  hooks: string[]
  validators: string[]
  chunkSize?: number
}

export interface RowsToCheck {
  /** With a checker's first rows. One is at work at a time. */
  setup?: Omit<CheckerSetup, 'functions' | 'log'>
  inputs: ImportState['inputs']
  firstRowId: number
}

export interface CheckedRows {
  records: CheckedRecord[]
  warnings: Warning[]
}

/** The page takes these in, casts them and sends them back with no pause. */
const ROWS_AT_ONCE = 1000

export function optionsOf(host: Host | undefined): ImportOptions {
  if (!host) return {}
  const { user, importId, hooks, validators, chunkSize } = host
  // The importer plans by which functions there are, but only the page's checker calls any.
  const named = (names: string[]) => Object.fromEntries(names.map((name) => [name, () => {}]))
  const hasCode = hooks.length + validators.length > 0
  const functions = { ...named(hooks), validators: named(validators), chunkSize, createChecker: checkerInPage }
  return { user, importId, ...(hasCode && functions) }
}

function checkerInPage({ functions: { chunkSize = ROWS_AT_ONCE }, log: _, ...setup }: CheckerSetup): Checker {
  const step = chunkSize * Math.ceil(ROWS_AT_ONCE / chunkSize)
  let last: CheckedRows | undefined
  return {
    async check(inputs, firstRowId) {
      const records: CheckedRecord[][] = []
      for (let start = 0; start < inputs.length; start += step) {
        const rows: RowsToCheck = { inputs: inputs.slice(start, start + step), firstRowId: firstRowId + start }
        last = await askPage<CheckedRows>(last ? rows : { ...rows, setup })
        records.push(last.records)
      }
      return records.flat()
    },
    warnings: () => last?.warnings ?? [],
  }
}
