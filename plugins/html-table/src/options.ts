import { define, type GridOptions, gridRules, is, type Rules } from '@sheetlift/core'

export interface HTMLTableParserOptions extends GridOptions {
  /** Copies a cell's value to each column that it spans. When false, those are `''`. Default: true. */
  handleColspan?: boolean
  /** Copies a cell's value to each row that it spans. When false, those are `''`. Default: true. */
  handleRowspan?: boolean
  /** How deep a nested table may be and still make a sheet. The outermost has depth 1. Default: 3, wrappers aside. */
  maxDepth?: number
  /** Keeps rows, cells and content that `hidden` or `display:none` hides. Default: false. */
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
  handleColspan: define(is.boolean, 'leave the other columns of a span blank', true),
  handleRowspan: define(is.boolean, 'leave the other rows of a span blank', true),
  maxDepth: define(is.integer(1), 'how deep a nested table may be and make a sheet', DEFAULT_MAX_DEPTH),
  includeHidden: define(is.boolean, 'keep hidden rows, cells and text', false),
  tableId: define(texts, 'only the table with this id'),
  tableClass: define(texts, 'only tables with this class'),
  tableIndex: define(is.either(is.integer(1), is.listOf(is.integer(1))), 'only this table, from 1'),
  links: define(is.boolean, 'add columns with the targets of links', false),
  keepMarkup: define(is.boolean, "give each cell's inner HTML", false),
}
