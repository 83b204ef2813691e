import {
  exceeded,
  isFilled,
  type Limits,
  limitsFor,
  SheetliftError,
  say,
  setting,
  TokenBuffer,
  theOption,
} from '@sheetlift/core'
import { closeBeyondInnerQuotes, NO_CLOSE } from './inner-quotes'
import { splitRegularRows } from './regular-rows'

export interface RowSplitterOptions {
  delimiter: string
  /** The character around a field, or `'none'`. Default: `"`. */
  quote?: string
  /** No quote carries a field past a delimiter or a line end. Only a field that is quoted whole loses its quotes. */
  bareQuotes?: boolean
  /** Leaves out what exporters add for Excel: a byte-order mark at a line's start, and the formula around `="007"`. */
  unwrap?: boolean
  /** The character that makes the quote after it text. A doubled quote is always one quote. Default: `"`. */
  escape?: string
  /**
   * Which spaces after a delimiter are no text: `'all'`, or those `'beforeQuote'` that opens a field and closes cleanly
   * on its line. Default: none.
   */
  skipSpaces?: 'all' | 'beforeQuote'
  /** Default: those of every reader. */
  limits?: Limits
  /** Gets every row, blank ones too, and the number of characters before it. */
  onRow(row: string[], offset: number): void
  /** Text follows a closing quote, so the field at `offset` keeps its quotes: the inner ones only, if `isInner`. */
  onStrayQuote?(offset: number, isInner: boolean): void
  /** A quote after spaces opened a field. */
  onSpacedQuote?(): void
}

const LF = 0x0a
const CR = 0x0d
const SPACE = 0x20
const EQUALS = 0x3d
const BYTE_ORDER_MARK = 0xfeff
const UNFINISHED = -1

/** papaparse checks no limit within a row, so it gets no more text than this at once. */
const REGULAR_LENGTH = 1 << 19

/**
 * Splits delimited text into rows, wherever its chunks end. papaparse takes the regular rows. The rest is read here,
 * field by field: mixed line ends, stray quotes, escapes, and the row that straddles two chunks.
 *
 * @example
 * const splitter = new RowSplitter({ delimiter: ';', onRow: (row) => console.log(row) })
 * for await (const chunk of chunksOfText) splitter.write(chunk)
 * splitter.end()
 */
export class RowSplitter extends TokenBuffer {
  private readonly delimiter: string
  private readonly quote: string
  /** NaN, which equals no character, when nothing quotes. */
  private readonly quoteCode: number
  private readonly escape?: string
  private row: string[] = []
  private rowOffset = 0

  constructor(private readonly options: RowSplitterOptions) {
    super(options.limits ?? limitsFor({}, 0))
    this.delimiter = options.delimiter
    this.quote = options.quote === 'none' ? '"' : (options.quote ?? '"')
    this.quoteCode = options.quote === 'none' ? Number.NaN : this.quote.charCodeAt(0)
    if (this.delimiter.includes(this.quote)) {
      throw new SheetliftError('invalid_option', say`The delimiter must not hold ${theOption('quote')}'s character.`)
    }
    this.escape = options.escape === '"' || options.escape === this.quote ? undefined : options.escape
  }

  /** Finishing the straddling row first spares a copy of the whole chunk. */
  override write(chunk: string): void {
    const cut = chunk.indexOf('\n') + 1
    if (cut > 0) super.write(chunk.slice(0, cut))
    if (cut < chunk.length) super.write(chunk.slice(cut))
  }

  protected scan(text: string, final: boolean): number {
    let position = 0
    let regularFrom = 0
    while (position < text.length || (final && this.row.length > 0)) {
      if (this.row.length === 0 && position >= regularFrom) {
        regularFrom = position + REGULAR_LENGTH
        position = this.readRegularRows(text.slice(position, regularFrom), position)
        continue
      }
      const next = this.readField(text, position, final)
      if (next === UNFINISHED) break
      position = next
    }
    return position
  }

  protected override checkLength(length: number): void {
    if (length <= this.limits.maxCellLength) return
    throw exceeded(this.limits, 'maxCellLength', '; otherwise look for a quote that never closes')
  }

  private readRegularRows(part: string, start: number): number {
    const { skipSpaces, bareQuotes, unwrap } = this.options
    const { quote } = this
    if (skipSpaces === 'all' || (this.escape && part.includes(this.escape))) return start
    const hasQuote = part.includes(quote)
    if (hasQuote && (bareQuotes || Number.isNaN(this.quoteCode))) return start
    const mayHaveSpacedQuote = skipSpaces !== undefined && hasQuote
    const mayBeWrapped = unwrap && (part.includes('="') || part.includes('\ufeff'))
    const { maxColumns, maxCellLength } = this.limits
    let position = start
    splitRegularRows(part, this.delimiter, quote, (row, end) => {
      if (row.length > maxColumns || start + end - position > maxCellLength) return false
      if (mayHaveSpacedQuote && hasSpacedQuote(row, quote)) return false
      if (mayBeWrapped && (row[0].charCodeAt(0) === BYTE_ORDER_MARK || row.some(startsAsFormula))) return false
      this.tokenStart = position
      this.options.onRow(row, this.offset)
      position = start + end
      return true
    })
    return position
  }

