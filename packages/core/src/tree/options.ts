import type { GridOptions } from '../grid/options'
import type { Limits } from '../limits'

export const MAIN_SHEET = 'Sheet1'
/** The `recordPath` of a whole JSON or YAML document. */
export const WHOLE_DOCUMENT = '$'

/** The caller's options, and what the reader knows of its syntax. */
export interface TreeOptions extends GridOptions {
  /** The tree has elements, not objects and lists. */
  isMarkup: boolean
  /** The file is known to hold a record on each line, even if it has only one. */
  areLines?: boolean
  separator: string
  attributePrefix?: string
  recordPath?: string
  includeAncestors?: boolean
  repeated?: 'numbered' | 'indexed' | 'join'
  stripNamespaces?: boolean
  keyAttribute?: string
}

/** Wrappers and other sheets have paths too, so there may be several for each column. */
export const mostPaths = ({ maxColumns }: Limits): number => Math.max(100_000, 4 * maxColumns)
