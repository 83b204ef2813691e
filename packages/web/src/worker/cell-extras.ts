import type { Message } from '@sheetlift/importer/browser'

/** Text, an element, or the index of a table to page through. It has no URL, so showing it can load nothing. */
export type Markup = string | MarkupElement | { table: number }

export interface MarkupElement {
  tag: string
  attributes: Record<string, string>
  children: Markup[]
}

export interface CellReview {
  key: string
  /** The value as it was written, which is what a correction starts from. */
  input: string
  basis: string
  messages: readonly Message[]
  isCorrected: boolean
  isLocked: boolean
}
