import { type ParserInput, parse, type WorkbookCapture } from '@sheetlift/core'
import { docxFormat } from './format'
import type { DocxParserOptions } from './options'

export { type SheetCapture, SheetliftError, type Warning, type WorkbookCapture } from '@sheetlift/core'
export { isWordFile } from './container'
export { type DocxParserOptions, docxFormat }

/**
 * Reads each table of a Word document as a sheet: `Table_1`, `Table_2` and so on.
 *
 * @example
 * const { Table_1 } = docxParser(readFileSync('order.docx'))
 * Table_1.data[0].Quantity.value
 */
export function docxParser(input: ParserInput, options?: DocxParserOptions): WorkbookCapture {
  return parse(docxFormat, input, options)
}
