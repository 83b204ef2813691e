import { type ParserInput, parse, type WorkbookCapture } from '@sheetlift/core'
import { htmlFormat } from './format'
import type { HTMLTableParserOptions } from './options'

export { type SheetCapture, SheetliftError, type Warning, type WorkbookCapture } from '@sheetlift/core'
export { type HTMLTableParserOptions, htmlFormat }

/**
 * Reads each table of an HTML document as a sheet: `Table_1`, `Table_2`…
 *
 * @example
 * const { Table_1 } = htmlTableParser(readFileSync('report.html'))
 * Table_1.data[0].Name.value
 */
export function htmlTableParser(input: ParserInput, options?: HTMLTableParserOptions): WorkbookCapture {
  return parse(htmlFormat, input, options)
}
