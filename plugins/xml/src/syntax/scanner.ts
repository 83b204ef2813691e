import { type ErrorCode, exceeded, excerpt, type ReadContext, SheetliftError, TokenBuffer } from '@sheetlift/core'
import { AttributeDefaults } from './attribute-defaults'
import { readDoctype } from './doctype'
import { Entities } from './entities'
import { XmlAttributes, type XmlHandler } from './handler'
import { withLineFeeds, withSpaces } from './line-ends'
import { isSpace, NameReader, standsAt } from './names'

const SPACE = 0x20
const BANG = 0x21
const DOUBLE_QUOTE = 0x22
const AMPERSAND = 0x26
const SINGLE_QUOTE = 0x27
const SLASH = 0x2f
const LESS_THAN = 0x3c
const EQUALS = 0x3d
const GREATER_THAN = 0x3e
const QUESTION_MARK = 0x3f

export const NEED_MORE = -1
/** Up to this many attributes, comparing each pair beats building a set. */
const FEW_ATTRIBUTES = 24
/** Not every attribute becomes a column, so a low `maxColumns` does not bound a tag. */
const MANY_ATTRIBUTES = 20_000

/** A streaming XML tokenizer that checks that the document is well formed. */
export class XmlScanner extends TokenBuffer {
  private readonly entities: Entities
  private readonly names = new NameReader()
  private readonly attributes = new XmlAttributes()
  protected readonly openNames: string[] = []
  private defaults?: AttributeDefaults = undefined
  sawRoot = false
  /** What ends the comment or processing instruction being skipped. */
  private skipUntil = ''
  private skipStart = 0
  protected strayTextAt = -1

  constructor(
    protected readonly handler: XmlHandler,
    protected readonly context: ReadContext,
  ) {
    super(context.limits)
    this.entities = new Entities(context, (code, message, count) =>
      context.warn(code, message, { offset: this.offset, count }),
    )
  }

  protected scan(text: string, final: boolean): number {
    let index = 0
    while (index < text.length) {
      this.tokenStart = index
      if (this.skipUntil) {
        const close = text.indexOf(this.skipUntil, index)
        if (close < 0) {
          index = Math.max(index, text.length - 2)
          break
        }
        index = close + this.skipUntil.length
        this.skipUntil = ''
        continue
      }
      const next =
        text.charCodeAt(index) === LESS_THAN ? this.scanMarkup(text, index) : this.scanText(text, index, final)
      if (next === NEED_MORE) break
      index = next
    }
    if (final) this.checkComplete(text, index)
    return index
  }

  private scanText(text: string, start: number, final: boolean): number {
    let index = start
    while (index < text.length && isSpace(text.charCodeAt(index))) index++
    if (this.openNames.length === 0) return this.scanOutsideRoot(text, index)
    if (index < text.length && text.charCodeAt(index) === LESS_THAN) {
      this.checkLength(index - start)
      this.handler.space(text, start, index)
      return index
    }
    const end = text.indexOf('<', index)
    if (end < 0) return final ? text.length : NEED_MORE
    this.checkLength(end - start)
    const written = text.slice(start, end)
    this.handler.text(isPlain(text, start, end) ? written : this.entities.decode(withLineFeeds(written)))
    return end
  }

  private scanOutsideRoot(text: string, start: number): number {
    const next = text.indexOf('<', start)
    const end = next < 0 ? text.length : next
    // Old systems pad a file, or end it with Ctrl-Z.
    const stray = text.slice(start, end).search(/[^\s\p{Cc}]/u)
    if (stray >= 0 && this.sawRoot)
      throw this.error('malformed', 'There is text after the root element.', start + stray)
    if (stray >= 0 && this.strayTextAt < 0) this.strayTextAt = this.base + start + stray
    return end
  }

  protected scanMarkup(text: string, start: number): number {
    if (start + 1 >= text.length) return NEED_MORE
    const second = text.charCodeAt(start + 1)
    if (second === SLASH) return this.scanEndTag(text, start)
    if (second === BANG || second === QUESTION_MARK) return this.scanDeclaration(text, start)
    return this.scanStartTag(text, start)
  }

  private scanStartTag(text: string, start: number): number {
    const { attributes, names, openNames, handler } = this
    const name = names.read(text, start + 1)
    if (name === '') throw this.error('malformed', 'A "<" starts no tag. In text it must be written "&lt;".', start)
    let index = names.end
    attributes.length = 0
    let encoded = false
    for (;;) {
      while (index < text.length && isSpace(text.charCodeAt(index))) index++
      if (index >= text.length) return NEED_MORE
      const code = text.charCodeAt(index)
      if (code === GREATER_THAN || code === SLASH) break
      const attribute = names.read(text, index)
      const quote = this.findQuote(text, names.end, name, attribute)
      const close = quote < 0 ? -1 : text.indexOf(text.charCodeAt(quote) === DOUBLE_QUOTE ? '"' : "'", quote + 1)
      if (close < 0) return NEED_MORE
      encoded ||= !isPlain(text, quote + 1, close)
      attributes.add(attribute, text.slice(quote + 1, close))
      if (attributes.length > MANY_ATTRIBUTES && attributes.length > this.limits.maxColumns) {
        throw exceeded(this.limits, 'maxColumns')
      }
      index = close + 1
    }
    const empty = text.charCodeAt(index) === SLASH
    if (empty && ++index >= text.length) return NEED_MORE
    if (text.charCodeAt(index) !== GREATER_THAN)
      throw this.error('malformed', `The tag <${excerpt(name)}> has a stray "/".`, index - 1)

    this.checkLength(index - start)
    if (this.defaults?.addTo(name, attributes) || encoded) this.decodeAttributes()
    if (attributes.length > 1) this.checkDistinct(name)
    if (openNames.length === 0) this.checkRoot(name)
    if (openNames.length >= this.limits.maxNesting) throw exceeded(this.limits, 'maxNesting')
    handler.open(name, attributes)
    if (empty) handler.close()
    else openNames.push(name)
    return index + 1
  }

