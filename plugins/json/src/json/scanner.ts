import {
  exceeded,
  excerpt,
  type Limits,
  type Scalar,
  SheetliftError,
  TokenBuffer,
  type ValueHandler,
} from '@sheetlift/core'
import { numberOf } from '../values'
import { type Comment, commentAt, commentEnd, LONGEST_OPENER } from './comments'

const TAB = 0x09
const LF = 0x0a
const CR = 0x0d
const SPACE = 0x20
const QUOTE = 0x22
const PLUS = 0x2b
const COMMA = 0x2c
const MINUS = 0x2d
const DOT = 0x2e
const ZERO = 0x30
const NINE = 0x39
const COLON = 0x3a
const OPEN_BRACKET = 0x5b
const BACKSLASH = 0x5c
const CLOSE_BRACKET = 0x5d
const LOWER_A = 0x61
const LOWER_Z = 0x7a
const OPEN_BRACE = 0x7b
const CLOSE_BRACE = 0x7d
const NO_BREAK_SPACE = 0xa0
/** Set in an ASCII letter, this bit makes it lower case. */
const LOWER_CASE = 0x20

// What may come next.
const VALUE = 0
const VALUE_OR_END = 1
const KEY = 2
const KEY_OR_END = 3
const KEY_COLON = 4
const COMMA_OR_END = 5

const UNFINISHED = -1
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/
const NOT_FINITE = /^[-+]?(?:NaN|Infinity)$/
/** The byte-order marks of joined files, the record separator of RFC 7464, and the end mark of DOS. */
const BETWEEN_DOCUMENTS = [0xfeff, 0x1e, 0x1a]

/** A character of a number, a literal, or something meant as one: a letter, a digit, `+`, `-` or `.`. */
function isWordCharacter(code: number): boolean {
  const lower = code | LOWER_CASE
  return (
    (code >= ZERO && code <= NINE) ||
    (lower >= LOWER_A && lower <= LOWER_Z) ||
    code === DOT ||
    code === MINUS ||
    code === PLUS
  )
}

/** Reads any number of JSON documents, chunk by chunk. */
export class JsonScanner extends TokenBuffer {
  private expecting = VALUE
  private inArray = false
  /** `inArray` of each enclosing level. */
  private readonly outer: boolean[] = []
  private documents = 0
  /** The last document was an object or array, and no comma has followed it. `1,2` is not JSON Lines. */
  private mayTakeComma = false
  /** Where the first line break within the current document is, or -1. */
  private firstBreak = -1
  /** The comment that the last chunk ended in, and where it started. */
  private comment?: Comment = undefined
  private commentStart = 0

  /**
   * `onLines`: each document is expected to end on the line where it starts. The first one corrects that.
   * With `onLoose`, comments, trailing commas, `NaN` and `Infinity` are reported to it instead of being errors.
   */
  constructor(
    private readonly handler: ValueHandler,
    limits: Limits,
    private onLines: boolean,
    private readonly onLoose?: (what: string, offset: number) => void,
  ) {
    super(limits)
  }

  get sawValue(): boolean {
    return this.documents > 0 || this.outer.length > 0
  }

  protected scan(text: string, final: boolean): number {
    let index = this.comment ? this.skipComment(this.comment, text, 0, final) : 0
    while (index < text.length && !this.comment) {
      const code = text.charCodeAt(index)
      if (code === SPACE || code === TAB) index++
      else if (code === LF || code === CR) {
        if (this.firstBreak < 0 && this.outer.length > 0) this.firstBreak = this.base + index
        index++
      } else {
        this.tokenStart = index
        const end = this.token(text, index, code, final)
        if (end === UNFINISHED) return index
        index = end
      }
    }
    if (final) this.checkEnd(index)
    return index
  }

