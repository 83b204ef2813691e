import { type Choice, isFilled } from '@sheetlift/core'
import { commonestWidth, type DelimiterClues, detectDelimiter, SAMPLE_LENGTH, sampleRows } from './detect-delimiter'
import type { RowSplitterOptions } from './row-splitter'

export type Quoting = Pick<RowSplitterOptions, 'quote' | 'escape'>

const BACKSLASH = '\\'

/** The quote and the escape that are not given, from `head`, the start of a file. */
export function detectQuoting(head: string, given: string | undefined, clues: DelimiterClues): Quoting {
  const sample = head.slice(0, SAMPLE_LENGTH)
  const delimiterUnder = (quoting: Quoting): string => given ?? detectDelimiter(sample, { ...clues, ...quoting })
  const isSingle =
    clues.quote === undefined &&
    !(given ?? clues.candidates?.join(''))?.includes("'") &&
    /(?<![\p{L}\d])'/u.test(sample) &&
    isSingleQuoted(sample, delimiterUnder({ quote: "'" }))
  const quote = isSingle ? "'" : clues.quote
  if (clues.escape !== undefined || quote === 'none' || !sample.includes(BACKSLASH + (quote ?? '"')))
    return { quote, escape: clues.escape }
  const faultsWith = (mark?: string): number => {
    const quoting = { quote, escape: mark }
    return trial(sample, { ...quoting, delimiter: delimiterUnder(quoting) }).faults
  }
  // A path that ends in a backslash reads without a fault as it is, so it never passes for an escape.
  return { quote, escape: faultsWith(BACKSLASH) < faultsWith() ? BACKSLASH : undefined }
}

/**
 * Single quotes count when they mend the table, or when they break nothing and enclose every name or a whole column.
 * An apostrophe that only starts a value, as in `'90s`, breaks it.
 */
function isSingleQuoted(sample: string, delimiter: string): boolean {
  const plain = trial(sample, { delimiter })
  const [single] = [undefined, BACKSLASH]
    .map((mark) => trial(sample, { delimiter, quote: "'", escape: mark }))
    .sort((a, b) => a.faults - b.faults)
  const opens = (field: string): boolean => /^ *'/.test(field)
  if (!plain.rows.some((row) => row.some(opens))) return false
  const isQuoted = (field: string): boolean => /^ *'.*' *$/s.test(field)
  const [names, ...records] = plain.rows
  if (names.length > 1 && names.every(isQuoted)) return single.unevenRows <= plain.unevenRows
  if (single.faults > single.unevenRows || single.faults > plain.faults) return false
  // Two apostrophes may pair up by chance across the lines of an uneven table.
  if (single.faults < plain.faults) return !single.hasTallField || single.faults === 0
  return (
    !single.hasTallField &&
    !/(?:^|[,;|\t])"/m.test(sample) &&
    names.some((name, column) => {
      const values = records.map((row) => row[column]).filter(isFilled)
      return values.length > (isQuoted(name) ? 0 : 2) && values.every(isQuoted)
    })
  )
}

interface Trial {
  rows: string[][]
  unevenRows: number
  /** Uneven rows, stray quotes, and a quote that never closes. */
  faults: number
  hasTallField: boolean
}

function trial(sample: string, dialect: Quoting & { delimiter: string }): Trial {
  let faults = 0
  const rows = sampleRows(
    sample,
    dialect.delimiter,
    { ...dialect, skipSpaces: 'beforeQuote' },
    SAMPLE_LENGTH,
    () => faults++,
  )
  const unevenRows = rows.length > 0 ? rows.length - commonestWidth(rows)[1] : 0
  const hasTallField = rows.some((row) => row.some((field) => /[\r\n]/.test(field)))
  return { rows, unevenRows, faults: faults + unevenRows, hasTallField }
}

const guess = (rule: string, reason: string, effect: string, options: Quoting, pin?: Quoting): Choice => ({
  rule,
  reason,
  alternatives: [{ effect, options }],
  ...(pin && { pin }),
})

/** What `inspect` shows of the quoting that was not given. */
export function quotingChoices(found: Quoting, given: Quoting, bareQuotes: boolean): Choice[] {
  return [
    bareQuotes &&
      guess(
        'bare-quote',
        'Every line splits evenly at its tabs, so a stray quote is text.',
        'let a quote join fields and lines',
        { quote: '"' },
      ),
    found.quote !== given.quote &&
      guess(
        'single-quote',
        'The fields stand in single quotes.',
        'keep the single quotes as text',
        { quote: '"' },
        { quote: found.quote },
      ),
    found.escape !== given.escape &&
      guess(
        'backslash-quote',
        'A backslash makes the quote after it text.',
        'keep the backslashes as text',
        { escape: '"' },
        { escape: found.escape },
      ),
  ].filter((choice) => choice !== false)
}
