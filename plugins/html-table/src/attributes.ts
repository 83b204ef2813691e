import { CharCodes, lowerCased } from './char-codes'
import { decodeAttribute } from './entities'

/** Further ones are passed over, so that a tag takes no more memory than its text. */
const MOST_ATTRIBUTES = 10_000
/** Where its name starts and ends, and where its value does. */
const BOUNDS_EACH = 4

/** The attributes of the current tag, as positions in `text`. Of two with one name, the first counts. */
export class Attributes {
  selfClosing = false
  text = ''
  private readonly bounds: number[] = []
  private length = 0
  private full = false

  get any(): boolean {
    return this.length > 0
  }

  clear(): void {
    this.length = 0
    this.selfClosing = false
  }

  /** For attributes that are needed after the next tag. */
  copy(): Attributes {
    return Object.assign(new Attributes(), this, { bounds: this.bounds.slice(0, this.length) })
  }

  addName(start: number, end: number): void {
    const { bounds, length } = this
    this.full = length === BOUNDS_EACH * MOST_ATTRIBUTES
    if (this.full) return
    bounds[length] = start
    bounds[length + 1] = bounds[length + 2] = bounds[length + 3] = end
    this.length += BOUNDS_EACH
  }

  setValue(start: number, end: number): void {
    if (this.full) return
    this.bounds[this.length - 2] = start
    this.bounds[this.length - 1] = end
  }

  /** Whether a missing quote or `>` has drawn other markup in: there is a `<`, and a name holds one or a quote. */
  swallowText(start: number, end: number): boolean {
    const { bounds, text } = this
    const lessThan = this.any ? text.indexOf('<', start) : -1
    if (lessThan < 0 || lessThan >= end) return false
    for (let index = 0; index < this.length; index += BOUNDS_EACH) {
      if (/["'<]/.test(text.slice(bounds[index], bounds[index + 1]))) return true
    }
    return false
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
    for (let index = 0; index < this.length; index += BOUNDS_EACH) {
      const colon = bounds[index] + 'xmlns'.length
      if (text.charCodeAt(colon) !== CharCodes.Colon || !text.startsWith('xmlns', bounds[index])) continue
      visit(text.slice(colon + 1, bounds[index + 1]).toLowerCase(), text.slice(bounds[index + 2], bounds[index + 3]))
    }
  }

  /** Whether `hidden` or an inline `display:none` hides the element. */
  get hide(): boolean {
    if (this.length === 0) return false
    const { display } = this
    return display === undefined ? this.has('hidden') : display === 'none'
  }

  /** What the inline style sets it to. */
  get display(): string | undefined {
    const style = this.get('style')
    return style !== undefined && /display/i.test(style) ? displayOf(style) : undefined
  }

  private indexOf(name: string): number {
    const { bounds, text } = this
    for (let index = 0; index < this.length; index += BOUNDS_EACH) {
      const start = bounds[index]
      if (bounds[index + 1] - start !== name.length) continue
      let same = 0
      while (same < name.length && lowerCased(text.charCodeAt(start + same)) === name.charCodeAt(same)) same++
      if (same === name.length) return index
    }
    return -1
  }
}

/** The last declaration wins, unless an earlier one is important. */
export function displayOf(style: string): string | undefined {
  let display: string | undefined
  for (const declaration of style.split(';')) {
    const found = /^display\s*:\s*([a-z-]+)\s*(!\s*important)?/i.exec(declaration.trim())
    if (!found) continue
    display = found[1].toLowerCase()
    if (found[2]) break
  }
  return display
}
