import { TokenBuffer } from '@sheetlift/core'
import { Attributes, isSpace } from './attributes'
import { endOfTidyText } from './cell-text'
import { HtmlPrefixes } from './prefixes'
import { CELL, PACKED_LENGTH, RADIX, RAW_TEXT, type Tag, TagTable } from './tags'

export interface TokenHandler {
  /** Entities are not yet decoded, and never cut in two. */
  text(text: string, start: number, end: number): void
  /** The content of a raw text element, or of a CDATA section when there is no `tag`. */
  rawText(tag: Tag | undefined, text: string): void
  startTag(tag: Tag, attributes: Attributes): void
  endTag(tag: Tag): void
  /** A start tag, text that is the value as it stands, and the end tag. If declined, they come one by one. */
  wholeCell(tag: Tag, attributes: Attributes, value: string): boolean
  /** The current token is markup to a browser, but probably holds text. */
  swallowedText(): void
  /** `unclosed` names what was still open, and starts at `offset`. */
  endOfFile(unclosed: string | undefined, offset: number): void
}

const BANG = 0x21
const AMPERSAND = 0x26
const SLASH = 0x2f
const LESS_THAN = 0x3c
const GREATER_THAN = 0x3e
const QUESTION_MARK = 0x3f
const LETTER_T = 0x74

const NEED_MORE = -1
const LONGEST_ENTITY = 40
/** Longer than any of the terminators below. */
const TERMINATOR_ROOM = 12

const isLetter = (code: number): boolean => (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a

const CELL_END_LENGTH = '</td>'.length

/** Whether the `<` at `index` starts `</td>` or `</th>`, whichever has `lastLetter`. */
const isCellEndTag = (text: string, index: number, lastLetter: number): boolean =>
  index + CELL_END_LENGTH <= text.length &&
  text.charCodeAt(index + 1) === SLASH &&
  (text.charCodeAt(index + 2) | 0x20) === LETTER_T &&
  text.charCodeAt(index + 3) === lastLetter &&
  text.charCodeAt(index + 4) === GREATER_THAN

/** A stretch that runs to a terminator and is never held whole: a comment, a script, a CDATA section. */
interface Stretch {
  kind: 'comment' | 'cdata' | 'raw'
  name: string
  terminator: RegExp
  offset: number
  tag?: Tag
}

const COMMENT_END = /--!?>/g
const BOGUS_COMMENT_END = />/g
const CDATA_END = /\]\]>/g
const NEVER = /(?!)/g
// After `<!--`, a script may write `<script>…</script>` without ending itself.
const SCRIPT_END = /<\/script[\s/>]|<!(?=--)/gi
const ESCAPED_SCRIPT_END = /<\/?script[\s/>]|-->/gi
const INNER_SCRIPT_END = /<\/script[\s/>]|-->/gi

/** The HTML standard's tokenizer, cut down to what tables need. */
export class HtmlScanner extends TokenBuffer {
  readonly tags = new TagTable()
  readonly prefixes = new HtmlPrefixes(this.tags)
  handler!: TokenHandler
  /** XHTML has CDATA sections, and `<script/>` ends itself. */
  xhtml = false
  /** Where in the file the current start tag ends. */
  tagEnd = 0
  private readonly attributes = new Attributes()
  private readonly svg = this.tags.named('svg')
  private stretch?: Stretch
  private current = ''
  private keepFrom = -1
  private kept = ''

  /** Keeps the file's text from `offset` on for `source`, or none from -1. */
  keepSource(offset: number): void {
    this.keepFrom = offset
    this.kept = ''
  }

  /** The kept text from `offset` up to the current token. */
  source(offset: number): string {
    const earlier = offset < this.base ? this.kept.slice(offset - this.keepFrom) : ''
    return earlier + this.current.slice(Math.max(0, offset - this.base), this.tokenStart)
  }

  protected scan(text: string, final: boolean): number {
    this.current = text
    const used = this.scanTokens(text, final)
    if (final) {
      this.tokenStart = used
      const cutTag = used < text.length ? 'tag' : undefined
      this.handler.endOfFile(this.stretch?.name ?? cutTag, this.stretch?.offset ?? this.offset)
    } else if (this.keepFrom >= 0) {
      this.kept += text.slice(Math.max(0, this.keepFrom - this.base), used)
      this.checkLength(this.kept.length)
    }
    return used
  }

  private scanTokens(text: string, final: boolean): number {
    const { handler } = this
    const end = text.length
    let index = 0
    while (index < end) {
      this.tokenStart = index
      if (this.stretch) {
        const next = this.scanStretch(this.stretch, text, index, final)
        if (next === NEED_MORE) return this.tokenStart
        index = next
      } else if (text.charCodeAt(index) === LESS_THAN) {
        const next = this.scanMarkup(text, index, final)
        if (next === NEED_MORE) return index
        index = next
      } else {
        const next = text.indexOf('<', index)
        const stop = next >= 0 ? next : final ? end : beforeCutEntity(text, index)
        if (stop > index) handler.text(text, index, stop)
        if (next < 0) return stop
        index = next
      }
    }
    return index
  }

