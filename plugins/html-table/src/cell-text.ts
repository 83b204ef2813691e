import { exceeded, type ReadContext } from '@sheetlift/core'
import { CharCodes } from './char-codes'
import { decodeText } from './entities'

const NO_GAP = 0
export const SPACE = 1
export const LINE_BREAK = 2

/** White space that is not already one plain space. The ideographic space is a character of its own width. */
const FOLDABLE = /[^\S\u3000]{2,}|[^\S \u3000]/g
const PIECES_PER_JOIN = 1024

/** Builds the text that a person sees in one cell. */
export class CellText {
  private text = ''
  /** What follows `text`. Joined in batches, because each `+` would keep a node in memory. */
  private pieces: string[] = []
  length = 0
  /** The first of the pieces that are raised, or -1. */
  private raisedFrom = -1
  private gap = NO_GAP
  /** Nothing at either end of `text` needs trimming. */
  private tidy = true
  private preformatted = false
  private endsInLineBreak = false
  /** The length of the text where raised, lowered or struck text last started or ended. */
  private seam = -1

  constructor(
    private readonly warn: (code: string, message: string) => void,
    private readonly context: ReadContext,
  ) {}

  /** Adds source text, with its entities and white space as written. */
  add(source: string, start: number, end: number): void {
    let from = start
    let to = end
    while (from < to && isBlank(source.charCodeAt(from))) from++
    if (from > start && this.gap === NO_GAP) this.gap = SPACE
    if (from === to) return
    while (isBlank(source.charCodeAt(to - 1))) to--
    if (isPlain(source, from, to)) this.append(source.slice(from, to))
    else this.addDecoded(this.decode(source.slice(from, to)))
    if (to < end) this.gap = SPACE
  }

  addDecoded(text: string): void {
    const folded = (text.includes('\0') ? text.replaceAll('\0', '') : text).replace(FOLDABLE, ' ')
    const words = folded.slice(folded.startsWith(' ') ? 1 : 0, folded.endsWith(' ') ? -1 : undefined)
    if (folded.startsWith(' ')) this.separate(SPACE)
    if (words === '') return
    this.append(words)
    this.tidy = false
    if (folded.endsWith(' ')) this.gap = SPACE
  }

  addPreformatted(text: string): void {
    const lines = withLineFeeds(text).replaceAll('\u00a0', ' ')
    if (lines === '') return
    if (this.text === '') this.preformatted = true
    if (lines.startsWith('\n')) this.gap = NO_GAP
    this.append(lines)
    this.tidy = false
    this.endsInLineBreak = lines.endsWith('\n')
  }

  decode(source: string): string {
    if (!source.includes('&')) return source
    const text = decodeText(source)
    if (text.includes('\ufffd') && text.split('\ufffd').length > source.split('\ufffd').length) {
      this.warn('invalid_character_reference', 'A character reference that names no character was read as U+FFFD.')
    }
    return text
  }

  /** A run of gaps counts as the widest of them. */
  separate(gap: number): void {
    if (gap > this.gap) this.gap = gap
  }

  /** Only their look tells the text before this point from the text after it. */
  markSeam(): void {
    this.seam = this.length
  }

  startRaised(): void {
    if (this.pieces.length > PIECES_PER_JOIN / 2) this.joinPieces()
    this.raisedFrom = this.pieces.length
  }

  /** Takes off what was added since `startRaised`, if it is a mark. Says whether it was. */
  dropRaised(isMark: (raised: string) => boolean): boolean {
    const raised = this.raisedFrom < 0 ? '' : this.pieces.slice(this.raisedFrom).join('')
    if (!isMark(raised.trim())) return false
    this.pieces.length = this.raisedFrom
    this.length -= raised.length
    if (/^\s/.test(raised)) this.separate(raised[0] === '\n' ? LINE_BREAK : SPACE)
    return true
  }

  clearSeam(): void {
    this.seam = -1
  }

