import { type Choice, isFilled, lastFilled, type Steps, type TextFile, tidied } from '@sheetlift/core'
import {
  commonestWidth,
  type DelimiterClues,
  detectDelimiter,
  FIGURE,
  LEFT_OVER,
  SAMPLE_LENGTH,
  sampleRows,
  USUAL,
} from './detect-delimiter'
import type { RowSplitterOptions } from './row-splitter'

export interface Dialect extends Pick<RowSplitterOptions, 'delimiter' | 'skipSpaces'> {
  choices: Choice[]
}

/** How to split a text that may be a report, or be padded for the eye or for Excel. */
export function tidyDialect(head: string, given: string | undefined, fileClues: DelimiterClues): Dialect {
  const clues: DelimiterClues = { ...fileClues, skipSpaces: 'beforeQuote' }
  const choices: Choice[] = []
  let candidates = clues.candidates ?? USUAL
  let delimiter = given ?? detectDelimiter(head, clues)
  if (given === undefined) {
    const others = candidates.filter((candidate) => candidate !== '\t')
    if (hasOnlyPaddingTabs(head, others)) {
      candidates = others
      if (delimiter === '\t') {
        delimiter = detectDelimiter(head, { ...clues, candidates })
        choices.push(tidied('tab-padding', 'Tabs stand only before another delimiter, so they part no fields.'))
      }
    }
    const ofTables = delimiterOfTables(head, delimiter, { ...clues, candidates })
    if (ofTables !== delimiter) {
      delimiter = ofTables
      const reason = `The delimiter is ${JSON.stringify(delimiter)}, which parts the tables but not the text around them.`
      choices.push(tidied('report-delimiter', reason))
    }
  }
  const isPadded = hasSpaceAfterEach(head, delimiter, clues)
  if (isPadded) choices.push(tidied('space-padding', 'The spaces after every delimiter were left out.'))
  return { delimiter, skipSpaces: isPadded ? 'all' : 'beforeQuote', choices }
}

/** A tab after an id keeps Excel from making a number of it. The last field of a line may have one too. */
function hasOnlyPaddingTabs(head: string, others: string[]): boolean {
  let isPadding = false
  for (const { 0: padding, index } of head.matchAll(/\t[\t ]*"?/g)) {
    const next = index + padding.length
    if (others.some((other) => head.startsWith(other, next))) isPadding = true
    else if (next < head.length && !'\r\n'.includes(head[next])) return false
  }
  return isPadding
}

/** In a report no one width prevails, so the delimiter that makes far more rows of tables than `first` wins. */
function delimiterOfTables(
  head: string,
  first: string,
  clues: DelimiterClues & { candidates: readonly string[] },
): string {
  const rivals = clues.candidates.filter((candidate) => candidate !== first && head.includes(candidate))
  if (rivals.length === 0) return first
  const rowsBy = (delimiter: string): string[][] => sampleRows(head, delimiter, clues, SAMPLE_LENGTH)
  const rows = rowsBy(first)
  if (rows.every(({ length }) => length > 1 && length === rows[0].length)) return first
  const [best] = rivals
    .map((delimiter) => ({ delimiter, count: countTableRows(rowsBy(delimiter)) }))
    .sort((a, b) => b.count - a.count)
  return best.count > 2 * countTableRows(rows) ? best.delimiter : first
}

/** Counts the records under a row of names that is as wide. Prose, and rows that hold another delimiter, are none. */
function countTableRows(rows: string[][]): number {
  let count = 0
  let header: string[] = []
  for (const row of rows) {
    const hasFigure = row.some((field) => FIGURE.test(field))
    const isProse = !hasFigure && row.slice(1).every((field) => field.startsWith(' '))
    const fitsHeader = header.length > 1 && row.length >= header.length && lastFilled(row) < header.length
    if (!fitsHeader) header = !hasFigure && !isProse && isSplitWhole(row) && row.filter(isFilled).length > 1 ? row : []
    else if (hasFigure || (header.length > 2 && !isProse && isSplitWhole(row))) count++
  }
  return count
}

const isSplitWhole = (row: string[]): boolean => !row.some((field) => LEFT_OVER.test(field))

const QUOTED = '\ufffc'

/** Whether each delimiter of the table, the header's included, has a space after it. */
function hasSpaceAfterEach(head: string, delimiter: string, clues: DelimiterClues): boolean {
  if (delimiter.includes(' ') || !head.includes(`${delimiter} `)) return false
  // Emptied, a quoted field hides its own delimiters and still shows what stands before it.
  const rows = sampleRows(head.replace(clues.quote === "'" ? /'[^']*'/g : /"[^"]*"/g, QUOTED), delimiter, {
    escape: clues.escape,
  })
  const split = rows.filter((row) => row.length > 1)
  if (split.length < 2) return false
  const [width] = commonestWidth(split)
  // One name over values such as `Doe, Jane` is no header with a delimiter.
  if (width === 2 && rows[0].length === 1 && !split.some((row) => row.some((field) => FIGURE.test(field)))) return false
  const start = split.findIndex((row) => row.length === width)
  // A writer may leave out the space before a record's quote, where strict readers would trip over it.
  const isPadded = (row: string[], isRecord: boolean): boolean =>
    row.every(
      (field, index) =>
        index === 0 || field[0] === ' ' || (isRecord && field === QUOTED) || (field === '' && index === row.length - 1),
    )
  // A header may name fewer columns than its rows have, so the row above counts unless it is far narrower.
  return split.every((row, index) => isPadded(row, index > start) || (index < start && row.length < width - 1))
}

/** Where the lines of a Markdown code fence start, when it surrounds the whole text. */
export function* fenceAround(file: TextFile, head: string): Steps<{ opens: number; closes: number } | undefined> {
  const [, blank, mark] = /^((?:[ \t]*[\r\n])*)(`{3,}|~{3,}) ?[\w-]*[ \t]*[\r\n]/.exec(head) ?? []
  if (!mark) return undefined
  let length = 0
  let tail = ''
  for (const text of file.chunks()) {
    length += text.length
    tail = (tail + text).slice(-SAMPLE_LENGTH)
    yield
  }
  const text = tail.trimEnd()
  const lastLine = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1
  const closes = length - tail.length + lastLine
  return text.slice(lastLine) === mark && closes > blank.length ? { opens: blank.length, closes } : undefined
}
