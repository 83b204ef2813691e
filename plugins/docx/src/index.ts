import { createExtractor, type DeliveryOptions, type ExtractorPlugin } from '@sheetlift/extractor'
import { type DocxParserOptions, docxFormat } from './parser'

export * from './parser'

export interface DocxExtractorOptions extends DocxParserOptions, DeliveryOptions {}

/**
 * Turns each table of an uploaded Word document into a sheet.
 *
 * @example
 * listener.use(DocxExtractor())
 */
export function DocxExtractor(options?: DocxExtractorOptions): ExtractorPlugin {
  return createExtractor({ type: 'docx', match: ['docx', 'docm', 'dotx', 'dotm', 'doc'], format: docxFormat }, options)
}
