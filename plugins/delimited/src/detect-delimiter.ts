import { isFilled, SheetliftError } from '@sheetlift/core'
import { hasBareQuotes, mayHaveBareQuotes } from './bare-quotes'
import { RowSplitter, type RowSplitterOptions } from './row-splitter'

export interface DelimiterClues {
  /** The delimiters to choose from. The first stands when none splits the text. Default: `,` `;` tab `|`. */
  candidates?: readonly string[]
  /** The delimiter that the file's name implies. Another has to be plainly better. */
  hint?: string
  quote?: string
  escape?: string
  skipSpaces?: RowSplitterOptions['skipSpaces']
}

/** `detectDelimiter` looks at no more characters than this. */
export const SAMPLE_LENGTH = 1 << 16
const SAMPLE_ROWS = 300
export const USUAL = [',', ';', '\t', '|']

/** The delimiter that Excel's `sep=;` names, when that is the first line. That line is no row. */
export function declaredDelimiter(head: string): string | undefined {
  const named = /^("?)sep=(\\t|[^"\r\n])\1[,;\t| ]*(?:[\r\n]|$)/i.exec(head)?.[2]
  return named === '\\t' ? '\t' : named
}

/** The delimiter that makes the best table of `head`, the start of a file. */
export function detectDelimiter(head: string, clues: DelimiterClues = {}): string {
  const { candidates = USUAL, hint } = clues
  const sample = head.slice(0, SAMPLE_LENGTH)
  const hinted = hint !== undefined && candidates.includes(hint) ? hint : undefined
  const tables = candidates.flatMap(
    (delimiter) => (sample.includes(delimiter) && tableOf(sample, delimiter, clues)) || [],
  )
  const scoreOf = (table: Table): number => table.score + (table.delimiter === hinted ? 0.5 : 0)
  const [best] = tables
    .filter((table) => (hinted === undefined || table.delimiter === hinted ? table.plausible : table.plain))
    .sort((a, b) => scoreOf(b) - scoreOf(a))
  const delimiter = best?.delimiter ?? hinted ?? candidates[0]
  return delimiter === ',' && candidates.includes(';') && isColumnOfDecimals(sample) ? ';' : delimiter
}

interface Table {
  delimiter: string
  score: number
  /** More than a delimiter that happens to stand in a few values. */
  plausible: boolean
  /** Nearly every row, and the first, has the same number of fields. */
  plain: boolean
}

/** A delimiter that was left inside a field. A comma in a number, or a mark before a space, is ordinary text. */
export const LEFT_OVER = /\t|[;|](?! )|,(?![ \d])|(?<!\d),\d/
export const FIGURE = /^\s*[-+]?\d[\d.,:/-]*\s*$/

function tableOf(sample: string, delimiter: string, clues: DelimiterClues): Table | undefined {
  const rows = sampleRows(sample, delimiter, clues)
  const split = rows.filter((row) => row.length > 1)
  if (split.length === 0) return undefined
  const [width, even] = commonestWidth(split)
  const start = rows.findIndex((row) => row.length === width)
  // Rows above the table may be a preamble, so they count against it far less than rows that break it.
  const fit = (even + rows.slice(start).filter((row) => row.length > 1).length) / 2 / (rows.length - 0.75 * start)
  const shareWith = (test: (field: string) => boolean): number =>
    rows.filter((row) => row.some(test)).length / rows.length
  const cutQuotes = shareWith(
    (field) => field.startsWith('"') !== field.endsWith('"') || /"[,;\t|]|[,;\t|]"/.test(field),
  )
  const leftOver = shareWith((field) => LEFT_OVER.test(field))
  const startsWithNames = !rows[start].some((field) => FIGURE.test(field))
  return {
    delimiter,
    score: fit + (startsWithNames ? 0.1 : 0) - 0.2 * cutQuotes - 0.15 * leftOver + 0.03 * Math.log2(width),
    plausible: fit > 0.5 || (even > 1 && width > 2) || (rows[0].length > 1 && split.length > 1),
    plain: start === 0 && even > 1 && fit >= 0.9,
  }
}

/** The first rows that are not blank. `onFault` hears of each quote that is stray or never closes. */
export function sampleRows(
  sample: string,
  delimiter: string,
  clues: DelimiterClues,
  most = SAMPLE_ROWS,
  onFault?: () => void,
): string[][] {
  const rows: string[][] = []
  const onRow = (row: string[]): void => {
    if (rows.length < most && row.some(isFilled)) rows.push(row)
  }
  const bareQuotes = mayHaveBareQuotes(delimiter, clues) && hasBareQuotes(wholeLinesOf(sample))
  const splitter = new RowSplitter({ ...clues, delimiter, bareQuotes, unwrap: true, onRow, onStrayQuote: onFault })
  try {
    splitter.write(sample)
    // The last row of a full sample is cut short, and is used only for want of another.
    if (sample.length < SAMPLE_LENGTH || rows.length === 0) splitter.end()
  } catch (error) {
    // The rows so far still count. If the fault is real, reading the file reports it.
    if (!(error instanceof SheetliftError)) throw error
    onFault?.()
  }
  return rows
}

/** The sample of `head`, without a last line that is cut short. */
export function wholeLinesOf(head: string): string {
  if (head.length < SAMPLE_LENGTH) return head
  return head.slice(0, Math.max(...['\n', '\r'].map((end) => head.lastIndexOf(end, SAMPLE_LENGTH - 1))) + 1)
}

export function commonestWidth(rows: string[][]): [width: number, rows: number] {
  const counts = new Map<number, number>()
  for (const { length } of rows) counts.set(length, (counts.get(length) ?? 0) + 1)
  // A narrow preamble may have more rows than the table below it.
  const weight = ([width, count]: [number, number]): number => count * (count > 1 ? Math.sqrt(width) : 1)
  return [...counts].sort((a, b) => weight(b) - weight(a))[0]
}

/** One name above numbers such as `12,5`, as a spreadsheet with decimal commas saves a single column. */
function isColumnOfDecimals(sample: string): boolean {
  const [name, ...values] = sample.trim().split(/[\r\n]+/, SAMPLE_ROWS)
  if (/[,;]/.test(name) || FIGURE.test(name) || !values.some((value) => value.includes(','))) return false
  return values.every((value) => /^-?\d[\d.]*(,\d+)?$/.test(value))
}
