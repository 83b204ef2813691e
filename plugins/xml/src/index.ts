import { createExtractor, type DeliveryOptions, type ExtractorPlugin } from '@sheetlift/extractor'
import { type XMLParserOptions, xmlFormat } from './parser'

export * from './parser'

export interface XMLExtractorOptions extends XMLParserOptions, DeliveryOptions {}

/**
 * Turns the records of an uploaded `.xml`, `.rss` or `.atom` file into sheets.
 *
 * @example
 * listener.use(XMLExtractor({ separator: '.' }))
 */
export function XMLExtractor(options?: XMLExtractorOptions): ExtractorPlugin {
  return createExtractor({ type: 'xml', match: ['xml', 'rss', 'atom'], format: xmlFormat }, options)
}
