import {
  asSheet,
  excerpt,
  is,
  isPlainObject,
  isSheet,
  mainSheets,
  namedTables,
  option,
  optionAsSubject,
  type Row,
  type Sheet,
  type SheetCapture,
  SheetliftError,
  say,
  type WarningList,
  type WorkbookCapture,
} from '@sheetlift/core'

/** What every writer takes: one sheet or several, from a capture or with rows made on demand, or plain rows. */
export type Tables = SheetCapture | WorkbookCapture | Sheet | Sheet[] | PlainRow[]

type PlainRow = Record<string, Row[number] | Date | (Row[number] | Date)[]>

export function sheetsOf(tables: Tables): Sheet[] {
  if (Array.isArray(tables) && tables.length > 0 && tables.every(isPlainRow)) return [plainSheet(tables as PlainRow[])]
  return namedTables(tables).map(([name, table]) => sheetOf(table, name))
}

/** Such as one of an import's `errors`: values and lists of values, by column. */
function isPlainRow(row: unknown): boolean {
  if (!isPlainObject(row) || Array.isArray(row.headers)) return false
  const isScalar = (item: unknown) => typeof item !== 'object' || item === null || item instanceof Date
  return Object.values(row).every((value) => [value].flat().every(isScalar))
}

function plainSheet(records: PlainRow[]): Sheet {
  const headers = [...new Set(records.flatMap(Object.keys))]
  const rowOf = (record: PlainRow) =>
    headers.map((key) => (Object.hasOwn(record, key) ? record[key] : undefined)) as Row
  return { name: 'Sheet1', headers, rowCount: records.length, rows: () => records.map(rowOf) }
}

function sheetOf(table: unknown, name: string): Sheet {
  if (!isSheet(table) || !table.headers.every(is.string.accepts)) {
    const message =
      'A writer takes a sheet, { headers, data }, a capture, which is an object of such sheets by name, or a list of flat objects.'
    throw new SheetliftError('invalid_input', message)
  }
  return asSheet(name, table, (_, header) => {
    const message = `A record of "${excerpt(name)}" is not of the form { "${excerpt(header)}": { value } }.`
    throw new SheetliftError('invalid_input', message)
  })
}

/** For a format that holds one table. Sheets that a rule added give way to their main one. */
export function onlySheet(sheets: Sheet[], format: string, warnings: WarningList): Sheet | undefined {
  if (sheets.length <= 1) return sheets[0]
  const [main, another] = mainSheets(sheets)
  if (!another) {
    const rest = listed(sheets.filter((sheet) => sheet !== main).map(({ name }) => name))
    const message = say`${format} holds one sheet, so only ${listed([main.name])} was written, not ${rest}.${option('sheet', '')}`
    warnings.add('sheets_not_written', message)
    return main
  }
  const names = listed(sheets.map(({ name }) => name))
  const message = say`${format} holds one sheet, and there are ${sheets.length}. Choose one of ${names}.${option('sheet', '')}`
  throw new SheetliftError('invalid_option', message)
}

/** Refuses an option that names a column which no sheet has. */
export function checkColumns(optionName: string, names: readonly string[], sheets: Pick<Sheet, 'headers'>[]): void {
  if (names.length === 0 || sheets.length === 0) return
  const known = new Set(sheets.flatMap(({ headers }) => headers))
  const unknown = names.find((name) => !known.has(name))
  if (unknown === undefined) return
  const message = say`${optionAsSubject(optionName)} names "${excerpt(unknown)}", but the columns are ${listed([...known])}.`
  throw new SheetliftError('invalid_option', message)
}

const MOST_LISTED = 50

function listed(names: string[]): string {
  const shown = names.slice(0, MOST_LISTED).map((name) => JSON.stringify(excerpt(name)))
  return shown.join(', ') + (names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : '')
}
