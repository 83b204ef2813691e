import { createExtractor, type DeliveryOptions, type ExtractorPlugin } from '@sheetlift/extractor'
import { type PDFParserOptions, pdfFormat } from './parser'

export * from './parser'

export interface PDFExtractorOptions extends PDFParserOptions, DeliveryOptions {}

export interface PDFPluginOptions extends PDFExtractorOptions {
  /** Ignored: the file is read in the listener. */
  apiKey?: string
  /** Ignored: the tables arrive as sheets, not as a converted file. */
  format?: string
}

/**
 * Turns the tables of an uploaded `.pdf` file into sheets.
 *
 * @example
 * listener.use(PDFExtractor())
 */
export function PDFExtractor(options?: PDFExtractorOptions): ExtractorPlugin {
  return createExtractor({ type: 'pdf', match: 'pdf', format: pdfFormat }, options)
}

/** `PDFExtractor` under the name, and with the options, of Flatfile's plugin. */
export function pdfExtractorPlugin(options?: PDFPluginOptions): ExtractorPlugin {
  const { apiKey, format, ...ours } = options ?? {}
  return PDFExtractor(ours)
}
