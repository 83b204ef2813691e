import { define, type GridOptions, gridRules, is, type Rules } from '@sheetlift/core'

export interface MarkdownParserOptions extends GridOptions {
  /** Reads only the first tables, and warns of the rest. Default: 0, for all. */
  maxTables?: number
  /**
   * `'strict'` refuses a row with more or fewer cells than its header. `'lenient'` also reads a table whose line of
   * dashes has the wrong number of cells. Default: neither; GFM decides what is a table.
   */
  errorHandling?: 'strict' | 'lenient'
}

export const markdownRules: Rules<MarkdownParserOptions> = {
  ...gridRules,
  maxTables: define(is.integer(0), 'read only the first tables', 0),
  errorHandling: define(is.oneOf('strict', 'lenient'), 'what to do with a table that is not well formed'),
}
