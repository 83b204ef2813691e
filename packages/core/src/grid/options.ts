import { define, is, type Rules } from '../options'
import { type ReaderOptions, readerRules } from '../reader-rules'

/** The options of every reader whose file is rows of cells. */
export interface GridOptions extends ReaderOptions {
  /** The header's row or rows, from 1, or `false` when every row is data. Default: detected. */
  header?: number | { from: number; to: number } | false
  /** How many rows to leave out at the end. Blank rows do not count. Default: 0. */
  skipFooter?: number
  /** `'drop'` moves total rows to `metadata.totalRows`, where `'keep'` only lists them. Default: `'keep'`. */
  totals?: 'keep' | 'drop'
}

/** The rows that the `header` option names. */
export function givenHeader({ header }: GridOptions): { from: number; to: number } | undefined {
  return typeof header === 'number' ? { from: header, to: header } : header || undefined
}

const rowNumber = is.integer(1, 1_000_000)

function isRange(value: unknown): boolean {
  const { from, to } = (value ?? {}) as { from?: number; to?: number }
  return rowNumber.accepts(from) && rowNumber.accepts(to) && (from as number) <= (to as number)
}

const header = is.rule(
  'a row number from 1, { from, to } or false',
  (value) => value === false || rowNumber.accepts(value) || isRange(value),
  { either: ['integer', { oneOf: [false] }, { fields: { from: 'integer', to: 'integer' } }] },
)

export const gridRules: Rules<GridOptions> = {
  ...readerRules,
  header: define(header, "the header's row from 1, or rows such as 2-3"),
  skipFooter: define(is.integer(0, 1_000_000), 'leave out rows at the end', 0),
  totals: define(is.oneOf('keep', 'drop'), 'keep or drop the rows that are totals', 'keep'),
}
