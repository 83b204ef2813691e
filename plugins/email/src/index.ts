import { createExtractor, type DeliveryOptions, type ExtractorPlugin } from '@sheetlift/extractor'
import { type EmailParserOptions, emailFormat } from './parser'

export * from './parser'

export interface EmailExtractorOptions extends EmailParserOptions, DeliveryOptions {}

/**
 * Turns the tables and attachments of an uploaded e-mail into sheets.
 *
 * @example
 * listener.use(EmailExtractor())
 */
export function EmailExtractor(options?: EmailExtractorOptions): ExtractorPlugin {
  return createExtractor({ type: 'email', match: 'eml', format: emailFormat }, options)
}
