import { createExtractor, type DeliveryOptions, type ExtractorPlugin } from '@sheetlift/extractor'
import { type MarkdownParserOptions, markdownFormat } from './parser'

export * from './parser'

export interface MarkdownExtractorOptions extends MarkdownParserOptions, DeliveryOptions {}

/**
 * Turns the tables of an uploaded `.md` or `.markdown` file into sheets.
 *
 * @example
 * listener.use(MarkdownExtractor())
 */
export function MarkdownExtractor(options?: MarkdownExtractorOptions): ExtractorPlugin {
  return createExtractor({ type: 'markdown', match: ['md', 'markdown'], format: markdownFormat }, options)
}
