import { excerpt, type Row, type Sheet, type SheetCapture, SheetliftError, type WorkbookCapture } from '@sheetlift/core'

/** What every writer takes: one sheet or several, from a capture or with rows made on demand, or plain rows. */
export type Tables = SheetCapture | WorkbookCapture | Sheet | Sheet[] | PlainRow[]

type PlainRow = Record<string, Row[number] | Date | (Row[number] | Date)[]>

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null

function isRecord(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false
  const prototype = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

export function sheetsOf(tables: Tables): Sheet[] {
  if (Array.isArray(tables) && tables.length > 0 && tables.every(isPlainRow)) return [plainSheet(tables as PlainRow[])]
  if (Array.isArray(tables)) return tables.map((table, index) => sheetOf(table, `Sheet${index + 1}`))
  // A promise or a Map has no entries, and would pass for a capture of no sheets.
  if (!isRecord(tables) || Array.isArray(tables.headers)) return [sheetOf(tables, 'Sheet1')]
  return Object.entries(tables).map(([name, table]) => sheetOf(table, name))
}

/** Such as one of an import's `errors`: values and lists of values, by column. */
function isPlainRow(row: unknown): boolean {
  if (!isRecord(row) || Array.isArray(row.headers)) return false
  return Object.values(row).every((value) => [value].flat().every((item) => !isObject(item) || item instanceof Date))
}

function plainSheet(records: PlainRow[]): Sheet {
  const headers = [...new Set(records.flatMap(Object.keys))]
  const rowOf = (record: PlainRow) =>
    headers.map((key) => (Object.hasOwn(record, key) ? record[key] : undefined)) as Row
  return { name: 'Sheet1', headers, rowCount: records.length, rows: () => records.map(rowOf) }
}

function sheetOf(table: unknown, name: string): Sheet {
  if (isObject(table) && Array.isArray(table.headers) && table.headers.every((header) => typeof header === 'string')) {
    if (typeof table.rows === 'function') return table as unknown as Sheet
    if (Array.isArray(table.data)) return capturedSheet(table as unknown as SheetCapture, name)
  }
  const message =
    'A writer takes a sheet, { headers, data }, a capture, which is an object of such sheets by name, or a list of flat objects.'
  throw new SheetliftError('invalid_input', message)
}

function capturedSheet({ headers, data, metadata }: SheetCapture, name: string): Sheet {
  const cellValue = (record: unknown, header: string): unknown => {
    const cell = isObject(record) ? (Object.hasOwn(record, header) ? record[header] : undefined) : false
    if (cell === undefined || cell === null) return cell
    if (isObject(cell) && 'value' in cell) return cell.value
    const message = `A record of "${excerpt(name)}" is not of the form { "${excerpt(header)}": { value } }.`
    throw new SheetliftError('invalid_input', message)
  }
  return {
    name,
    headers,
    metadata,
    rowCount: data.length,
    *rows() {
      for (const record of data) yield headers.map((header) => cellValue(record, header)) as Row
    },
  }
}

/** For a format that holds one table. */
export function onlySheet(sheets: Sheet[], format: string): Sheet | undefined {
  if (sheets.length <= 1) return sheets[0]
  const names = listed(sheets.map(({ name }) => name))
  const message = `${format} holds one sheet, and there are ${sheets.length}. Choose one of ${names}.`
  throw new SheetliftError('invalid_option', message)
}

/** Refuses an option that names a column which no sheet has. */
export function checkColumns(option: string, names: readonly string[], sheets: Pick<Sheet, 'headers'>[]): void {
  if (names.length === 0 || sheets.length === 0) return
  const known = new Set(sheets.flatMap(({ headers }) => headers))
  const unknown = names.find((name) => !known.has(name))
  if (unknown === undefined) return
  const message = `The option ${option} names "${excerpt(unknown)}", but the columns are ${listed([...known])}.`
  throw new SheetliftError('invalid_option', message)
}

const MOST_LISTED = 50

function listed(names: string[]): string {
  const shown = names.slice(0, MOST_LISTED).map((name) => JSON.stringify(excerpt(name)))
  return shown.join(', ') + (names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : '')
}
