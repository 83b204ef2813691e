import { createExtractor, type DeliveryOptions, type ExtractorPlugin } from '@sheetlift/extractor'
import { type ExcelParserOptions, spreadsheetFormat } from './parser'

export * from './parser'

export interface ExcelExtractorOptions extends ExcelParserOptions, DeliveryOptions {}

/**
 * Turns an uploaded Excel or OpenDocument workbook into sheets.
 *
 * @example
 * listener.use(ExcelExtractor({ formatted: true }))
 */
export function ExcelExtractor(options?: ExcelExtractorOptions): ExtractorPlugin {
  const match = ['xlsx', 'xlsm', 'xlsb', 'xls', 'xltx', 'xltm', 'xlt', 'ods']
  return createExtractor({ type: 'excel', match, format: spreadsheetFormat }, options)
}

/** Another name for `ExcelExtractor`, as in Flatfile's plugin. */
export const xlsxExtractorPlugin = ExcelExtractor