  private token(text: string, start: number, code: number, final: boolean): number {
    const { expecting } = this
    if (expecting === COMMA_OR_END) {
      if (code === COMMA) this.expecting = this.inArray ? VALUE : KEY
      else if (code === (this.inArray ? CLOSE_BRACKET : CLOSE_BRACE)) this.close()
      else return this.nonStandard(text, start, final)
    } else if (expecting === KEY_COLON) {
      if (code !== COLON) return this.nonStandard(text, start, final)
      this.expecting = VALUE
    } else if (code === QUOTE) return this.string(text, start, final)
    else if (expecting >= KEY) {
      if (code !== CLOSE_BRACE || expecting === KEY) return this.nonStandard(text, start, final)
      this.close()
    } else if (code === OPEN_BRACE || code === OPEN_BRACKET) this.open(code === OPEN_BRACKET)
    else if (isWordCharacter(code)) return this.word(text, start, final)
    else if (code === CLOSE_BRACKET && expecting === VALUE_OR_END) this.close()
    else if (this.outer.length > 0 || !BETWEEN_DOCUMENTS.includes(code)) return this.nonStandard(text, start, final)
    return start + 1
  }

  /** Takes a trailing comma's bracket, a comma after a line's record, a no-break space or a comment. Anything else is an error. */
  private nonStandard(text: string, start: number, final: boolean): number {
    const { onLoose, expecting, inArray } = this
    if (!onLoose) throw this.unexpected(text, start)
    const code = text.charCodeAt(start)
    const closesAfterComma = inArray
      ? code === CLOSE_BRACKET && expecting === VALUE
      : code === CLOSE_BRACE && expecting === KEY
    const followsDocument = code === COMMA && this.outer.length === 0 && this.mayTakeComma
    if (closesAfterComma || followsDocument) {
      onLoose('a trailing comma', this.base + start)
      if (closesAfterComma) this.close()
      else this.mayTakeComma = false
      return start + 1
    }
    if (code === NO_BREAK_SPACE) {
      onLoose('a no-break space', this.base + start)
      return start + 1
    }
    if (!final && start + LONGEST_OPENER > text.length) return UNFINISHED
    const [opener, comment] = commentAt(text, start) ?? []
    if (!opener || !comment) throw this.unexpected(text, start)
    this.commentStart = this.base + start
    onLoose(/[`~]/.test(opener) ? 'a Markdown code fence' : 'a comment', this.commentStart)
    return this.skipComment(comment, text, start + opener.length, final)
  }

  private skipComment(comment: Comment, text: string, from: number, final: boolean): number {
    const end = commentEnd(comment, text, from)
    this.comment = end < 0 ? comment : undefined
    if (end >= 0) return end
    if (comment === 'line') return text.length
    const problem = 'The file ends inside a comment. It may have been cut short.'
    if (final) throw new SheetliftError('truncated', problem, { offset: this.commentStart })
    // The last character may be the first of the closing mark.
    return Math.max(from, text.length - 1)
  }

  private open(isArray: boolean): void {
    if (this.outer.push(this.inArray) > this.limits.maxNesting) throw exceeded(this.limits, 'maxNesting')
    this.inArray = isArray
    this.expecting = isArray ? VALUE_OR_END : KEY_OR_END
    this.handler.enter(isArray)
  }

  private close(): void {
    this.inArray = this.outer.pop() as boolean
    this.handler.close()
    this.endValue()
    this.mayTakeComma = true
  }

  private endValue(): void {
    if (this.outer.length > 0) {
      this.expecting = COMMA_OR_END
      return
    }
    this.expecting = VALUE
    this.documents++
    this.mayTakeComma = false
    this.onLines = this.firstBreak < 0
    this.firstBreak = -1
  }

  private string(text: string, start: number, final: boolean): number {
    let escaped = false
    for (let index = start + 1; index < text.length; index++) {
      const code = text.charCodeAt(index)
      if (code === QUOTE) {
        this.checkLength(index - start - 1)
        const value = escaped ? this.unescaped(text.slice(start, index + 1), start) : text.slice(start + 1, index)
        if (this.expecting >= KEY) {
          this.handler.key(value)
          this.expecting = KEY_COLON
          return this.skipIf(text, index + 1, COLON, VALUE)
        }
        this.handler.scalar(value)
        this.endValue()
        return this.outer.length > 0 ? this.skipIf(text, index + 1, COMMA, this.inArray ? VALUE : KEY) : index + 1
      }
      if (code === BACKSLASH) {
        escaped = true
        index++
      } else if (code < SPACE) {
        const problem =
          code === LF || code === CR
            ? 'The line ends inside a string. Close the quote, or write the line break as \\n.'
            : `A string holds a control character, which must be written as ${JSON.stringify(text[index]).slice(1, -1)}.`
        throw this.fault('malformed', problem, index)
      }
    }
    if (final) throw this.fault('truncated', 'The file ends inside a string. It may have been cut short.', start)
    return UNFINISHED
  }

  /** A colon or comma nearly always follows a string at once, and taking it here saves a round of the main loop. */
  private skipIf(text: string, index: number, mark: number, thenExpecting: number): number {
    if (index >= text.length || text.charCodeAt(index) !== mark) return index
    this.expecting = thenExpecting
    return index + 1
  }

  private unescaped(literal: string, start: number): string {
    try {
      return JSON.parse(literal)
    } catch {
      let at = 0
      for (const match of literal.matchAll(/\\(["\\/bfnrt]|u[\da-fA-F]{4})?/g)) {
        at = match.index
        if (!match[1]) break
      }
      throw this.fault('malformed', 'A string has an invalid escape. Write a backslash as \\\\.', start + at)
    }
  }

  private word(text: string, start: number, final: boolean): number {
    let end = start + 1
    while (end < text.length && isWordCharacter(text.charCodeAt(end))) end++
    if (end === text.length && !final) return UNFINISHED
    if (end === text.length && this.outer.length > 0) this.checkEnd(end)
    this.checkLength(end - start)
    this.handler.scalar(this.literal(text.slice(start, end), start))
    this.endValue()
    return end
  }

  private literal(word: string, start: number): Scalar {
    if (NUMBER.test(word)) return numberOf(word)
    if (word === 'true' || word === 'false') return word === 'true'
    if (word === 'null') return null
    if (this.onLoose && NOT_FINITE.test(word)) {
      this.onLoose(word, this.base + start)
      return word
    }
    throw this.fault('malformed', `${excerpt(word)} is not valid JSON. Text must be in double quotes.`, start)
  }

  private checkEnd(index: number): void {
    if (this.outer.length > 0) {
      const inside = this.inArray ? 'an array' : 'an object'
      throw this.fault('truncated', `The file ends inside ${inside}. It may have been cut short.`, index)
    }
    if (this.documents === 0) {
      throw new SheetliftError('empty_file', 'The file is empty.', { position: { line: 1, column: 1 } })
    }
  }

  private unexpected(text: string, index: number): SheetliftError {
    const found = String.fromCodePoint(text.codePointAt(index) as number)
    const { expecting } = this
    let wanted = expecting >= KEY ? 'a key in double quotes' : 'a value'
    if (expecting === KEY_COLON) wanted = '":"'
    if (expecting === COMMA_OR_END) wanted = this.inArray ? '"," or "]"' : '"," or "}"'
    const afterComma = expecting === KEY || (expecting === VALUE && this.inArray)
    let hint = afterComma && ']}'.includes(found) ? ' Remove the comma before it.' : ''
    if (!this.onLoose && (found === '/' || found === '#')) hint = ' JSON has no comments.'
    if (found === '`') hint = ' Remove the Markdown code fence.'
    if (found === '\u00a0') hint = ' That is a no-break space.'
    return this.fault('malformed', `Invalid JSON: expected ${wanted} but found ${JSON.stringify(found)}.${hint}`, index)
  }

  private fault(code: 'malformed' | 'truncated', message: string, index: number): SheetliftError {
    // An unfinished line shows only on a later one, which is not the line to mend.
    if (this.onLines && this.firstBreak >= 0) {
      return new SheetliftError(code, 'Invalid JSON: the line ends before its value does.', { offset: this.firstBreak })
    }
    return new SheetliftError(code, message, { offset: this.base + index })
  }
}
