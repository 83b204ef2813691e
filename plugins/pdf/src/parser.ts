import {
  awaitSteps,
  memoryStore,
  type ParserInput,
  startReading,
  toCapture,
  toSource,
  type WorkbookCapture,
} from '@sheetlift/core'
import { isPdf, pdfFormat } from './format'
import type { PDFParserOptions } from './options'

export { type SheetCapture, SheetliftError, type Warning, type WorkbookCapture } from '@sheetlift/core'
export { isPdf, type PDFParserOptions, pdfFormat }

/**
 * Reads each table of a PDF as a sheet. Unlike the other parsers, it gives a promise.
 *
 * @example
 * const { Table_1 } = await pdfParser(await readFile('statement.pdf'), { pages: '1-3' })
 */
export async function pdfParser(
  input: Exclude<ParserInput, string>,
  options?: PDFParserOptions,
): Promise<WorkbookCapture> {
  return toCapture(await awaitSteps(startReading(pdfFormat, toSource(input), options, memoryStore).steps))
}
