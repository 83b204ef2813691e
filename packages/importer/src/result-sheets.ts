import type { Row, Sheet } from '@sheetlift/core'
import { type CellValue, type CheckedRecord, checkState, type ImportState } from './state'
import { textOf } from './values/plain'

export interface RecordSheetOptions {
  /** Leaves out the invalid rows. Default: false. */
  validOnly?: boolean
  /** Writes a list as `a, b`, for a format that has no lists. Default: false. */
  joinLists?: boolean
}

const joined = (value: CellValue) => (Array.isArray(value) ? textOf(value) : value)

export const plainRecord = ({ values }: CheckedRecord, keys: string[]): Record<string, CellValue> =>
  Object.fromEntries(keys.map((key) => [key, values[key].value]))

/** The records, for any writer. */
export function recordSheet(state: ImportState, { validOnly, joinLists }: RecordSheetOptions = {}): Sheet {
  checkState(state)
  const { template, keys } = state
  const records = validOnly ? state.records.filter(({ valid }) => valid) : state.records
  function* rows(): Iterable<Row> {
    for (const { values } of records) {
      yield keys.map((key) => (joinLists ? joined(values[key].value) : values[key].value)) as Row
    }
  }
  return { name: template.name, headers: keys, rowCount: records.length, rows }
}

/** The errors, for any writer. It has its headers even when there are none. */
export function errorSheet(state: ImportState): Sheet {
  checkState(state)
  const { errors } = state
  function* rows(): Iterable<Row> {
    for (const { row, field, value, message } of errors) yield [row, field, joined(value), message]
  }
  return { name: 'Errors', headers: ['row', 'field', 'value', 'message'], rowCount: errors.length, rows }
}
