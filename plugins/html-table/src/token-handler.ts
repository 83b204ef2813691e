import type { Attributes } from './attributes'
import type { Tag } from './tags'

export interface TokenHandler {
  readonly inTable: boolean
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
