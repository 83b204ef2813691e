import {
  checkOptions,
  define,
  type GridOptions,
  gridRules,
  is,
  optionAsSubject,
  type Rules,
  SheetliftError,
  say,
} from '@sheetlift/core'
import { pagesRule } from './page-ranges'

export interface PDFParserOptions extends GridOptions {
  /** The pages to read, counted from 1: `3`, `[1, 4]` or `'1-3,7,10-'`. Default: all. */
  pages?: number | readonly number[] | string
  /** Opens a PDF that asks for one. */
  password?: string
  /** Pages to read in one file. Default: 2,000. */
  maxPages?: number
  /** Copies a cell's value to each column that it spans. When false, those are `''`. Default: true. */
  handleColspan?: boolean
  /** Copies a cell's value to each row that it spans. When false, those are `''`. Default: true. */
  handleRowspan?: boolean
}

export const DEFAULT_MAX_PAGES = 2000

export const pdfRules: Rules<PDFParserOptions> = {
  ...gridRules,
  pages: define(pagesRule, 'only these pages, such as 1-3,7'),
  password: define(is.string, 'the password that opens a PDF'),
  maxPages: define(is.integer(1), 'pages to read in a PDF', DEFAULT_MAX_PAGES),
  handleColspan: define(is.boolean, 'leave the other columns of a span blank', true),
  handleRowspan: define(is.boolean, 'leave the other rows of a span blank', true),
}

export function checkPdfOptions(options: unknown): PDFParserOptions {
  // The usual refusal quotes the value, and a PIN is easily given as a number.
  const password = (options as PDFParserOptions | null | undefined)?.password
  if (password !== undefined && typeof password !== 'string') {
    throw new SheetliftError('invalid_option', say`${optionAsSubject('password')} must be a string.`)
  }
  return checkOptions(options, pdfRules)
}
