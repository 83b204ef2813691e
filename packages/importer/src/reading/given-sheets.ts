import {
  asSheet,
  isSheet,
  namedTables,
  type Row,
  type Sheet,
  type SheetCapture,
  SheetliftError,
  said,
  say,
  setting,
  type Warning,
  type WorkbookCapture,
} from '@sheetlift/core'

/** What a reader has already made: one sheet or several, from a capture or with rows made on demand. */
export type ReadSheets = Sheet | Sheet[] | SheetCapture | WorkbookCapture

export function areSheets(input: unknown): input is ReadSheets {
  // A long list of something else is not worth naming.
  if (Array.isArray(input) && !isSheet(input[0])) return false
  const tables = namedTables(input)
  return tables.length > 0 && tables.every(([, table]) => isSheet(table))
}

export function sheetsOf(input: ReadSheets): Sheet[] {
  if (!areSheets(input)) {
    throw new SheetliftError('invalid_input', 'Expected a sheet, { headers, data }, or a capture that has one.')
  }
  return namedTables(input).map(([name, table]) => asSheet(name, table as Sheet | SheetCapture, (bare) => bare))
}

/** Leaves out the totals that a reader listed and kept. The caller may have moved rows since, so their cells must agree. */
export function withoutTotals(sheet: Sheet, warnings: Warning[]): Sheet {
  const listed = new Map(sheet.metadata?.totalRows?.map(({ index, cells }) => [index, cells]))
  if (listed.size === 0) return sheet
  const filled = (cells: Row) =>
    cells
      .map((cell) => String(cell ?? '').trim())
      .filter(Boolean)
      .join()
  const rows = [...sheet.rows()].filter((row, index) => {
    const cells = listed.get(index)
    return !Array.isArray(cells) || filled(cells) !== filled(row)
  })
  const count = sheet.rowCount - rows.length
  const message = say`A total row was left out. Set ${setting('totals', 'keep')} to import it.`
  if (count > 0) warnings.push({ code: 'totals', ...said(message), count, sheet: sheet.name })
  return { ...sheet, rowCount: rows.length, rows: () => rows }
}
