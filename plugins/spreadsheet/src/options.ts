import {
  define,
  type GridOptions,
  gridRules,
  type HeaderDetectionOptions,
  headerDetectionRules,
  is,
  type Rules,
} from '@sheetlift/core'

const TREATMENTS = ['applyToAll', 'applyToTopLeft', 'coalesce', 'concatenate'] as const

export interface MergeTreatment {
  treatment: (typeof TREATMENTS)[number]
  /** For `concatenate`. Default: `','`. */
  separator?: string
}

export interface MergedCellOptions {
  /** For a merge within one row. */
  acrossColumns?: MergeTreatment
  /** For a merge within one column. */
  acrossRows?: MergeTreatment
  /** For a merge over several rows and columns. */
  acrossRanges?: MergeTreatment
}

export interface ExcelParserOptions extends GridOptions, HeaderDetectionOptions {
  /** `false` keeps the blank rows that have data below them. `'greedy'` is the same as `true`, the default. */
  skipEmptyLines?: boolean | 'greedy'
  /** Gives what each cell displays, such as `$19.50`, in place of what it stores. Default: false. */
  formatted?: boolean
  /** `true` gives numbers and booleans their own types. `false` means `formatted: true`. */
  raw?: boolean
  /** Gives numbers as numbers, also under `formatted`. Default: false. */
  rawNumbers?: boolean
  /** An Excel format such as `dd/mm/yyyy`, for cells that display a date without a time. Default: ISO 8601. */
  dateNF?: string
  /** What merged cells become. Default: `applyToAll`. */
  mergedCellOptions?: MergedCellOptions
  /** Fills a blank cell from the one above, up to the next blank row. Default: false. */
  cascadeRowValues?: boolean
  /** Fills a blank header cell from the one at its left. Default: false. */
  cascadeHeaderValues?: boolean
  /** Bytes that a zipped workbook inflates to. Default: 250,000,000, or 100 for each byte of a larger file. */
  maxUnzippedSize?: number
}

function isTreatment(value: unknown): boolean {
  const { treatment, separator = '' } = (value ?? {}) as MergeTreatment
  return value === undefined || (TREATMENTS.includes(treatment) && typeof separator === 'string')
}

function isMergedCellOptions(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  const shapes = ['acrossColumns', 'acrossRows', 'acrossRanges']
  return Object.entries(value).every(([shape, given]) => shapes.includes(shape) && isTreatment(given))
}

const treatments = is.rule(
  `{ acrossColumns, acrossRows, acrossRanges }, each with a treatment among ${TREATMENTS.join(', ')}`,
  isMergedCellOptions,
  { fields: {} },
)

export const excelRules: Rules<ExcelParserOptions> = {
  ...gridRules,
  ...headerDetectionRules,
  skipEmptyLines: define(is.oneOf(true, false, 'greedy'), 'keep blank rows', true),
  formatted: define(is.boolean, 'give what each cell displays', false),
  raw: define(is.boolean, 'give numbers and booleans their own types'),
  rawNumbers: define(is.boolean, 'give numbers as numbers, also when formatted', false),
  dateNF: define(is.string, 'an Excel date format such as dd/mm/yyyy'),
  mergedCellOptions: define(treatments, 'applyToAll, applyToTopLeft, coalesce, concatenate, or the option as JSON'),
  cascadeRowValues: define(is.boolean, 'fill a blank cell from the one above', false),
  cascadeHeaderValues: define(is.boolean, 'fill a blank header cell from the one at its left', false),
  maxUnzippedSize: define(is.integer(1), 'bytes that a workbook or an archive inflates to'),
}
