import { exceeded, excerpt, type ReadContext, SheetliftError } from '@sheetlift/core'
import { decodeHTMLStrict } from 'entities/decode'

const PREDEFINED = new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
])

const REFERENCE = /&(?:#\d+|#[xX][\da-fA-F]+|[^\s&;#<>=]{1,200});/y
/** Parts are joined in batches, so that millions of references do not each keep an object alive. */
const MOST_PARTS = 4096

/** Resolves references: the predefined ones, the DOCTYPE's within a budget, and HTML's as a repair. */
export class Entities {
  /** A declared entity's replacement text, or null for an external one. */
  private readonly declared = new Map<string, string | null>()
  private readonly expanded = new Map<string, string>()
  private readonly expanding = new Set<string>()
  private spent = 0

  constructor(
    private readonly context: ReadContext,
    private readonly warn: (code: string, message: string, count?: number) => void,
  ) {}

  declare(name: string, text: string | null): void {
    if (!this.declared.has(name)) this.declared.set(name, text)
  }

  decode(text: string): string {
    let decoded = ''
    let parts: string[] = []
    let length = 0
    let done = 0
    let bare = 0
    for (let index = text.indexOf('&'); index >= 0; index = text.indexOf('&', index + 1)) {
      REFERENCE.lastIndex = index
      if (!REFERENCE.test(text)) {
        bare++
        continue
      }
      const end = REFERENCE.lastIndex
      const name = text.slice(index + 1, end - 1)
      const value = PREDEFINED.get(name) ?? this.resolve(name)
      parts.push(text.slice(done, index), value)
      length += index - done + value.length
      done = end
      if (this.expanding.size > 0 && this.spent + length > this.context.limits.maxEntityExpansion) {
        throw exceeded(this.context.limits, 'maxEntityExpansion')
      }
      if (parts.length >= MOST_PARTS) {
        decoded += parts.join('')
        parts = []
      }
    }
    if (bare > 0) this.warn('bare_ampersand', 'An "&" that starts no reference was read as text.', bare)
    parts.push(text.slice(done))
    return decoded + parts.join('')
  }

  private resolve(name: string): string {
    const written = `&${name};`
    if (name[0] === '#') {
      const code = name[1] === 'x' || name[1] === 'X' ? Number.parseInt(name.slice(2), 16) : Number(name.slice(1))
      // Some exporters write a surrogate pair as two references, which join up again here.
      if (code > 0 && code <= 0x10ffff) return String.fromCodePoint(code)
    } else if (this.declared.has(name)) {
      return this.expand(name)
    } else {
      const known = decodeHTMLStrict(written)
      if (known !== written) {
        this.warn('html_entity', `${written} is not declared and was read as in HTML.`)
        return known
      }
    }
    this.warn('unknown_entity', `${excerpt(written)} is not a known reference and was kept as written.`)
    return written
  }

  private expand(name: string): string {
    const { limits } = this.context
    const source = this.declared.get(name)
    if (typeof source !== 'string') {
      this.warn('external_entity', `&${name}; is an external entity. It was not fetched and reads as empty.`)
      return ''
    }
    let text = this.expanded.get(name)
    if (text === undefined) {
      if (this.expanding.has(name)) throw new SheetliftError('malformed', `The entity &${name}; refers to itself.`)
      if (this.expanding.size >= limits.maxNesting) throw exceeded(limits, 'maxNesting')
      if (source.includes('<')) this.warn('markup_in_entity', `The markup in &${name}; was read as text.`)
      this.expanding.add(name)
      text = this.decode(source)
      this.expanding.delete(name)
      this.expanded.set(name, text)
    }
    if (this.expanding.size === 0) this.spent += text.length
    if (this.spent > limits.maxEntityExpansion) throw exceeded(limits, 'maxEntityExpansion')
    return text
  }
}
