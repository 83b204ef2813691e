import type { Row, Warning } from '@sheetlift/core'
import { type CheckedRecord, type Counts, type Field, type ImportState, isReadOnly } from '@sheetlift/importer/browser'
import type { CellReview } from '../cell-extras'
import type { Job } from '../protocol'
import { keepTables, type TableHandle } from '../table-store'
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
  /** By row id. */
  rows: Map<number, Row>
  handle: TableHandle
}

let shown: Shown | undefined
let revision = 0

export async function reviewImport(args: ImportRequest & { invalidOnly: boolean }, job: Job): Promise<Review> {
  const session = await sessionFor(args)
  await job.pause()
  if (shown?.invalidOnly !== args.invalidOnly || !revise(shown, session)) shown = show(session, args.invalidOnly)
  const { state, applied } = session
  const errors = new Map(state.keys.map((key) => [key, 0]))
  for (const { field } of state.errors) errors.set(field, (errors.get(field) ?? 0) + 1)
  return {
    table: shown.handle,
    revision: ++revision,
    templateName: state.template.name,
    fields: state.template.fields,
    counts: state.counts,
    errorsByField: [...errors].filter(([, count]) => count > 0),
    warnings: state.warnings,
    notation: { decimal: state.settings.decimal, dateOrder: state.settings.dateOrder },
    needsCode: needsCode(state),
    canRecheck: canRecheck(state),
    corrected: applied.size,
    setAside: new Set(args.corrections.map(({ rowId, key }) => cellId(rowId, key))).size - applied.size,
  }
}

const textOf = (value: unknown): string => (Array.isArray(value) ? value.join(', ') : String(value ?? ''))

const rowOf = ({ values }: CheckedRecord, keys: string[]): Row => keys.map((key) => textOf(values[key].value))

function show(session: Session, invalidOnly: boolean): Shown {
  const { records, keys, template } = session.state
  const rows = new Map<number, Row>()
  for (const record of records) if (!invalidOnly || !record.valid) rows.set(record.rowId, rowOf(record, keys))
  const numbers = [...rows.keys()]
  const [handle] = keepTables('review', [
    {
      name: template.name,
      headers: keys,
      rowCount: rows.size,
      rows: () => rows.values(),
      numbers,
      reviewOf: (row, column) => reviewOf(table.session, numbers[row], keys[column]),
    },
  ])
  const table = { session, invalidOnly, rows, handle }
  return table
}

/** Changes rows in place, so that a corrected one stays under the user's hands. False if the table needs other rows. */
function revise(table: Shown, session: Session): boolean {
  if (table.session.base !== session.base) return false
  const before = table.session.state.records
  for (const record of session.state.records.filter((each, index) => each !== before[index])) {
    const row = table.rows.get(record.rowId)
    if (row) Object.assign(row, rowOf(record, session.state.keys))
    else if (!record.valid) return false
  }
  table.session = session
  return true
}

function reviewOf({ base, state, applied }: Session, rowId: number, key: string): CellReview {
  const record = state.records[rowId - 1]
  return {
    key,
    input: writtenOf(state, rowId, key),
    basis: basisOf(base, rowId, key),
    messages: record.values[key].messages,
    isCorrected: applied.has(cellId(rowId, key)),
    isLocked: needsCode(state) || isReadOnly(record, key),
  }
}

function writtenOf(state: ImportState, rowId: number, key: string): string {
  const input = inputOf(state, rowId, key)
  // Once it is edited, a number is text, and is read with its column's decimal mark.
  const isNumber = typeof input === 'number' && typeof state.records[rowId - 1].values[key].value === 'number'
  const { decimal = state.settings.notations?.[key]?.decimal } = state.settings
  return isNumber && decimal === ',' ? String(input).replace('.', decimal) : textOf(input)
}
