import { TokenBuffer } from '@sheetlift/core'
import { Tokenizer, type TokenizerCallbacks } from 'htmlparser2'
import { Attributes } from './attributes'
import { endOfTidyText } from './cell-text'
import { CharCodes, lowerCased } from './char-codes'
import { beforeCutEntity } from './entities'
import { HtmlPrefixes } from './prefixes'
import { BOGUS_COMMENT, CDATA_SECTION, COMMENT, DELIMITER_ROOM, IN_TAG, rawTextState, type Stretch } from './stretches'
import { type Tag, TagTable } from './tags'
import type { TokenHandler } from './token-handler'

const CDATA_START = '<![CDATA['
const MOST_KNOWN_TAGS = 500
const NO_ATTRIBUTES = new Attributes()

/** A tag as the tokenizer read it. Its positions are those of its first place in the current text. */
interface KnownTag {
  written: Tag
  nameEnd: number
  attributes: Attributes
  isEnd: boolean
}

/** Whether `td>` or `th>`, whichever has `lastLetter`, stands at `index`. */
const namesCell = (text: string, index: number, lastLetter: number): boolean =>
  index + 'td>'.length <= text.length &&
  lowerCased(text.charCodeAt(index)) === CharCodes.LowerT &&
  text.charCodeAt(index + 1) === lastLetter &&
  text.charCodeAt(index + 2) === CharCodes.GreaterThan

/**
 * Turns htmlparser2's events into the standard's tokens. Where the two differ, the tokenizer is paused and started
 * again further on. A token that a chunk cuts off is read again with the next chunk.
 */
