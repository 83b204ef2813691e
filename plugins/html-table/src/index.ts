import { createExtractor, type DeliveryOptions, type ExtractorPlugin } from '@sheetlift/extractor'
import { type HTMLTableParserOptions, htmlFormat } from './parser'

export * from './parser'

export interface HTMLTableExtractorOptions extends HTMLTableParserOptions, DeliveryOptions {}

/**
 * Turns the tables of an uploaded `.html`, `.htm`, `.xhtml`, `.mht` or `.mhtml` file into sheets.
 *
 * @example
 * listener.use(HTMLTableExtractor())
 */
export function HTMLTableExtractor(options?: HTMLTableExtractorOptions): ExtractorPlugin {
  return createExtractor(
    { type: 'html-tables', match: ['html', 'htm', 'xhtml', 'mht', 'mhtml'], format: htmlFormat },
    options,
  )
}
