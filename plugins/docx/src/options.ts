import { define, type GridOptions, gridRules, is, type Rules } from '@sheetlift/core'

export interface DocxParserOptions extends GridOptions {
  /** Copies a merged cell's value to each column that it covers. When false, those are `''`. Default: true. */
  handleColspan?: boolean
  /** Copies a merged cell's value to each row that it covers. When false, those are `''`. Default: true. */
  handleRowspan?: boolean
  /** Keeps hidden text and rows. Default: false. */
  includeHidden?: boolean
  /** Bytes that the parts that are read may inflate to. Default: 250,000,000, or 100 for each byte of a larger file. */
  maxUnzippedSize?: number
}

export const docxRules: Rules<DocxParserOptions> = {
  ...gridRules,
  handleColspan: define(is.boolean, 'leave the other columns of a span blank', true),
  handleRowspan: define(is.boolean, 'leave the other rows of a span blank', true),
  includeHidden: define(is.boolean, 'keep hidden rows, cells and text', false),
  maxUnzippedSize: define(is.integer(1), 'bytes that a workbook or an archive inflates to'),
}
