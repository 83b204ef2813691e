import { is, type LimitOptions, type Rules, readerRules, type Value } from '@sheetlift/core'
import { delimitedRules } from '@sheetlift/plugin-delimited/parser'
import { type ConversionOptions, commonRules } from '../conversion'

export interface CsvOptions
  extends ConversionOptions,
    Pick<LimitOptions, 'maxColumns' | 'maxCellLength' | 'maxAddedCells'> {
  /** Default: the one that a `sep=` line names, or else detected. */
  delimiter?: string
  /** With `false`, every row is data and the columns are `Column_1`, `Column_2`… Default: `true`. */
  hasHeader?: boolean
  /** Removes the white space around each value. Default: `false`. */
  trim?: boolean
  /** Leaves out rows that have no value. Default: `true`. */
  skipEmpty?: boolean
  /** The character around a field, or `'none'`. Default: detected. */
  quote?: string
  /** With a backslash, `\"` is a quote. Default: `"`, or a backslash where that is detected. */
  escape?: string
  /** What an empty or missing value becomes. Default: `''`. */
  emptyAs?: '' | null
  /** Turns text into numbers and booleans where they print back the same: in all columns, or in those named. */
  dynamicTyping?: boolean | readonly string[]
  /** Columns of numbers. A value that does not fit stays text, with a warning. */
  numberFields?: readonly string[]
  /** Columns of dates, which become ISO 8601. A value that does not fit stays text, with a warning. */
  dateFields?: readonly string[]
  headerCase?: 'snake' | 'camel'
  /** Runs after `headerCase`. Return the name, `null` to drop the column, or nothing to keep it. */
  mapHeaders?: (column: { header: string; index: number }) => string | null | undefined
  /** Runs last on each value; `index` is the column's. Return the value to use, or nothing to keep it. */
  mapValues?: (cell: { header: string; index: number; value: Value }) => Value | undefined
}

export const csvRules: Rules<CsvOptions> = {
  ...commonRules,
  maxColumns: readerRules.maxColumns,
  maxCellLength: readerRules.maxCellLength,
  maxAddedCells: readerRules.maxAddedCells,
  delimiter: delimitedRules.delimiter,
  hasHeader: is.boolean,
  trim: is.boolean,
  skipEmpty: is.boolean,
  quote: delimitedRules.quote,
  escape: delimitedRules.escape,
  emptyAs: is.oneOf('', null),
  dynamicTyping: readerRules.dynamicTyping,
  numberFields: is.listOf(is.string),
  dateFields: is.listOf(is.string),
  headerCase: is.oneOf('snake', 'camel'),
  mapHeaders: is.function,
  mapValues: is.function,
}
