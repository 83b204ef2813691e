import { type GridOptions, gridRules, is, type Rules } from '@sheetlift/core'

export interface HTMLTableParserOptions extends GridOptions {
  /** Copies a cell's value to each column that it spans. When false, those are `''`. Default: true. */
  handleColspan?: boolean
  /** Copies a cell's value to each row that it spans. When false, those are `''`. Default: true. */
  handleRowspan?: boolean
  /** How deep a nested table may be and still make a sheet. The outermost has depth 1. Default: 3. */
  maxDepth?: number
  /** Keeps rows, cells and content that `hidden` or an inline `display:none` hides. Default: false. */
  includeHidden?: boolean
  /** Reads only the tables with one of these ids. */
  tableId?: string | readonly string[]
  /** Reads only the tables with all of these classes. */
  tableClass?: string | readonly string[]
  /** Reads only the tables with one of these numbers: 2 is `Table_2`. */
  tableIndex?: number | readonly number[]
  /** Adds a column `Name link` with the link targets after each column that has links. Default: false. */
  links?: boolean
  /** Gives each data cell's inner HTML, not sanitised, instead of its text. Default: false. */
  keepMarkup?: boolean
}

export const DEFAULT_MAX_DEPTH = 3

const texts = is.either(is.text, is.listOf(is.text))

export const htmlRules: Rules<HTMLTableParserOptions> = {
  ...gridRules,
  handleColspan: is.boolean,
  handleRowspan: is.boolean,
  maxDepth: is.integer(1),
  includeHidden: is.boolean,
  tableId: texts,
  tableClass: texts,
  tableIndex: is.either(is.integer(1), is.listOf(is.integer(1))),
  links: is.boolean,
  keepMarkup: is.boolean,
}
