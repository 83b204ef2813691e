import type { Choice, Steps, TextFile } from '@sheetlift/core'
import {
  commonestWidth,
  type DelimiterClues,
  detectDelimiter,
  SAMPLE_LENGTH,
  sampleRows,
  wholeLinesOf,
} from './detect-delimiter'
import type { RowSplitterOptions } from './row-splitter'
import { wholeLines } from './whole-lines'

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
  return { quote, escape: clues.escape ?? escapeOf(sample, quote, delimiterUnder) }
}

const escapedQuote = (quote = '"'): string => BACKSLASH + quote

function escapeOf(sample: string, quote: string | undefined, delimiterUnder: (quoting: Quoting) => string) {
  if (quote === 'none' || !sample.includes(escapedQuote(quote))) return undefined
  const [plain, escaped] = [{ quote }, { quote, escape: BACKSLASH }].map((quoting) =>
    trial(sample, { ...quoting, delimiter: delimiterUnder(quoting) }),
  )
  // A path that ends in a backslash leaves no stray quote as it is, so it does not pass for an escape.
  return escaped.strays <= plain.strays && escaped.faults < plain.faults ? BACKSLASH : undefined
}

/** The escape of a long file whose start has no backslash before a quote, judged by the lines from the first one on. */
export function* lateEscape(
  file: TextFile,
  head: string,
  delimiter: string,
  quote?: string,
): Steps<string | undefined> {
  const mark = escapedQuote(quote)
  if (head.length < SAMPLE_LENGTH || wholeLinesOf(head).includes(mark)) return undefined
  if (!(yield* file.mayHave(BACKSLASH))) return undefined
  let sample = ''
  for (const lines of wholeLines(file)) {
    if (sample) sample += lines
    else if (lines.includes(mark)) sample = lines.slice(lines.lastIndexOf('\n', lines.indexOf(mark)) + 1)
    if (sample.length >= SAMPLE_LENGTH) break
    yield
  }
  return escapeOf(sample.slice(0, SAMPLE_LENGTH), quote, () => delimiter)
}

const isQuoted = (field: string): boolean => /^ *'.*' *$/s.test(field)
const needsNoQuotes = (field: string): boolean => /^ *(?:[-+\d.,:/ TZ]*|null|true|false|\\N)$/i.test(field)

/**
 * Single quotes count when they mend the table, or when they break nothing and enclose every name or all the text.
 * An apostrophe that only starts a value, as in `'90s`, breaks it.
 */
function isSingleQuoted(sample: string, delimiter: string): boolean {
  const plain = trial(sample, { delimiter })
  if (!plain.rows.some((row) => row.some((field) => /^ *'/.test(field)))) return false
  const [single] = [undefined, BACKSLASH]
    .map((mark) => trial(sample, { delimiter, quote: "'", escape: mark }))
    .sort((a, b) => a.faults - b.faults)
  const [names, ...records] = plain.rows
  if (names.length > 1 && names.every(isQuoted)) return single.faults - single.strays <= plain.faults
  if (single.strays > 0 || single.faults > plain.faults) return false
  const values = records.flat()
  const quoted = values.filter(isQuoted).length
  // Two apostrophes may pair up by chance across the lines of an uneven table.
  if (single.faults < plain.faults) return !single.hasTallField || quoted > 1
  const isAllTextQuoted = values.every((value) => isQuoted(value) || needsNoQuotes(value))
  return isAllTextQuoted && quoted > (names.some(isQuoted) ? 0 : 1) && !/(?:^|[,;|\t])"/m.test(sample)
}

interface Trial {
  rows: string[][]
  /** Quotes that are stray or never close. */
  strays: number
  /** Those, and the uneven rows. */
  faults: number
  hasTallField: boolean
}

function trial(sample: string, dialect: Quoting & { delimiter: string }): Trial {
  let strays = 0
  const rows = sampleRows(
    sample,
    dialect.delimiter,
    { ...dialect, skipSpaces: 'beforeQuote' },
    SAMPLE_LENGTH,
    () => strays++,
  )
  const unevenRows = rows.length > 0 ? rows.length - commonestWidth(rows)[1] : 0
  const hasTallField = rows.some((row) => row.some((field) => /[\r\n]/.test(field)))
  return { rows, strays, faults: strays + unevenRows, hasTallField }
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
