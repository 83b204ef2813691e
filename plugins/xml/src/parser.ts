import { type ParserInput, parse, type WorkbookCapture } from '@sheetlift/core'
import { xmlFormat } from './format'
import type { TransformRow, XMLParserOptions } from './options'

export { type SheetCapture, SheetliftError, type Warning, type WorkbookCapture } from '@sheetlift/core'
export { type TransformRow, type XMLParserOptions, xmlFormat }

/**
 * Reads the records of an XML document, at whatever depth they are, as `Sheet1`.
 *
 * @example
 * const { Sheet1 } = xmlParser(readFileSync('orders.xml'))
 * Sheet1.data[0]['address/city'].value
 */
export function xmlParser(input: ParserInput, options?: XMLParserOptions): WorkbookCapture {
  return parse(xmlFormat, input, options)
}
