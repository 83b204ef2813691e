import { decodeAttribute } from './entities'

const DOUBLE_QUOTE = 0x22
const SINGLE_QUOTE = 0x27
const SLASH = 0x2f
const COLON = 0x3a
const LESS_THAN = 0x3c
const EQUALS = 0x3d
const GREATER_THAN = 0x3e

/** Further ones are passed over, so that a tag takes no more memory than its text. */
const MOST_ATTRIBUTES = 10_000

export const isSpace = (code: number): boolean =>
  code <= 0x20 && (code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d || code === 0x0c)

/** The attributes of the current tag, as positions in the text. A value becomes a string only when asked for. */
export class Attributes {
  selfClosing = false
  /** A name holds a quote or a `<`, as happens when a quote or a `>` is missing. */
  malformed = false
  private text = ''
  /** `name start, name end, value start, value end` of each. */
  private readonly bounds: number[] = []
  private length = 0

  get any(): boolean {
    return this.length > 0
  }

  clear(): void {
    this.length = 0
    this.selfClosing = this.malformed = false
  }

  /** Reads from the end of a tag's name. Returns the index after `>`, or -1 if the text ends first. */
  read(text: string, from: number): number {
    const end = text.length
    this.text = text
    for (let index = from; index < end; ) {
      let code = text.charCodeAt(index)
      if (code === GREATER_THAN) return index + 1
      this.selfClosing = code === SLASH
      if (this.selfClosing || isSpace(code)) {
        index++
        continue
      }
      const nameStart = index
      for (;;) {
        if (code === LESS_THAN || code === DOUBLE_QUOTE || code === SINGLE_QUOTE) this.malformed = true
        if (++index === end) break
        code = text.charCodeAt(index)
        if (code === EQUALS || code === GREATER_THAN || code === SLASH || isSpace(code)) break
      }
      const nameEnd = index
      while (index < end && isSpace(text.charCodeAt(index))) index++
      if (index === end || text.charCodeAt(index) !== EQUALS) {
        this.add(nameStart, nameEnd, 0, 0)
        continue
      }
      do index++
      while (index < end && isSpace(text.charCodeAt(index)))
      if (index === end) break
      code = text.charCodeAt(index)
      if (code === DOUBLE_QUOTE || code === SINGLE_QUOTE) {
        const close = text.indexOf(code === DOUBLE_QUOTE ? '"' : "'", index + 1)
        if (close < 0) break
        this.add(nameStart, nameEnd, index + 1, close)
        index = close + 1
      } else {
        const valueStart = index
        while (index < end && text.charCodeAt(index) !== GREATER_THAN && !isSpace(text.charCodeAt(index))) index++
        this.add(nameStart, nameEnd, valueStart, index)
      }
    }
    return -1
  }

  /** `name` is in lower-case letters. */
  has(name: string): boolean {
    return this.indexOf(name) >= 0
  }

  get(name: string): string | undefined {
    const index = this.indexOf(name)
    if (index < 0) return undefined
    const value = this.text.slice(this.bounds[index + 2], this.bounds[index + 3])
    return value.includes('&') ? decodeAttribute(value) : value
  }

  /** Visits each `xmlns:prefix="uri"`. */
  forEachNamespace(visit: (prefix: string, uri: string) => void): void {
    const { bounds, text } = this
    for (let index = 0; index < this.length; index += 4) {
      const colon = bounds[index] + 'xmlns'.length
      if (text.charCodeAt(colon) !== COLON || !text.startsWith('xmlns', bounds[index])) continue
      visit(text.slice(colon + 1, bounds[index + 1]).toLowerCase(), text.slice(bounds[index + 2], bounds[index + 3]))
    }
  }

  /** Whether `hidden` or an inline `display:none` hides the element. */
  get hide(): boolean {
    if (this.length === 0) return false
    const style = this.get('style')
    const display = style !== undefined && /display/i.test(style) ? displayOf(style) : undefined
    return display === undefined ? this.has('hidden') : display === 'none'
  }

  /** By the standard's rules for non-negative integers: `2px` is 2. */
  integer(name: string): number | undefined {
    const value = this.get(name)
    const number = value === undefined ? Number.NaN : Number.parseInt(value, 10)
    return number >= 0 ? number : undefined
  }

  private add(nameStart: number, nameEnd: number, valueStart: number, valueEnd: number): void {
    const { bounds, length } = this
    if (length === 4 * MOST_ATTRIBUTES) return
    bounds[length] = nameStart
    bounds[length + 1] = nameEnd
    bounds[length + 2] = valueStart
    bounds[length + 3] = valueEnd
    this.length = length + 4
  }

  private indexOf(name: string): number {
    const { bounds, text } = this
    for (let index = 0; index < this.length; index += 4) {
      const start = bounds[index]
      if (bounds[index + 1] - start !== name.length) continue
      let same = 0
      while (same < name.length && (text.charCodeAt(start + same) | 0x20) === name.charCodeAt(same)) same++
      if (same === name.length) return index
    }
    return -1
  }
}

/** The last declaration wins, unless an earlier one is important. */
function displayOf(style: string): string | undefined {
  let display: string | undefined
  for (const declaration of style.split(';')) {
    const found = /^display\s*:\s*([a-z-]+)\s*(!\s*important)?/i.exec(declaration.trim())
    if (!found) continue
    display = found[1].toLowerCase()
    if (found[2]) break
  }
  return display
}
