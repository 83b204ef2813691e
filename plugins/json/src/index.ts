import { createExtractor, type DeliveryOptions, type ExtractorPlugin } from '@sheetlift/extractor'
import { LINES_EXTENSIONS } from './json/documents'
import { type JSONParserOptions, jsonFormat, type YAMLParserOptions, yamlFormat } from './parser'

export * from './parser'

export interface JSONExtractorOptions extends JSONParserOptions, DeliveryOptions {}
export interface YAMLExtractorOptions extends YAMLParserOptions, DeliveryOptions {}

/**
 * Turns the records of an uploaded `.json`, `.jsonl`, `.ndjson` or `.jsonlines` file into sheets.
 *
 * @example
 * listener.use(JSONExtractor({ recordPath: 'response.docs' }))
 */
export function JSONExtractor(options?: JSONExtractorOptions): ExtractorPlugin {
  return createExtractor({ type: 'json', match: ['json', ...LINES_EXTENSIONS], format: jsonFormat }, options)
}

/** The other name that Flatfile's plugin has. */
export const jsonExtractorPlugin = JSONExtractor

/**
 * Turns the records of an uploaded `.yaml` or `.yml` file into sheets.
 *
 * @example
 * listener.use(YAMLExtractor())
 */
export function YAMLExtractor(options?: YAMLExtractorOptions): ExtractorPlugin {
  return createExtractor({ type: 'yaml', match: ['yaml', 'yml'], format: yamlFormat }, options)
}
