import { type LimitOptions, type Rules, readerRules } from '@sheetlift/core'
import type { Tree } from '@sheetlift/plugin-json/parser'
import { yamlText } from '@sheetlift/writers'
import { Conversion, type ConversionResult, type TextInput } from '../conversion'
import { type IndentOptions, indentRules, jsonText } from './json-text'
import { readTree, type TreeOptions, totalDepth, treeRules } from './read-tree'

export type JsonToYamlOptions = TreeOptions
export type YamlToJsonOptions = TreeOptions & IndentOptions & Pick<LimitOptions, 'maxFileSize'>

export interface KeyMeta {
  /** Keys at any depth whose value is not a mapping. A list counts once. */
  keyCount: number
  topLevelKeys: readonly string[]
}

export const yamlToJsonRules: Rules<YamlToJsonOptions> = {
  ...treeRules,
  ...indentRules,
  maxFileSize: readerRules.maxFileSize,
}

/** The whole value as block-style YAML, with its key order and every digit. */
export function jsonToYaml(source: TextInput, options?: JsonToYamlOptions): ConversionResult<KeyMeta> {
  const conversion = new Conversion(source, options, treeRules)
  const tree = readTree(conversion, 'json')
  conversion.expectOutput(2 * totalDepth(tree))
  return conversion.result('json', 'yaml', tree === undefined ? '' : yamlText(tree), keyMeta(tree))
}

/** The whole value as JSON, with anchors and merge keys resolved. Several documents give an array. */
export function yamlToJson(source: TextInput, options?: YamlToJsonOptions): ConversionResult<KeyMeta> {
  const conversion = new Conversion(source, options, yamlToJsonRules)
  const { indent = 2, maxFileSize } = conversion.options
  const tree = readTree(conversion, 'yaml', maxFileSize) ?? null
  conversion.expectOutput(indent * totalDepth(tree))
  return conversion.result('yaml', 'json', jsonText(tree, indent), keyMeta(tree))
}

function keyMeta(tree: Tree | undefined): KeyMeta {
  const mappings = (Array.isArray(tree) ? tree : [tree]).filter((value) => value instanceof Map)
  return {
    keyCount: mappings.reduce((sum, mapping) => sum + countKeys(mapping), 0),
    topLevelKeys: tree instanceof Map ? [...tree.keys()] : [],
  }
}

function countKeys(mapping: Map<string, Tree>): number {
  let count = 0
  for (const value of mapping.values()) count += value instanceof Map ? countKeys(value) : 1
  return count
}