export class HtmlTokens extends TokenBuffer implements TokenizerCallbacks {
  readonly tags = new TagTable()
  readonly prefixes = new HtmlPrefixes(this.tags)
  handler!: TokenHandler
  /** XHTML has CDATA sections, and `<script/>` ends itself. */
  xhtml = false
  /** Where in the file the current start tag ends. */
  tagEnd = 0
  private readonly tokenizer = new Tokenizer({ decodeEntities: false }, this)
  private readonly attributes = new Attributes()
  private readonly svg = this.tags.named('svg')
  private readonly known = new Map<string, KnownTag>()
  private text = ''
  /** Where in `text` the tokenizer's positions count from. */
  private origin = 0
  private nameEnd = 0
  private written = this.svg
  private inEndTag = false
  private stretch?: Stretch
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
    return earlier + this.text.slice(Math.max(0, offset - this.base), this.tokenStart)
  }

  protected scan(text: string, final: boolean): number {
    this.text = this.attributes.text = text
    this.known.clear()
    const cut = beforeCutEntity(text)
    // In HTML, `<![CDATA[` starts a comment that ends at `>`. Spelled otherwise, the tokenizer takes it for one.
    const input = (final || text.includes('<', cut) ? text : text.slice(0, cut)).replaceAll('CDATA[', 'CDATA?')
    while (this.stretch ? this.readStretch(this.stretch, final) : this.readMarkup(input, final));
    if (final) {
      const { stretch } = this
      const cutTag = this.tokenStart < text.length ? 'tag' : undefined
      const unclosed = stretch?.tag ? `<${stretch.tag.name}>` : (stretch?.kind ?? cutTag)
      this.handler.endOfFile(unclosed, stretch?.offset ?? this.offset)
    } else if (this.keepFrom >= 0) {
      this.kept += text.slice(Math.max(0, this.keepFrom - this.base), this.tokenStart)
      this.checkLength(this.kept.length)
    }
    return this.tokenStart
  }

  /** Returns whether there is more to read in this text. */
  private readMarkup(input: string, final: boolean): boolean {
    const { tokenizer, text } = this
    while (!this.inEndTag && this.readKnownTag()) if (this.stretch) return true
    this.origin = this.tokenStart
    tokenizer.reset()
    if (this.inEndTag) {
      // The tokenizer ends `</td a=">">` at the first `>`. Without its slash, as a start tag, it is read rightly.
      this.origin++
      tokenizer.write('<')
    }
    tokenizer.write(input.slice(this.inEndTag ? this.tokenStart + '</'.length : this.tokenStart))
    if (!tokenizer.running) return true

    this.inEndTag = false
    // `</>` is dropped without an event.
    while (text.startsWith('</>', this.tokenStart)) this.tokenStart += '</>'.length
    const rest = text.slice(this.tokenStart)
    if (!final && rest.length < DELIMITER_ROOM) return false
    if (/^<(?:[!?]|\/[^a-z])/i.test(rest)) this.openComment()
    else if (this.isLongTagOutsideTables(rest)) this.open('tag', IN_TAG, '<')
    else if (rest === '<' || rest === '</') this.ontext(this.tokenStart - this.origin, text.length - this.origin)
    return this.stretch !== undefined
  }

  /** A table repeats a few tags, attributes and all. Looking one up is several times faster than tokenizing it again. */
  private readKnownTag(): boolean {
    const { text, tokenStart } = this
    const start = text.indexOf('<', tokenStart)
    const end = start < 0 ? 0 : text.indexOf('>', start) + 1
    const known = end > 0 && this.known.get(text.slice(start, end))
    if (!known) return false
    if (start > tokenStart) this.handler.text(text, tokenStart, start)
    this.tokenStart = start
    this.written = known.written
    this.nameEnd = known.nameEnd
    this.inEndTag = known.isEnd
    this.emitTag(end, known.attributes)
    return true
  }

  /** Such a tag, as an embedded image has, is no cell. It is passed over rather than held or refused. */
  private isLongTagOutsideTables(rest: string): boolean {
    return (
      rest.length > this.limits.maxCellLength && !this.handler.inTable && /^<(?!(?:[\w-]+:)?table\s)[a-z]/i.test(rest)
    )
  }

  /** Returns whether the stretch ended, or changed its state, in this text. */
  private readStretch(stretch: Stretch, final: boolean): boolean {
    const { text, tokenStart: start } = this
    const { state, kind, tag } = stretch
    state.end.lastIndex = start
    const found = state.end.exec(text)
    let stop = found?.index ?? text.length
    if (!found && !final) {
      stop = start + beforeCutEntity(text.slice(start, -DELIMITER_ROOM))
      if (stop > start && text[stop - 1] === '\r') stop--
    }
    if (stop > start && (tag || kind === 'CDATA section')) this.handler.rawText(tag, text.slice(start, stop))
    this.tokenStart = stop
    if (!found) return false
    const next = state.next?.(found[0])
    if (next) stretch.state = next
    else this.stretch = undefined
    // A raw text element's end tag is read as any other.
    if (next || !tag) this.tokenStart += found[0].length
    return true
  }

  private openComment(): void {
    const isCdata = this.text.startsWith(CDATA_START, this.tokenStart)
    if (this.text.startsWith('<!--', this.tokenStart)) this.open('comment', COMMENT, '<!--')
    else if (isCdata && this.inXml) this.open('CDATA section', CDATA_SECTION, CDATA_START)
    else {
      if (isCdata) this.handler.swallowedText()
      this.open('declaration', BOGUS_COMMENT, '<!')
    }
  }

  private open(kind: Stretch['kind'], state: Stretch['state'], opener: string, tag?: Tag): void {
    this.stretch = { kind, state, offset: this.offset, tag }
    this.tokenStart += opener.length
    this.tokenizer.pause()
  }

  private get inXml(): boolean {
    return this.xhtml || this.svg.innermost >= 0
  }

  private emitTag(next: number, attributes: Attributes): void {
    const { written, handler } = this
    const tag = written.prefix ? this.unprefixed(written, attributes) : written
    if (handler.inTable || tag.role === 'table') this.checkLength(next - this.tokenStart)
    if (tag.malformed) handler.swallowedText()
    if (this.inEndTag) handler.endTag(tag)
    else if (written.role === 'cell' && this.readWholeCells(tag, attributes, next)) return
    else if (!this.isEmptyRawText(tag, attributes)) {
      if (tag.role === 'rawText') this.open('raw text', rawTextState(written), '', tag)
      this.tagEnd = this.base + next
      handler.startTag(tag, attributes)
    }
    this.inEndTag = false
    this.tokenStart = next
  }

  /** `<script/>` has no content in XML. Nor has `<title/>` anywhere, or it would swallow the page. */
  private isEmptyRawText({ role, name }: Tag, { selfClosing }: Attributes): boolean {
    return role === 'rawText' && selfClosing && (this.inXml || name === 'title')
  }

  /**
   * Most cells are tidy text and an end tag, and many follow each other with no attributes. Such a run needs neither
   * the tokenizer nor a lookup.
   */
  private readWholeCells(tag: Tag, firstAttributes: Attributes, contentStart: number): boolean {
    const { text, handler } = this
    let attributes = firstAttributes
    const lastLetter = text.charCodeAt(this.nameEnd - 1)
    let start = contentStart
    do {
      const end = endOfTidyText(text, start)
      const isClosed = end >= 0 && text.charCodeAt(end + 1) === CharCodes.Slash && namesCell(text, end + 2, lastLetter)
      if (!isClosed || !handler.wholeCell(tag, attributes, text.slice(start, end))) break
      this.tokenStart = end + '</td>'.length
      this.tokenizer.pause()
      attributes = NO_ATTRIBUTES
      start = this.tokenStart + '<td>'.length
    } while (
      text.charCodeAt(this.tokenStart) === CharCodes.LessThan &&
      namesCell(text, this.tokenStart + 1, lastLetter)
    )
    return start > contentStart
  }

  private unprefixed(written: Tag, attributes: Attributes): Tag {
    this.prefixes.declare(attributes)
    const tag = this.prefixes.resolve(written)
    if (tag) this.xhtml = true
    return tag ?? written
  }

  ontext(start: number, end: number): void {
    this.tokenStart = this.origin + start
    this.handler.text(this.text, this.tokenStart, this.origin + end)
    this.tokenStart = this.origin + end
  }

  onopentagname(start: number, end: number): void {
    if (!this.inEndTag) this.tokenStart = this.origin + start - '<'.length
    this.nameEnd = this.origin + end
    this.written = this.tags.find(this.text, this.origin + start, this.nameEnd)
    this.attributes.clear()
  }

  onattribname(start: number, end: number): void {
    this.attributes.addName(this.origin + start, this.origin + end)
  }

  onattribdata(start: number, end: number): void {
    this.attributes.setValue(this.origin + start, this.origin + end)
  }

  onopentagend(end: number): void {
    const { attributes, written, nameEnd, known, inEndTag: isEnd } = this
    const next = this.origin + end + 1
    if (attributes.swallowText(nameEnd, next)) this.handler.swallowedText()
    else if (known.size < MOST_KNOWN_TAGS) {
      known.set(this.text.slice(this.tokenStart, next), { written, nameEnd, attributes: attributes.copy(), isEnd })
    }
    this.emitTag(next, attributes)
    // Where tags keep differing, as links do, the tokenizer is faster left running.
    if (known.size < MOST_KNOWN_TAGS) this.tokenizer.pause()
  }

  onselfclosingtag(end: number): void {
    this.attributes.selfClosing = this.text.charCodeAt(this.origin + end - 1) === CharCodes.Slash
    this.onopentagend(end)
  }

  onclosetag(start: number, end: number): void {
    this.tokenStart = this.origin + start - '</'.length
    this.inEndTag = true
    // An end tag with more than a name is left to `readMarkup`.
    if (this.text.charCodeAt(this.origin + end) === CharCodes.GreaterThan) {
      this.onopentagname(start, end)
      this.onopentagend(end)
    } else this.tokenizer.pause()
  }

  oncomment(start: number, end: number): void {
    this.tokenStart = this.text.lastIndexOf('<', this.origin + start - 1)
    if (this.text.startsWith(CDATA_START, this.tokenStart)) this.openComment()
    else this.tokenStart = this.origin + end + 1
  }

  ondeclaration(start: number, end: number): void {
    this.oncomment(start, end)
  }

  /** Keeps the tokenizer out of raw text, which depends on prefixes and on XHTML and is read as a stretch. */
  isInForeignContext = (): boolean => true

  onattribend(): void {}
  onattribentity(): void {}
  ontextentity(): void {}
  oncdata(): void {}
  onprocessinginstruction(): void {}
  onend(): void {}
}