  private scanMarkup(text: string, start: number, final: boolean): number {
    const room = text.length - start
    const second = room > 1 ? text.charCodeAt(start + 1) : 0
    if (isLetter(second)) return this.scanTag(text, start + 1, false)
    if (second === SLASH && room > 2 && isLetter(text.charCodeAt(start + 2))) return this.scanTag(text, start + 2, true)
    if (room < TERMINATOR_ROOM && !final) return NEED_MORE
    if (second === BANG || second === QUESTION_MARK || (second === SLASH && room > 2))
      return this.openComment(text, start)
    this.handler.text(text, start, start + 1)
    return start + 1
  }

  private scanTag(text: string, nameStart: number, closing: boolean): number {
    const { attributes } = this
    let index = nameStart
    let key = 0
    let code = 0
    for (; index < text.length; index++) {
      code = text.charCodeAt(index)
      if (code === GREATER_THAN || code === SLASH || isSpace(code)) break
      if (key < 0 || index - nameStart === PACKED_LENGTH) key = -1
      else if (isLetter(code)) key = key * RADIX + (code & 0x1f)
      else key = code >= 0x30 && code <= 0x39 ? key * RADIX + code - 0x30 + 27 : -1
    }
    attributes.clear()
    const next = code === GREATER_THAN ? index + 1 : attributes.read(text, index)
    if (next < 0) return NEED_MORE
    this.checkLength(next - this.tokenStart)
    const written = this.tags.find(key, text, nameStart, index)
    const tag = key < 0 && written.prefix ? this.unprefixed(written) : written
    if (tag.malformed || (attributes.malformed && text.slice(index, next).includes('<'))) this.handler.swallowedText()
    if (closing) {
      this.handler.endTag(tag)
      return next
    }
    if (tag.role === CELL) {
      const end = endOfTidyText(text, next)
      const isWhole = end >= 0 && isCellEndTag(text, end, text.charCodeAt(nameStart + 1))
      if (isWhole && this.handler.wholeCell(tag, attributes, text.slice(next, end))) return end + CELL_END_LENGTH
    }
    this.tagEnd = this.base + next
    if (tag.role === RAW_TEXT) {
      if (attributes.selfClosing && (this.xhtml || this.svg.innermost >= 0 || tag.name === 'title')) return next
      this.stretch = { kind: 'raw', name: `<${tag.name}>`, terminator: endOf(written), offset: this.offset, tag }
    }
    this.handler.startTag(tag, attributes)
    return next
  }

  private unprefixed(written: Tag): Tag {
    this.prefixes.declare(this.attributes)
    const tag = this.prefixes.resolve(written)
    if (tag) this.xhtml = true
    return tag ?? written
  }

  private openComment(text: string, start: number): number {
    const { offset } = this
    if (text.startsWith('<!--', start)) {
      if (text.startsWith('>', start + 4)) return start + 5
      if (text.startsWith('->', start + 4)) return start + 6
      this.stretch = { kind: 'comment', name: 'comment', terminator: COMMENT_END, offset }
      return start + 4
    }
    if (text.startsWith('<![CDATA[', start)) {
      if (this.xhtml || this.svg.innermost >= 0) {
        this.stretch = { kind: 'cdata', name: 'CDATA section', terminator: CDATA_END, offset }
        return start + 9
      }
      this.handler.swallowedText()
    }
    this.stretch = { kind: 'comment', name: 'declaration', terminator: BOGUS_COMMENT_END, offset }
    return start + 2
  }

  private scanStretch(stretch: Stretch, text: string, start: number, final: boolean): number {
    const { terminator, kind } = stretch
    terminator.lastIndex = start
    const found = terminator.exec(text)
    let stop = found ? found.index : final ? text.length : Math.max(start, text.length - TERMINATOR_ROOM)
    if (!found && !final && kind !== 'comment') stop = beforeCutEntity(text.slice(0, stop), start)
    if (!found && stop > start && text[stop - 1] === '\r' && !final) stop--
    if (kind !== 'comment' && stop > start) this.handler.rawText(stretch.tag, text.slice(start, stop))
    if (!found) {
      this.tokenStart = stop
      return NEED_MORE
    }
    const inScript = nextScriptState(terminator, found[0])
    if (inScript) stretch.terminator = inScript
    else this.stretch = undefined
    // A raw text element's end tag is read as any other.
    return kind === 'raw' && !inScript ? stop : stop + found[0].length
  }
}

const rawTextEnds = new Map<string, RegExp>([
  ['script', SCRIPT_END],
  ['plaintext', NEVER],
])

function endOf({ name, prefix }: Tag): RegExp {
  const end = rawTextEnds.get(name) ?? new RegExp(`</${name}[\\s/>]`, 'gi')
  // Prefixes are the file's choice, so keeping their patterns would have no bound.
  if (!prefix) rawTextEnds.set(name, end)
  return end
}

function nextScriptState(state: RegExp, found: string): RegExp | undefined {
  const isEndTag = found[1] === '/'
  if (state === SCRIPT_END) return isEndTag ? undefined : ESCAPED_SCRIPT_END
  if (state === ESCAPED_SCRIPT_END) return isEndTag ? undefined : found === '-->' ? SCRIPT_END : INNER_SCRIPT_END
  if (state === INNER_SCRIPT_END) return isEndTag ? ESCAPED_SCRIPT_END : SCRIPT_END
  return undefined
}

/** The end of `text`, or the start of an entity that the next chunk may complete. */
function beforeCutEntity(text: string, start: number): number {
  for (let index = text.length - 1; index >= Math.max(start, text.length - LONGEST_ENTITY); index--) {
    if (text.charCodeAt(index) === AMPERSAND) return index
  }
  return text.length
}
