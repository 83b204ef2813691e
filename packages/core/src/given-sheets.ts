import type { Row, SheetCapture } from './model'
import type { Sheet } from './sheet'

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null

/** Unlike a promise or a Map, which has no entries and would pass for a capture of no sheets. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false
  const prototype = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

export const isSheet = (value: unknown): value is Sheet | SheetCapture =>
  isObject(value) && Array.isArray(value.headers) && (typeof value.rows === 'function' || Array.isArray(value.data))

/** The would-be sheets of one sheet, a list of them or a capture, each with its name. */
export function namedTables(given: unknown): [name: string, table: unknown][] {
  if (Array.isArray(given)) return given.map((table, index) => [`Sheet${index + 1}`, table])
  return isPlainObject(given) && !Array.isArray(given.headers) ? Object.entries(given) : [['Sheet1', given]]
}

/** `readOddCell` gives the value of a cell that is not `{ value }`, or refuses it. A record that is no object has those. */
export function asSheet(
  name: string,
  table: Sheet | SheetCapture,
  readOddCell: (cell: unknown, header: string) => unknown,
): Sheet {
  const { headers, metadata } = table
  if ('rows' in table && typeof table.rows === 'function') {
    return { name: table.name ?? name, headers, metadata, rowCount: table.rowCount, rows: () => table.rows() }
  }
  const { data } = table as SheetCapture
  const valueIn = (record: unknown, header: string): unknown => {
    if (!isObject(record)) return readOddCell(undefined, header)
    const cell = Object.hasOwn(record, header) ? record[header] : undefined
    if (cell === undefined || cell === null) return cell
    return isObject(cell) && 'value' in cell ? cell.value : readOddCell(cell, header)
  }
  function* rows(): Iterable<Row> {
    for (const record of data) yield headers.map((header) => valueIn(record, header)) as Row
  }
  return { name, headers, metadata, rowCount: data.length, rows }
}

/** The sheets that the file itself has: less those that a rule added beside another of them. */
export function mainSheets<Named extends Pick<Sheet, 'name' | 'metadata'>>(sheets: Named[]): Named[] {
  const names = new Set(sheets.filter(({ metadata }) => metadata?.partOf === undefined).map(({ name }) => name))
  return sheets.filter(({ metadata }) => metadata?.partOf === undefined || !names.has(metadata.partOf))
}