  /** The index of the quote that opens an attribute's value. */
  private findQuote(text: string, nameEnd: number, element: string, attribute: string): number {
    let sawEquals = false
    for (let index = nameEnd; index < text.length; index++) {
      const code = text.charCodeAt(index)
      if (sawEquals && (code === DOUBLE_QUOTE || code === SINGLE_QUOTE)) return index
      if (code === EQUALS && !sawEquals && attribute !== '') sawEquals = true
      else if (!isSpace(code)) {
        const fault = attribute
          ? `The attribute ${excerpt(attribute)} has no quoted value`
          : `"${text[index]}" is out of place`
        throw this.error('malformed', `${fault} in the tag <${excerpt(element)}>.`, index)
      }
    }
    return NEED_MORE
  }

  private decodeAttributes(): void {
    const { values, length } = this.attributes
    for (let index = 0; index < length; index++) {
      if (isPlain(values[index], 0, values[index].length)) continue
      values[index] = this.entities.decode(withSpaces(values[index]))
    }
  }

  private checkDistinct(element: string): void {
    const { names, length } = this.attributes
    const seen = length > FEW_ATTRIBUTES ? new Set<string>() : undefined
    for (let index = 0; index < length; index++) {
      const name = names[index]
      let repeated = seen !== undefined && seen.size === seen.add(name).size
      for (let earlier = 0; !seen && earlier < index; earlier++) repeated ||= names[earlier] === name
      if (repeated)
        throw this.error('malformed', `The tag <${excerpt(element)}> has the attribute ${excerpt(name)} twice.`)
    }
  }

  private checkRoot(name: string): void {
    if (this.sawRoot) {
      throw this.error('malformed', `<${excerpt(name)}> is a second root element. Wrap the records in one element.`)
    }
    if (this.strayTextAt >= 0) {
      throw this.error('malformed', 'There is text before the root element.', this.strayTextAt - this.base)
    }
    this.sawRoot = true
  }

  private scanEndTag(text: string, start: number): number {
    const { openNames } = this
    const expected = openNames.length > 0 ? openNames[openNames.length - 1] : ''
    let end = start + 2 + expected.length
    if (
      end >= text.length ||
      text.charCodeAt(end) !== GREATER_THAN ||
      !standsAt(text, start + 2, expected) ||
      !expected
    ) {
      end = text.indexOf('>', start)
      if (end < 0) return NEED_MORE
      const found = text.slice(start + 2, end).trimEnd()
      if (found !== expected || !expected) {
        const open = expected ? `the open element <${excerpt(expected)}>` : 'any open element'
        throw this.error('malformed', `The end tag </${excerpt(found)}> does not match ${open}.`)
      }
    }
    openNames.pop()
    this.handler.close()
    return end + 1
  }

  private scanDeclaration(text: string, start: number): number {
    const opening = text.slice(start, start + 9)
    if (opening.startsWith('<!--')) return this.skip('-->', start + 4)
    if (opening.length < 9 && !opening.includes('>')) return NEED_MORE
    if (opening[1] === '?') {
      if (/^<\?xml\s/.test(opening) && this.offset > 0 && !this.sawRoot) {
        const message = 'The XML declaration is not at the very start of the file.'
        this.context.warn('late_declaration', message, { offset: this.offset })
      }
      return this.skip('?>', start + 2)
    }
    if (opening === '<![CDATA[' && this.openNames.length > 0) {
      const close = text.indexOf(']]>', start + 9)
      if (close < 0) return NEED_MORE
      this.checkLength(close - start - 9)
      this.handler.text(withLineFeeds(text.slice(start + 9, close)))
      return close + 3
    }
    if (opening.toUpperCase() === '<!DOCTYPE' && !this.sawRoot) return this.scanDoctype(text, start + 9)
    throw this.error('malformed', '"<!" starts no comment, CDATA section or DOCTYPE that may stand here.')
  }

  private scanDoctype(text: string, start: number): number {
    const doctype = readDoctype(text, start)
    if (!doctype) return NEED_MORE
    for (const entity of doctype.entities) this.entities.declare(...entity)
    for (const declaration of doctype.defaults) {
      this.defaults ??= new AttributeDefaults(this.context)
      this.defaults.declare(...declaration)
    }
    return doctype.end
  }

  private skip(terminator: string, from: number): number {
    this.skipUntil = terminator
    this.skipStart = this.offset
    return from
  }

  private checkComplete(text: string, used: number): void {
    const { openNames, skipUntil } = this
    const cutShort = (inside: string, index: number): SheetliftError =>
      this.error('truncated', `The file ends inside ${inside} that is never closed. It may be cut short.`, index)
    if (skipUntil) throw cutShort(skipUntil === '-->' ? 'a comment' : 'a declaration', this.skipStart - this.base)
    if (used < text.length) throw cutShort(text.startsWith('<![', used) ? 'a CDATA section' : 'a tag', used)
    if (openNames.length > 0) throw cutShort(`an element <${excerpt(openNames[openNames.length - 1])}>`, used)
  }

  private error(code: ErrorCode, message: string, index = this.tokenStart): SheetliftError {
    return new SheetliftError(code, message, { offset: this.base + index })
  }
}

/** No reference, tab or line end. */
function isPlain(text: string, start: number, end: number): boolean {
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index)
    if (code <= AMPERSAND && (code === AMPERSAND || code < SPACE)) return false
  }
  return true
}
