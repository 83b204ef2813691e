import { exceeded, isFilled, type Limits, limitsFor, SheetliftError, TokenBuffer } from '@sheetlift/core'
import { splitRegularRows } from './regular-rows'

export interface RowSplitterOptions {
  delimiter: string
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
  /** Text follows a closing quote, so the field at `offset` keeps its quotes. */
  onStrayQuote?(offset: number): void
  /** A quote after spaces opened a field. */
  onSpacedQuote?(): void
}

const LF = 0x0a
const CR = 0x0d
const SPACE = 0x20
const QUOTE = 0x22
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
  private readonly escape?: string
  private row: string[] = []
  private rowOffset = 0

  constructor(private readonly options: RowSplitterOptions) {
    super(options.limits ?? limitsFor({}, 0))
    this.delimiter = options.delimiter
    this.escape = options.escape === '"' ? undefined : options.escape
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
    const { skipSpaces } = this.options
    if (skipSpaces === 'all' || (this.escape && part.includes(this.escape))) return start
    const mayHaveSpacedQuote = skipSpaces !== undefined && part.includes('"')
    const { maxColumns, maxCellLength } = this.limits
    let position = start
    splitRegularRows(part, this.delimiter, (row, end) => {
      if (row.length > maxColumns || start + end - position > maxCellLength) return false
      if (mayHaveSpacedQuote && hasSpacedQuote(row)) return false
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
    let start = from
    let quoted = text.charCodeAt(from) === QUOTE
    const { skipSpaces } = this.options
    if (skipSpaces && this.row.length > 0 && text.charCodeAt(from) === SPACE) {
      while (text.charCodeAt(start) === SPACE) start++
      const opens = text.charCodeAt(start) === QUOTE && this.closesCleanly(text, start, final)
      if (opens === undefined) return UNFINISHED
      quoted = opens
      if (!quoted && skipSpaces !== 'all') start = from
    }
    const close = quoted ? this.closingQuote(text, start + 1) : start - 1
    if (quoted && close === UNFINISHED) {
      if (!final) return UNFINISHED
      throw new SheetliftError(
        'malformed',
        'A quote opens here and never closes. Close it, or check that the file is whole.',
      )
    }
    let end = this.fieldEnd(text, close + 1)
    if (!final && end >= text.length - (text.charCodeAt(end) === CR ? 1 : 0)) return UNFINISHED

    const stray = quoted && end > close + 1 && isFilled(text.slice(close + 1, end))
    if (stray) {
      this.options.onStrayQuote?.(this.offset)
      // The quote on a later line more likely opens a field of its own, and the rows between must stay rows.
      if (/[\r\n]/.test(text.slice(start, close))) end = this.fieldEnd(text, start)
    }
    if (quoted && start > from) this.options.onSpacedQuote?.()
    this.checkLength(end - start)
    this.addField(quoted && !stray ? this.unquote(text.slice(start + 1, close)) : this.literal(text.slice(start, end)))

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
    for (let quote = text.indexOf('"', from); quote >= 0; quote = text.indexOf('"', quote + 1)) {
      let escapes = 0
      while (this.escape && text[quote - escapes - 1] === this.escape) escapes++
      if (escapes % 2 === 1) continue
      if (text.charCodeAt(quote + 1) !== QUOTE) return quote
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
    const { escape: mark } = this
    if (!mark || !inner.includes(mark)) return inner.includes('"') ? inner.split('""').join('"') : inner
    const pieces = inner.split(mark + mark)
    return pieces
      .map((piece) =>
        piece
          .split(`${mark}"`)
          .map((run) => run.split('""').join('"'))
          .join('"'),
      )
      .join(mark)
  }

  private literal(field: string): string {
    return this.escape && field.includes('"') ? field.split(`${this.escape}"`).join('"') : field
  }
}

function hasSpacedQuote(row: string[]): boolean {
  for (let index = 1; index < row.length; index++) {
    const field = row[index]
    if (field !== '' && field.charCodeAt(0) === SPACE && /^ +"/.test(field)) return true
  }
  return false
}
