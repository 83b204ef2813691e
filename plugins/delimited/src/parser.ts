import { type ParserInput, parse, type WorkbookCapture } from '@sheetlift/core'
import { delimitedFormat } from './format'
import type { DelimiterParserOptions } from './options'

export {
  type HeaderDetection,
  type SheetCapture,
  SheetliftError,
  type Warning,
  type WorkbookCapture,
} from '@sheetlift/core'
export { findAlignment } from './aligned/find-alignment'
export { type DelimiterClues, declaredDelimiter, detectDelimiter, SAMPLE_LENGTH } from './detect-delimiter'
export { isMarkLine, warnOfStrayQuote } from './file-rules'
export { detectDialect } from './head-dialect'
export { delimitedRules } from './options'
export { RowSplitter, type RowSplitterOptions } from './row-splitter'
export { type DelimiterParserOptions, delimitedFormat }

/**
 * Reads CSV or other delimited text as `Sheet1`. The delimiter, the encoding and the header are detected.
 *
 * @example
 * const { Sheet1 } = delimiterParser(readFileSync('statement.csv'))
 * Sheet1.data[0].Amount.value
 */
export function delimiterParser(input: ParserInput, options?: DelimiterParserOptions): WorkbookCapture {
  return parse(delimitedFormat, input, options)
}
