import { type ParserInput, parse, type WorkbookCapture } from '@sheetlift/core'
import { markdownFormat } from './format'
import type { MarkdownParserOptions } from './options'

export { type SheetCapture, SheetliftError, type Warning, type WorkbookCapture } from '@sheetlift/core'
export { type MarkdownParserOptions, markdownFormat }

/**
 * Reads each GFM table of a Markdown document as a sheet: `Table_1`, `Table_2`…
 *
 * @example
 * const { Table_1 } = markdownParser('| Port |\n| --- |\n| Bergen |')
 */
export function markdownParser(input: ParserInput, options?: MarkdownParserOptions): WorkbookCapture {
  return parse(markdownFormat, input, options)
}
