import { checkOptions, is, type ReaderOptions, type Rule, type Rules, readerRules } from '@sheetlift/core'

/** The rows that make the keys, counted from 0. */
export type HeaderRows = {
  /** Default: 0. */
  from?: number
  /** Inclusive. */
  to: number
  /** Stands between the labels of one column. Default: a space. */
  concatWith?: string
}

type SharedOptions = Pick<
  ReaderOptions,
  'encoding' | 'onWarning' | 'maxColumns' | 'maxCellLength' | 'maxNesting' | 'maxSheets' | 'maxAddedCells'
>

export type TableToJsonOptions = SharedOptions & {
  /** Row one gives the keys, and stays as the first data row. Default: false. */
  useFirstRowForHeadings?: boolean
  headers?: HeaderRows | null
  /** When false, a key is the heading's inner HTML. Default: true. */
  stripHtmlFromHeadings?: boolean
  /** When false, a value is the cell's inner HTML, not sanitised. Default: true. */
  stripHtmlFromCells?: boolean
  /** Overrides `stripHtmlFromHeadings` and `stripHtmlFromCells`. */
  stripHtml?: boolean | null
  /** Keys are the column indexes. Default: false. */
  forceIndexAsNumber?: boolean
  /** Names repeats `Qty`, `Qty_2`. When false, one key holds the rightmost value. Default: true. */
  countDuplicateHeadings?: boolean
  /** Columns to drop, counted from 0. */
  ignoreColumns?: number[] | null
  /** Columns to keep, counted from 0. Overrides `ignoreColumns`. */
  onlyColumns?: number[] | null
  /** Leaves out what `hidden` or an inline `display:none` hides. Default: true. */
  ignoreHiddenRows?: boolean
  /** Reads only the tables with one of these ids. */
  id?: string[] | string | null
  /** Names for the kept columns, left to right. Columns past the list are dropped. */
  headings?: string[] | null
  /** Reads only the tables with all of these classes. */
  containsClasses?: string[] | null
  /** The most data rows for each table. 0 is no limit. */
  limitrows?: number | null
  /** A table nested deeper is text in the cell around it. Default: 3, or none with `id` or `containsClasses`. */
  maxDepth?: number
  /** For `convertUrl`. */
  fetchOptions?: RequestInit
  /** Milliseconds for `convertUrl` to get the whole page. Default: 30,000. */
  timeout?: number
  /** Bytes that `convertUrl` accepts, counted after decompression. Default: 100,000,000. */
  maxFileSize?: number
}

const orNull = ({ expected, accepts }: Rule): Rule => is.rule(expected, (value) => value === null || accepts(value))
const index = is.integer(0)
const flag = orNull(is.boolean)
const indexes = orNull(is.listOf(index))
const strings = orNull(is.listOf(is.string))

function isHeaderRows(value: unknown): boolean {
  const { from = 0, to, concatWith = '' } = Object(value)
  return index.accepts(from) && index.accepts(to) && from <= to && typeof concatWith === 'string'
}

const { encoding, onWarning, maxColumns, maxCellLength, maxNesting, maxSheets, maxAddedCells, maxFileSize } =
  readerRules

const rules: Rules<TableToJsonOptions> = {
  ...{ encoding, onWarning, maxColumns, maxCellLength, maxNesting, maxSheets, maxAddedCells, maxFileSize },
  useFirstRowForHeadings: flag,
  headers: orNull(is.rule('{ from, to, concatWith }, with rows counted from 0 and from not past to', isHeaderRows)),
  stripHtmlFromHeadings: flag,
  stripHtmlFromCells: flag,
  stripHtml: flag,
  forceIndexAsNumber: flag,
  countDuplicateHeadings: flag,
  ignoreColumns: indexes,
  onlyColumns: indexes,
  ignoreHiddenRows: flag,
  id: is.either(is.string, strings),
  headings: strings,
  containsClasses: strings,
  limitrows: orNull(index),
  maxDepth: is.integer(1),
  fetchOptions: is.rule('an object', (value) => typeof value === 'object'),
  timeout: is.integer(1),
}

export const checked = (options: unknown): TableToJsonOptions => checkOptions(options, rules)

export const keepsHeadingMarkup = (options: TableToJsonOptions): boolean =>
  (options.stripHtml ?? options.stripHtmlFromHeadings) === false

export const keepsCellMarkup = (options: TableToJsonOptions): boolean =>
  (options.stripHtml ?? options.stripHtmlFromCells) === false