  /** Returns where the next field starts. */
  private readField(text: string, from: number, final: boolean): number {
    this.tokenStart = from
    const { skipSpaces, bareQuotes, unwrap } = this.options
    if (unwrap && this.row.length === 0 && text.charCodeAt(from) === BYTE_ORDER_MARK) return from + 1
    let start = from
    let quoted = text.charCodeAt(from) === this.quoteCode
    if (skipSpaces && this.row.length > 0 && text.charCodeAt(from) === SPACE) {
      while (text.charCodeAt(start) === SPACE) start++
      const opens = text.charCodeAt(start) === this.quoteCode && this.closesCleanly(text, start, final)
      if (opens === undefined) return UNFINISHED
      quoted = opens
      if (!quoted && skipSpaces !== 'all') start = from
    }
    if (quoted && bareQuotes) {
      const field = text.slice(start, this.fieldEnd(text, start)).trimEnd()
      quoted = this.closingQuote(field, 1) === field.length - 1
      if (!quoted && skipSpaces !== 'all') start = from
    }
    let close = quoted ? this.closingQuote(text, start + 1) : start - 1
    if (unwrap && !bareQuotes && text.charCodeAt(start) === EQUALS && text.charCodeAt(start + 1) === this.quoteCode) {
      const isFormula = this.closesCleanly(text, start + 1, final)
      if (isFormula === undefined) return UNFINISHED
      if (isFormula) close = this.closingQuote(text, start + 2)
    }
    if (quoted && close === UNFINISHED) {
      if (!final) return UNFINISHED
      throw new SheetliftError(
        'malformed',
        say`A quote opens here and never closes. Close it, or check that the file is whole. If quotes are plain text here, set ${setting('quote', 'none')}.`,
      )
    }
    let end = this.fieldEnd(text, close + 1)
    if (!final && end >= text.length - (text.charCodeAt(end) === CR ? 1 : 0)) return UNFINISHED

    const stray = quoted && end > close + 1 && isFilled(text.slice(close + 1, end))
    const outerClose = stray ? closeBeyondInnerQuotes(text, start, this.delimiter, final) : NO_CLOSE
    if (outerClose === undefined) return UNFINISHED
    if (outerClose !== NO_CLOSE) end = outerClose + 1
    // The quote on a later line more likely opens a field of its own, and the rows between must stay rows.
    else if (stray && /[\r\n]/.test(text.slice(start, close))) end = this.fieldEnd(text, start)
    if (!final && end === text.length - 1 && text.charCodeAt(end) === CR) return UNFINISHED
    if (stray) this.options.onStrayQuote?.(this.offset, outerClose !== NO_CLOSE)
    if (quoted && start > from) this.options.onSpacedQuote?.()
    this.checkLength(end - start)
    const written = outerClose === NO_CLOSE ? text.slice(start, end) : text.slice(start + 1, outerClose)
    const value = quoted && !stray ? this.unquote(text.slice(start + 1, close)) : this.literal(written)
    this.addField(unwrap && startsAsFormula(value) ? formulaText(value) : value)

    const ending = text.charCodeAt(end)
    if (end < text.length && ending !== LF && ending !== CR) return end + this.delimiter.length
    const { row } = this
    this.row = []
    this.options.onRow(row, this.rowOffset)
    return Math.min(text.length, end + (ending === CR && text.charCodeAt(end + 1) === LF ? 2 : 1))
  }

  /** Whether only spaces follow the quote that closes the one at `open`. Undefined, until more text tells. */
  private closesCleanly(text: string, open: number, final: boolean): boolean | undefined {
    const close = this.closingQuote(text, open + 1)
    const inner = text.slice(open, close === UNFINISHED ? undefined : close)
    if (this.options.skipSpaces !== 'all' && /[\r\n]/.test(inner)) return false
    const end = close === UNFINISHED ? text.length : this.fieldEnd(text, close + 1)
    if (!final && end === text.length) return undefined
    return close !== UNFINISHED && !isFilled(text.slice(close + 1, end))
  }

  private addField(value: string): void {
    if (this.row.length === 0) this.rowOffset = this.offset
    if (this.row.length < this.limits.maxColumns) this.row.push(value)
    else if (isFilled(value)) throw exceeded(this.limits, 'maxColumns')
  }

  private closingQuote(text: string, from: number): number {
    for (let quote = text.indexOf(this.quote, from); quote >= 0; quote = text.indexOf(this.quote, quote + 1)) {
      let escapes = 0
      while (this.escape && text[quote - escapes - 1] === this.escape) escapes++
      if (escapes % 2 === 1) continue
      if (text.charCodeAt(quote + 1) !== this.quoteCode) return quote
      quote++
    }
    return UNFINISHED
  }

  private fieldEnd(text: string, from: number): number {
    const { delimiter } = this
    const first = delimiter.charCodeAt(0)
    let end = from
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end)
      if (code === LF || code === CR) break
      if (code === first && (delimiter.length === 1 || text.startsWith(delimiter, end))) break
    }
    return end
  }

  private unquote(inner: string): string {
    const { escape: mark, quote } = this
    if (!mark || !inner.includes(mark)) return inner.includes(quote) ? inner.split(quote + quote).join(quote) : inner
    const pieces = inner.split(mark + mark)
    return pieces
      .map((piece) =>
        piece
          .split(mark + quote)
          .map((run) => run.split(quote + quote).join(quote))
          .join(quote),
      )
      .join(mark)
  }

  private literal(field: string): string {
    const { escape: mark, quote } = this
    return mark && field.includes(quote) ? field.split(mark + quote).join(quote) : field
  }
}

const startsAsFormula = (field: string): boolean => field.charCodeAt(0) === EQUALS && field[1] === '"'

/** The text of `="007"`. A formula that does more stays as it is. */
function formulaText(field: string): string {
  const pieces = field.slice(2, -1).split('""')
  const isText = field.length > 2 && field.endsWith('"') && !pieces.some((piece) => piece.includes('"'))
  return isText ? pieces.join('"') : field
}

function hasSpacedQuote(row: string[], quote: string): boolean {
  for (let index = 1; index < row.length; index++) {
    const field = row[index]
    if (field !== '' && field.charCodeAt(0) === SPACE && field.trimStart()[0] === quote) return true
  }
  return false
}
