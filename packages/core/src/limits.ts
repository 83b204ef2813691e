import { SheetliftError } from './errors'
import { advice, type Message, say, theOption } from './message'
import { define, is, type Rules } from './options'

/** Past a limit the reader refuses the file at once and names the option. */
export interface LimitOptions {
  /** Columns in one sheet. Default: 16,384. */
  maxColumns?: number
  /** Characters in one cell or one tag. Default: 10,000,000. */
  maxCellLength?: number
  /** Levels of nesting. Default: 1,000; at most 2,000. */
  maxNesting?: number
  /** Sheets in one file. Default: 100,000. */
  maxSheets?: number
  /** Cells that spans, repeats and padding add. Default: 1,000,000, or one for each byte of a larger file. */
  maxAddedCells?: number
  /** Characters that entities expand to. Default: 10,000,000, or five for each byte of a larger file. */
  maxEntityExpansion?: number
  /** Bytes in a file of a format that is loaded whole. Each such format has its own default. */
  maxFileSize?: number
}

export type Limits = Required<Omit<LimitOptions, 'maxFileSize'>>

export const limitRules = {
  maxColumns: define(is.integer(1), 'columns in a sheet', 16_384),
  maxCellLength: define(is.integer(1), 'characters in a cell or tag', 10_000_000),
  // Some walks over the nesting are recursive; this bound keeps them within the stack.
  maxNesting: define(is.integer(1, 2000), 'levels of nesting', 1000),
  maxSheets: define(is.integer(1), 'sheets in a file', 100_000),
  maxAddedCells: define(is.integer(0), 'cells that spans, repeats and padding add'),
  maxEntityExpansion: define(is.integer(0), 'characters that XML entities expand to'),
  maxFileSize: define(is.integer(1), 'bytes in a file of a format that loads whole'),
} satisfies Rules<LimitOptions>

export function limitsFor(options: LimitOptions, fileSize: number): Limits {
  return {
    maxColumns: options.maxColumns ?? limitRules.maxColumns.default,
    maxCellLength: options.maxCellLength ?? limitRules.maxCellLength.default,
    maxNesting: options.maxNesting ?? limitRules.maxNesting.default,
    maxSheets: options.maxSheets ?? limitRules.maxSheets.default,
    maxAddedCells: options.maxAddedCells ?? Math.max(1_000_000, fileSize),
    maxEntityExpansion: options.maxEntityExpansion ?? Math.max(10_000_000, 5 * fileSize),
  }
}

/** `what` reads on into the limit's value: "A cell is longer than". */
export function limitError(
  option: string,
  limit: number,
  what: string,
  unit: string,
  more: Message = '',
): SheetliftError {
  const wayOut = advice(say` If the file is sound, raise ${theOption(option)}${more}.`)
  return new SheetliftError('limit_exceeded', say`${what} the limit of ${limit} ${unit}.${wayOut}`)
}

const WORDING: Record<keyof Limits, [what: string, unit: string]> = {
  maxColumns: ['A sheet is wider than', 'columns'],
  maxCellLength: ['A cell or tag is longer than', 'characters'],
  maxNesting: ['The nesting is deeper than', 'levels'],
  maxSheets: ['The file holds more than', 'sheets'],
  maxAddedCells: ['Spans, repeats and padding add more than', 'cells'],
  maxEntityExpansion: ['Entities expand to more than', 'characters'],
}

export function exceeded(limits: Limits, option: keyof Limits, more?: Message): SheetliftError {
  const [what, unit] = WORDING[option]
  return limitError(option, limits[option], what, unit, more)
}

/** For a format that is loaded whole. `kind` is its name for a person: "Markdown". */
export function checkFileSize(size: number, limit: number, kind: string): void {
  if (size > limit) throw limitError('maxFileSize', limit, `The ${kind} file is larger than`, 'bytes')
}
