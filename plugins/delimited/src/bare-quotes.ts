import type { Steps, TextFile } from '@sheetlift/core'
import { wholeLines } from './whole-lines'

/** A field that starts with a quote and reaches a tab or its line's end without closing it. */
const OPEN_FIELD = /"(?<![^\t\r\n\ufeff]")[^"\t\r\n]*(?:""[^"\t\r\n]*)*(?![^\t\r\n])/
/** Only a writer that quotes properly doubles a quote beside text. */
const DOUBLED_QUOTE = /[^\t"]""|""[^\t"]/
const ALL_QUOTED = /^"[^"\t]*"(?:\t"[^"\t]*")+$/

/** Follows the raw lines of tab text. A title or a note, with no tab, may stand outside the quotes. */
class EvenLines {
  isEven = true
  /** Some line needs no quotes to have its width. */
  hasPlainLine = false
  private width = 0
  private isInQuotes = false
  private rowEnd = ''

  add(lines: string): this {
    for (const [, line, end] of lines.matchAll(/([^\r\n]+)(\r\n?|\n|$)/g)) {
      if (!this.isEven) break
      this.rowEnd ||= end
      // Spreadsheets end a row with CRLF, and a line inside a cell with LF.
      this.isEven = this.fits(line) && !(this.isInQuotes && end !== '' && end !== this.rowEnd)
    }
    return this
  }

  private fits(line: string): boolean {
    const width = line.split('\t').length
    const opens = OPEN_FIELD.test(line)
    if (opens || this.isInQuotes) {
      const isIndented = this.isInQuotes && line.startsWith('\t')
      if (width === 1 || isIndented || DOUBLED_QUOTE.test(line)) return false
      const quotes = line.split('"').length - 1
      if (quotes > 0) this.isInQuotes = opens && !this.isInQuotes && quotes % 2 === 1
    } else if (width === 1) return true
    else if (this.width === 0 && ALL_QUOTED.test(line)) return false
    this.hasPlainLine ||= !opens
    this.width ||= width
    return width === this.width
  }
}

export const mayHaveBareQuotes = (delimiter: string, quoting: { quote?: string; escape?: string }): boolean =>
  delimiter === '\t' && quoting.quote === undefined && (quoting.escape ?? '"') === '"'

/** Whether a quote in these whole lines of tab text would join fields, although the lines split evenly without it. */
export function hasBareQuotes(lines: string): boolean {
  if (!OPEN_FIELD.test(lines)) return false
  const { isEven, hasPlainLine } = new EvenLines().add(lines)
  return isEven && hasPlainLine
}

/** `hasBareQuotes` for a whole file. Most have no open field, which a quick first pass shows. */
export function* fileHasBareQuotes(file: TextFile): Steps<boolean> {
  let hasOpenField = false
  for (const lines of wholeLines(file)) {
    hasOpenField = lines.includes('"') && OPEN_FIELD.test(lines)
    if (hasOpenField) break
    yield
  }
  if (!hasOpenField) return false
  const seen = new EvenLines()
  for (const lines of wholeLines(file)) {
    if (!seen.add(lines).isEven) return false
    yield
  }
  return seen.hasPlainLine
}
