import { type Row, type Sheet, type SheetCapture, SheetliftError, type WorkbookCapture } from '@sheetlift/core'
import { isObject, own } from '../json'

/** What a reader has already made: one sheet or several, from a capture or with rows made on demand. */
export type ReadSheets = Sheet | Sheet[] | SheetCapture | WorkbookCapture

const isSheet = (value: unknown): value is Sheet | SheetCapture =>
  isObject(value) && Array.isArray(value.headers) && (typeof value.rows === 'function' || Array.isArray(value.data))

function entriesOf(input: unknown): [string, unknown][] {
  if (isSheet(input)) return [['Sheet1', input]]
  if (Array.isArray(input))
    return input.slice(0, isSheet(input[0]) ? undefined : 1).map((sheet, index) => [`Sheet${index + 1}`, sheet])
  const prototype = isObject(input) ? Object.getPrototypeOf(input) : undefined
  const isPlain = prototype === null || (prototype && Object.getPrototypeOf(prototype) === null)
  return isPlain ? Object.entries(input as object) : []
}

export function areSheets(input: unknown): input is ReadSheets {
  const entries = entriesOf(input)
  return entries.length > 0 && entries.every(([, sheet]) => isSheet(sheet))
}

export function sheetsOf(input: ReadSheets): Sheet[] {
  if (!areSheets(input)) {
    throw new SheetliftError('invalid_input', 'Expected a sheet, { headers, data }, or a capture that has one.')
  }
  return (entriesOf(input) as [string, Sheet | SheetCapture][]).map(([name, sheet]) => {
    if (!('data' in sheet)) return { ...sheet, name: sheet.name ?? name, rows: () => sheet.rows() }
    const { headers, data } = sheet
    function* rows(): Iterable<Row> {
      for (const record of data) yield headers.map((header) => valueIn(own(record, header)))
    }
    return { name, headers, rowCount: data.length, rows }
  })
}

function valueIn(cell: unknown): Row[number] {
  return (isObject(cell) && 'value' in cell ? cell.value : cell) as Row[number]
}
