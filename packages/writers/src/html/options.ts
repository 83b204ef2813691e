import { is, type Rules } from '@sheetlift/core'
import { type CommonWriterOptions, commonRules } from '../writer'

export interface HtmlWriterOptions extends CommonWriterOptions {
  /** `''` for none. Default: the sheet's own caption, or its name when there are several sheets. */
  caption?: string
  /** Gives header cells a `scope`. Default: true. */
  scope?: boolean
  /** The column whose cells are the headers of their rows. */
  rowHeader?: string
  /** How a list or an object in a cell is shown. Default: `'flatten'`. */
  nested?: 'flatten' | 'join' | 'json' | 'list' | 'table'
  /** The text to show for a header. */
  headerLabel?: (name: string) => string | undefined
  /** What to show for a cell. The result is escaped; `undefined` keeps the value. */
  formatCell?: (key: string, value: unknown) => unknown
  /** Spaces for each level, from 0 to 10. Default: 2. */
  indent?: number
  /** Writes a whole page that sorts and pages, and loads nothing from outside. Default: false. */
  standalone?: boolean
  /** Rows on each page of a standalone page; 0 for all. Default: 25. */
  pageSize?: number
}

export const htmlRules: Rules<HtmlWriterOptions> = {
  ...commonRules,
  caption: is.string,
  scope: is.boolean,
  rowHeader: is.string,
  nested: is.oneOf('flatten', 'join', 'json', 'list', 'table'),
  headerLabel: is.function,
  formatCell: is.function,
  indent: is.integer(0, 10),
  standalone: is.boolean,
  pageSize: is.integer(0),
}
