import { type ParserInput, parse, type WorkbookCapture } from '@sheetlift/core'
import { spreadsheetFormat } from './format'
import type { ExcelParserOptions, MergedCellOptions } from './options'

export { type SheetCapture, SheetliftError, type Warning, type WorkbookCapture } from '@sheetlift/core'
export { type ExcelParserOptions, type MergedCellOptions, spreadsheetFormat }

/**
 * Reads each sheet of an Excel or OpenDocument workbook, under its own name.
 *
 * @example
 * const { Orders } = excelParser(readFileSync('orders.xlsx'))
 * Orders.data[0].Due.value // '2024-03-05'
 */
export function excelParser(input: ParserInput, options?: ExcelParserOptions): WorkbookCapture {
  return parse(spreadsheetFormat, input, options)
}
