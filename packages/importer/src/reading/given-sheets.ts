import {
  asSheet,
  isSheet,
  namedTables,
  type Sheet,
  type SheetCapture,
  SheetliftError,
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
