import type { Row, Value } from '../model'

/** How a slot came by its value: it is the cell's own, or a filled cell spans it from the left or from above. */
export const OWN = 0
export const FROM_LEFT = 1
export const FROM_ABOVE = 2

/** The cells of a line such as `Account, 123`. */
export const LABEL_AND_VALUE = 2

/** What the format says about a row, beyond its values. */
export interface RowShape {
  /** The row stands in the format's header section. */
  inHead?: boolean
  /** The row is made of header cells. */
  headerCells?: boolean
  /** For each slot, `OWN`, `FROM_LEFT` or `FROM_ABOVE`. A missing entry is `OWN`. */
  origins?: number[]
  /** Characters into the text, so that a warning about the row can name its line. */
  offset?: number
}

export function isFilled(value: Value | undefined): boolean {
  if (typeof value !== 'string') return value !== undefined && value !== null
  if (value === '') return false
  const first = value.charCodeAt(0)
  const isVisibleAscii = first > 0x20 && first < 0x7f
  return isVisibleAscii || value.trim() !== ''
}

export function textOf(value: Value | undefined): string {
  return value === undefined || value === null ? '' : String(value)
}

export function lastFilled(values: Row): number {
  let index = values.length - 1
  while (index >= 0 && !isFilled(values[index])) index--
  return index
}

/** A number or a date, but not a year, which often names a column. */
export function isFigure(value: Value | undefined): boolean {
  return /^\s*(?!(19|20)\d\d\s*$)[-+($€£]{0,2}\d[\d.,:/ -]*(?:[%)]\s*|[^\S ]\s*)?$/.test(textOf(value))
}
