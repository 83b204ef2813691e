import { SheetliftError, type Warning } from '@sheetlift/core'
import { isObject } from './json'
import type { ColumnMatches } from './matching/mapping'
import type { Level, Template } from './template/types'
import type { CastOptions, Notation } from './values/cast'
import type { CellValue, MessageSource, Scalar } from './values/cell-value'
import type { SavedClean } from './values/clean'

export const STATE_VERSION = 1

export type { CellValue, MessageSource, Scalar }

/** A field's value as it was mapped or corrected, before cleaning and hooks. `failed`: its mapping function threw. */
export type InputValue = CellValue | { failed: true }

export interface Message {
  type: Level
  message: string
  source: MessageSource
  /** The item of a list that a hook's message is about, such as `$.value[1]`. */
  path?: string
}

export interface Cell {
  value: CellValue
  valid: boolean
  messages: readonly Message[]
}

export interface CheckedRecord {
  /** Counts data rows from 1. */
  rowId: number
  valid: boolean
  values: Record<string, Cell>
  /** From a hook's `setMetadata`. */
  metadata?: Record<string, unknown>
  /** From a hook's `setReadOnly` and `setWritable`. */
  config?: { readonly?: boolean; fields?: Record<string, { readonly?: boolean }> }
}

export type CellError = { row: number; field: string; value: CellValue; message: string }

export interface Counts {
  total: number
  valid: number
  invalid: number
}

export interface Settings extends CastOptions {
  clean: Record<string, SavedClean>
  /** By field key, what the column's values settled. A correction is read in the same way. Release 0.1.0 saved none. */
  notations?: Record<string, Notation>
  /** No field has a column, so a row is invalid until a value is typed into it. */
  nothingMatched?: true
  /** The functions that the rows went through, and that a correction must go through too. */
  hooks: string[]
  validators: string[]
}

/** The result of an import, and all that is needed to go on with it. Plain JSON; treat it as read-only. */
export interface ImportState extends ColumnMatches {
  version: typeof STATE_VERSION
  isValid: boolean
  counts: Counts
  records: CheckedRecord[]
  /** Every message of the level `error`, by row and then by field. */
  errors: CellError[]
  warnings: Warning[]
  importId: string
  fileName: string | null
  sheet: string
  user: unknown
  template: Template
  /** The file's columns. */
  headers: string[]
  /** The keys of a record's `values`, in order: the template's, then those that `allowAdditionalFields` kept. */
  keys: string[]
  /** For each record, its values before cleaning and hooks, in the order of `keys`. */
  inputs: InputValue[][]
  settings: Settings
}

export function checkState(state: ImportState): void {
  const refuse = (problem: string) => new SheetliftError('invalid_input', `The import state ${problem}`)
  if (!isObject(state) || state.version === undefined) {
    throw refuse('has no version. It must be the result of runImport, or that result parsed from JSON.')
  }
  if (state.version !== STATE_VERSION) {
    throw refuse(`has version ${JSON.stringify(state.version)}, and this sheetlift reads version ${STATE_VERSION}.`)
  }
  const lacked =
    (['records', 'inputs', 'errors', 'keys'] as const).find((part) => !Array.isArray(state[part])) ??
    (['template', 'settings', 'counts'] as const).find((part) => !isObject(state[part]))
  if (lacked) throw refuse(`is damaged: it has no ${lacked}.`)
  if (state.records.length !== state.counts.total || state.inputs.length !== state.counts.total) {
    throw refuse(`is damaged: it should have ${state.counts.total} rows.`)
  }
}

export function isReadOnly({ config }: CheckedRecord, key: string): boolean {
  const field = config?.fields && Object.hasOwn(config.fields, key) ? config.fields[key] : undefined
  return field?.readonly ?? config?.readonly ?? false
}