  /** Returns the text and starts again. */
  take(): string {
    if (this.pieces.length > 0) this.joinPieces()
    const text = this.tidy ? this.text : trimmed(this.text, this.preformatted)
    this.text = ''
    this.length = 0
    this.seam = -1
    this.gap = NO_GAP
    this.tidy = true
    this.preformatted = false
    this.endsInLineBreak = false
    return text
  }

  private append(words: string): void {
    if (this.text === '') this.text = words
    else this.addPiece(words)
    this.length += words.length
    this.gap = NO_GAP
    this.endsInLineBreak = false
    if (this.length > this.context.limits.maxCellLength) throw exceeded(this.context.limits, 'maxCellLength')
  }

  private addPiece(words: string): void {
    if (this.gap !== NO_GAP && !this.endsInLineBreak) {
      this.pieces.push(this.gap === SPACE ? ' ' : '\n')
      this.length++
    } else if (this.seam === this.length) this.checkSeam(words)
    if (this.pieces.push(words) >= PIECES_PER_JOIN) this.joinPieces()
  }

  private checkSeam(after: string): void {
    const before = this.pieces.at(-1) ?? this.text
    if (!/\d/.test(before.slice(-1)) || !/^\d/.test(after)) return
    this.warn(
      'joined_digits',
      'Raised, lowered or struck digits were joined to the number beside them: 10² reads as 102.',
    )
  }

  private joinPieces(): void {
    this.text += this.pieces.join('')
    this.pieces = []
    this.raisedFrom = -1
  }
}

/** Unlike `replace`, this gives a flat string however many lines there are. */
export const withLineFeeds = (text: string): string => (text.includes('\r') ? text.split(/\r\n?/).join('\n') : text)

const isBlank = (code: number): boolean =>
  code === CharCodes.Space ||
  (code >= CharCodes.Tab && code <= CharCodes.CarriageReturn) ||
  code === CharCodes.NoBreakSpace

/** No entity, and no white space but single spaces: most cells, and they need no second look. */
function isPlain(source: string, from: number, to: number): boolean {
  for (let index = from; index < to; index++) {
    const code = source.charCodeAt(index)
    if (code > CharCodes.Ampersand) {
      if (code >= CharCodes.NoBreakSpace && mayBeSpace(code)) return false
    } else if (
      code < CharCodes.Space ||
      code === CharCodes.Ampersand ||
      (code === CharCodes.Space && source.charCodeAt(index + 1) === CharCodes.Space)
    ) {
      return false
    }
  }
  return true
}

/** Where text that needs no decoding, folding or trimming runs up to a `<`, or -1. */
export function endOfTidyText(source: string, from: number): number {
  let afterSpace = true
  for (let index = from; index < source.length; index++) {
    const code = source.charCodeAt(index)
    if (code === CharCodes.LessThan) return afterSpace && index > from ? -1 : index
    if (code > CharCodes.Ampersand) {
      if (code >= CharCodes.NoBreakSpace && mayBeSpace(code)) break
    } else if (code < CharCodes.Space || code === CharCodes.Ampersand || (code === CharCodes.Space && afterSpace)) break
    afterSpace = code === 0x20
  }
  return -1
}

/** Unicode's spaces past ASCII, with the punctuation that stands among them. */
const mayBeSpace = (code: number): boolean =>
  code === CharCodes.NoBreakSpace ||
  (code >= 0x2000 && code <= 0x205f) ||
  code === 0x3000 ||
  code === 0xfeff ||
  code === 0x1680

function trimmed(text: string, keepIndent: boolean): string {
  const isEdge = (index: number): boolean =>
    text.charCodeAt(index) === CharCodes.ZeroWidthSpace || text[index].trim() === ''
  let from = 0
  let to = text.length
  while (from < to && isEdge(to - 1)) to--
  while (from < to && isEdge(from)) from++
  return text.slice(keepIndent && from < to ? text.lastIndexOf('\n', from) + 1 : from, to)
}
