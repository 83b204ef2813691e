import type { Row, Warning } from '@sheetlift/core'
import {
  type CheckedRecord,
  type Counts,
  type Field,
  type ImportState,
  isReadOnly,
  plainRecord,
} from '@sheetlift/importer/browser'
import type { CellReview } from '../cell-extras'
import type { Job } from '../protocol'
import { keepTables, type TableHandle } from '../table-store'
import { openRecords } from './answers'
import { canRecheck, type Notation, needsCode } from './saved'
import { basisOf, cellId, type ImportRequest, inputOf, type Session, sessionFor } from './session'

export interface Review {
  table: TableHandle
  revision: number
  templateName: string
  fields: readonly Field[]
  counts: Counts
  errorsByField: [key: string, count: number][]
  warnings: Warning[]
  notation: Notation
  needsCode: boolean
  /** Whether another notation can be tried. */
  canRecheck: boolean
  corrected: number
  /** Corrections of cells that this import does not have. */
  setAside: number
}

interface Shown {
  session: Session
  invalidOnly: boolean
  isLocked: boolean
  /** All that are still open, by row id. */
  records: Map<number, CheckedRecord>
  /** Those that are shown, by row id. */
  rows: Map<number, Row>
  handle: TableHandle
}

const CELLS_AT_ONCE = 30_000
let shown: Shown | undefined
let revision = 0

export async function reviewImport(args: ImportRequest & { invalidOnly: boolean }, job: Job): Promise<Review> {
  const session = await sessionFor(args)
  await job.pause()
  const { state, applied } = session
  const records = openRecords(state, args)
  const isLocked = !args.file && needsCode(state)
  if (shown?.invalidOnly !== args.invalidOnly || !revise(shown, session, records)) {
    shown = show({ session, invalidOnly: args.invalidOnly, isLocked }, records)
  }
  const invalid = records.filter(({ valid }) => !valid)
  const errorsIn = (key: string) =>
    invalid.reduce((sum, { values }) => sum + values[key].messages.filter(({ type }) => type === 'error').length, 0)
  return {
    table: shown.handle,
    revision: ++revision,
    templateName: state.template.name,
    fields: state.template.fields,
    counts: { total: records.length, valid: records.length - invalid.length, invalid: invalid.length },
    errorsByField: state.keys.map((key): [string, number] => [key, errorsIn(key)]).filter(([, count]) => count > 0),
    warnings: state.warnings,
    notation: { decimal: state.settings.decimal, dateOrder: state.settings.dateOrder },
    needsCode: isLocked,
    canRecheck: args.file ? !state.settings.nothingMatched : canRecheck(state),
    corrected: applied.size,
    setAside: new Set(args.corrections.map(({ rowId, key }) => cellId(rowId, key))).size - applied.size,
  }
}

/** A part of the valid records that the host has not accepted yet. All at once would hold up the page. */
export async function recordsToSubmit({ start, ...request }: ImportRequest & { start: number }) {
  const { state } = await sessionFor(request)
  const valid = openRecords(state, request).filter((record) => record.valid)
  const records = valid.slice(start, start + Math.ceil(CELLS_AT_ONCE / state.keys.length)).map((record) => ({
    rowId: record.rowId,
    values: plainRecord(record, state.keys),
    ...(record.metadata && { metadata: record.metadata }),
  }))
  return { records, count: valid.length, total: state.records.length }
}

const textOf = (value: unknown): string => (Array.isArray(value) ? value.join(', ') : String(value ?? ''))

const rowOf = ({ values }: CheckedRecord, keys: string[]): Row => keys.map((key) => textOf(values[key].value))

function show(view: Pick<Shown, 'session' | 'invalidOnly' | 'isLocked'>, records: CheckedRecord[]): Shown {
  const { keys, template } = view.session.state
  const rows = new Map<number, Row>()
  for (const record of records) if (!view.invalidOnly || !record.valid) rows.set(record.rowId, rowOf(record, keys))
  const numbers = [...rows.keys()]
  const [handle] = keepTables('review', [
    {
      name: template.name,
      headers: keys,
      rowCount: rows.size,
      rows: () => rows.values(),
      numbers,
      reviewOf: (row, column) => reviewOf(table, numbers[row], keys[column]),
    },
  ])
  const table: Shown = { ...view, records: new Map(records.map((record) => [record.rowId, record])), rows, handle }
  return table
}

/** Changes rows in place, so that a corrected one stays under the user's hands. False if the table needs other rows. */
function revise(table: Shown, session: Session, records: CheckedRecord[]): boolean {
  if (table.session.base !== session.base || table.records.size !== records.length) return false
  for (const record of records.filter((each) => each !== table.records.get(each.rowId))) {
    const row = table.rows.get(record.rowId)
    if (row) Object.assign(row, rowOf(record, session.state.keys))
    else if (!record.valid) return false
    table.records.set(record.rowId, record)
  }
  table.session = session
  return true
}

function reviewOf(
  { session: { base, state, applied }, records, isLocked }: Shown,
  rowId: number,
  key: string,
): CellReview {
  const record = records.get(rowId) as CheckedRecord
  return {
    key,
    input: writtenOf(state, rowId, key),
    basis: basisOf(base, rowId, key),
    messages: record.values[key].messages,
    isCorrected: applied.has(cellId(rowId, key)),
    isLocked: isLocked || isReadOnly(record, key),
  }
}

function writtenOf(state: ImportState, rowId: number, key: string): string {
  const input = inputOf(state, rowId, key)
  // Once it is edited, a number is text, and is read with its column's decimal mark.
  const isNumber = typeof input === 'number' && typeof state.records[rowId - 1].values[key].value === 'number'
  const { decimal = state.settings.notations?.[key]?.decimal } = state.settings
  return isNumber && decimal === ',' ? String(input).replace('.', decimal) : textOf(input)
}
