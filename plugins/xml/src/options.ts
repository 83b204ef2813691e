import {
  define,
  type GridOptions,
  gridRules,
  is,
  type RecordShapeOptions,
  type Rules,
  recordShapeRules,
} from '@sheetlift/core'

/** A flat row as `transform` sees it. Values arrive as strings, and may be replaced by numbers, booleans or null. */
// biome-ignore lint/suspicious/noExplicitAny: no other type lets `row.age = parseInt(row.age, 10)` compile
export type TransformRow = Record<string, any>

/** `header` and `skipFooter` apply to Excel 2003 workbooks. */
export interface XMLParserOptions extends GridOptions, RecordShapeOptions {
  /** Joins the names of nested elements: `country/name`. Default: `/`. */
  separator?: string
  /** Stands before an attribute's name: `country#code`. Default: `#`. */
  attributePrefix?: string
  /** Runs once on each row. Return the row to use, nothing to keep it as changed, or `null` to drop it. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement must fit
  transform?: (row: TransformRow, place: { sheet: string }) => object | null | undefined | void
  /** The records' element, as a path (`rss/channel/item`) or its end (`item`). Default: detected. */
  recordPath?: string
  /**
   * Keys for an element that repeats within a record. `numbered`, the default: `email`, `email/0`, `email/1`.
   * `indexed`: `email/0`, `email/1`, `email/2`. `join`: one cell, with `, ` between.
   */
  repeated?: 'numbered' | 'indexed' | 'join'
  /** Drops prefixes: `g:price` becomes `price`. Default: false. */
  stripNamespaces?: boolean
  /** Names a column after this attribute: with `name`, `<field name="sku">` is the column `sku`. */
  keyAttribute?: string
}

const elementPath = is.rule(
  'an element name or a path such as "channel/item"',
  (value) => typeof value === 'string' && /[^/\s]/.test(value),
  'string',
)

export const xmlRules: Rules<XMLParserOptions> = {
  ...gridRules,
  separator: define(is.text, 'joins nested names; in JSON and YAML a dot does', '/'),
  attributePrefix: define(is.string, "stands before an attribute's name", '#'),
  transform: is.function,
  recordPath: define(elementPath, 'where the records are, in JSON and YAML too (default: detected)'),
  ...recordShapeRules,
  repeated: define(is.oneOf('numbered', 'indexed', 'join'), 'keys for an element that repeats', 'numbered'),
  stripNamespaces: define(is.boolean, 'drop the prefixes of names', false),
  keyAttribute: define(is.text, 'name columns after this attribute'),
}
