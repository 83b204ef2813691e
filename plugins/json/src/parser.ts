import { type ParserInput, parse, type Tree, type WorkbookCapture } from '@sheetlift/core'
import { json, jsonFormat, jsonLinesFormat, wholeValue, yaml, yamlFormat } from './formats'
import type { JSONParserOptions, YAMLParserOptions } from './options'

export { ExactNumber, type SheetCapture, SheetliftError, type Warning, type WorkbookCapture } from '@sheetlift/core'
export { type JSONParserOptions, jsonFormat, jsonLinesFormat, type Tree, type YAMLParserOptions, yamlFormat }

/**
 * Reads the records of a JSON or JSON Lines file as `Sheet1`, or as a sheet for each array in an object.
 *
 * @example
 * const { Sheet1 } = jsonParser(readFileSync('orders.json'))
 * Sheet1.data[0]['address.city'].value
 */
export function jsonParser(input: ParserInput, options?: JSONParserOptions): WorkbookCapture {
  return parse(jsonFormat, input, options)
}

/** Reads the records of a YAML 1.2 file, by the rules of `jsonParser`. */
export function yamlParser(input: ParserInput, options?: YAMLParserOptions): WorkbookCapture {
  return parse(yamlFormat, input, options)
}

/** The whole value of a JSON text, unflattened. JSON Lines give an array. */
export function readJsonTree(input: ParserInput, options?: JSONParserOptions): Tree {
  return wholeValue(json, input, options)
}

/** The whole value of a YAML text, with aliases and merge keys resolved. Several documents give an array. */
export function readYamlTree(input: ParserInput, options?: YAMLParserOptions): Tree {
  return wholeValue(yaml, input, options)
}
