import { createFallback, type DeliveryOptions, type ExtractorPlugin } from '@sheetlift/extractor'
import { type AnyFormatOptions, anyFormat, FORMATS } from '@sheetlift/formats/browser'
import { isReadable } from './is-readable'

export interface AutoExtractorOptions extends AnyFormatOptions, DeliveryOptions {}

/**
 * Turns an uploaded file of any format into sheets, by what it holds. It leaves `.csv`, `.tsv` and `.psv` to the
 * platform, and any file that another plugin takes to that plugin.
 *
 * @example
 * listener.use(AutoExtractor())
 */
export function AutoExtractor(options?: AutoExtractorOptions): ExtractorPlugin {
  const extensions = Object.values(FORMATS).flatMap((format) => format.extensions)
  return createFallback({ format: anyFormat, extensions, isReadable }, options)
}
