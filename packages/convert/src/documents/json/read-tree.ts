import { is, type LimitOptions, type Rules, readerRules, SheetliftError } from '@sheetlift/core'
import { readJsonTree, readYamlTree, type Tree } from '@sheetlift/plugin-json/parser'
import { type Conversion, type ConversionOptions, commonRules } from '../conversion'

export type TreeOptions = ConversionOptions & Pick<LimitOptions, 'maxNesting' | 'maxCellLength'>

export const treeRules: Rules<TreeOptions> = {
  ...commonRules,
  // Writing a value takes several stack frames for each level.
  maxNesting: is.integer(1, 1000),
  maxCellLength: readerRules.maxCellLength,
}

/** The input's whole value, or nothing when it is blank. */
export function readTree(
  conversion: Conversion<TreeOptions>,
  syntax: 'json' | 'yaml',
  maxFileSize?: number,
): Tree | undefined {
  const { options, context } = conversion
  const { maxNesting, maxCellLength } = options
  const text = conversion.text()
  if (text.trim() === '') return undefined
  try {
    return (syntax === 'json' ? readJsonTree : readYamlTree)(text, {
      maxNesting,
      maxCellLength,
      maxFileSize,
      onWarning: ({ code, message, ...place }) => context.warn(code, message, place),
    })
  } catch (error) {
    if (error instanceof SheetliftError && error.code === 'empty_file') return undefined
    throw error
  }
}

/** The levels of all values added up, which is how often an indented text repeats its indent. */
export function totalDepth(tree: Tree | undefined, level = 0): number {
  let total = level
  if (tree instanceof Map || Array.isArray(tree))
    for (const value of tree.values()) total += totalDepth(value, level + 1)
  return total
}
