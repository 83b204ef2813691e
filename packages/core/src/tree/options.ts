import type { GridOptions } from '../grid/options'
import type { Limits } from '../limits'
import { define, is, type Rules } from '../options'

export const MAIN_SHEET = 'Sheet1'
/** The `recordPath` of a whole JSON or YAML document. */
export const WHOLE_DOCUMENT = '$'

export type Nested = 'columns' | 'sheets' | 'rows'

/** What XML, JSON and YAML share. */
export interface RecordShapeOptions {
  /** Starts each row with the values of the elements around the record: `shelf#code`. Default: false. */
  includeAncestors?: boolean
  /** What the lists in a record become, whatever their length. Default: chosen by the counts in the file. */
  nested?: Nested
}

export const recordShapeRules: Rules<RecordShapeOptions> = {
  includeAncestors: define(is.boolean, 'add the values of the elements around each record', false),
  nested: define(is.oneOf('columns', 'sheets', 'rows'), 'what the lists in a record become (default: by their size)'),
}

/** The caller's options, and what the reader knows of its syntax. */
export interface TreeOptions extends GridOptions, RecordShapeOptions {
  /** The tree has elements, not objects and lists. */
  isMarkup: boolean
  /** The file is known to hold a record on each line, even if it has only one. */
  areLines?: boolean
  separator: string
  attributePrefix?: string
  recordPath?: string
  repeated?: 'numbered' | 'indexed' | 'join'
  stripNamespaces?: boolean
  keyAttribute?: string
}

/** Wrappers and other sheets have paths too, so there may be several for each column. */
export const mostPaths = ({ maxColumns }: Limits): number => Math.max(100_000, 4 * maxColumns)
