import { createExtractor, type DeliveryOptions, type ExtractorPlugin } from '@sheetlift/extractor'
import { type DelimiterParserOptions, delimitedFormat } from './parser'

export * from './parser'

export interface DelimiterExtractorOptions extends DelimiterParserOptions, DeliveryOptions {}

/** The name of the options in Flatfile's plugin. */
export type DelimiterOptions = DelimiterExtractorOptions

/**
 * Turns uploaded delimited text into a sheet. It takes only the files that `fileExt` names, because the Flatfile
 * platform extracts `.csv`, `.tsv` and `.psv` itself.
 *
 * @example
 * listener.use(DelimiterExtractor('.txt', { delimiter: '~' }))
 */
export function DelimiterExtractor(
  fileExt: string | RegExp | (string | RegExp)[],
  options?: DelimiterExtractorOptions,
): ExtractorPlugin {
  return createExtractor({ type: 'delimiter', match: fileExt, format: delimitedFormat }, options)
}
