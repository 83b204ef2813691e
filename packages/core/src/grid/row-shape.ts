import type { Row, Value } from '../model'
import { foldWhiteSpace } from '../strings'

/** How a slot came by its value: it is the cell's own, or a filled cell spans it from the left or from above. */
export const OWN = 0
export const FROM_LEFT = 1
export const FROM_ABOVE = 2

/** What the format says about a row, beyond its values. Only the rows that may be the header need one. */
export interface RowShape {
  /** The row stands in the format's header section. */
  inHead?: boolean
  /** The row is made of header cells. */
  headerCells?: boolean
  /** For each slot, `OWN`, `FROM_LEFT` or `FROM_ABOVE`. A missing entry is `OWN`. */
  origins?: number[]
}

export function isFilled(value: Value | undefined): boolean {
  if (typeof value !== 'string') return value !== undefined && value !== null
  if (value === '') return false
  const first = value.charCodeAt(0)
  return (first > 0x20 && first < 0x7f) || value.trim() !== ''
}

export function textOf(value: Value | undefined): string {
  return value === undefined || value === null ? '' : String(value)
}

export function lastFilled(values: Row): number {
  let index = values.length - 1
  while (index >= 0 && !isFilled(values[index])) index--
  return index
}

/** A row near the top of a grid, with the counts that the header rules ask for. */
export class LeadingRow {
  /** Filled cells that start in this row. */
  readonly cells: number = 0
  /** Slots that filled cells cover. */
  readonly covered: number = 0
  readonly first: number = -1
  readonly last: number = -1
  private folded?: string[]

  constructor(
    /** As the file counts, from 1. */
    readonly number: number,
    readonly values: Row,
    readonly shape: RowShape,
    readonly stored: Row,
  ) {
    for (let slot = 0; slot < values.length; slot++) {
      if (this.origin(slot) === OWN) {
        if (!isFilled(values[slot])) continue
        this.cells++
      }
      this.covered++
      if (this.first < 0) this.first = slot
      this.last = slot
    }
  }

  get marked(): boolean {
    return Boolean(this.shape.inHead || this.shape.headerCells)
  }

  /** Whether the slot holds `value`, white space aside. */
  reads(slot: number, value: Value | undefined): boolean {
    this.folded ??= this.values.map((own) => foldWhiteSpace(textOf(own)))
    return (this.folded[slot] ?? '') === foldWhiteSpace(textOf(value))
  }

  origin(slot: number): number {
    return this.shape.origins?.[slot] ?? OWN
  }
}
