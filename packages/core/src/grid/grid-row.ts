import type { Row, Value } from '../model'
import { detach, foldWhiteSpace } from '../strings'
import { type CellKind, kindOf } from './cell-kind'
import { FROM_ABOVE, FROM_LEFT, isFigure, isFilled, lastFilled, OWN, type RowShape, textOf } from './row-shape'

/** A row that is not blank, as the rules see it. It stands for itself and for the like rows directly below it. */
export class GridRow {
  /** How many rows it stands for. */
  count = 1
  /** How many slots those rows spell out together. */
  slots: number
  /** Filled cells that start in this row. */
  readonly cells: number
  /** Slots that filled cells cover, and the first and last of them. */
  readonly covered: number
  readonly first: number
  readonly last: number
  private knownKinds?: CellKind[]

  constructor(
    /** As the file counts, from 1. */
    readonly number: number,
    /** Its place among the stored rows, from 0. */
    readonly index: number,
    readonly values: Row,
    readonly shape: RowShape = {},
  ) {
    const { origins } = shape
    let cells = 0
    let covered = 0
    let first = -1
    let last = -1
    for (let slot = 0; slot < values.length; slot++) {
      if (origins === undefined || (origins[slot] ?? OWN) === OWN) {
        if (!isFilled(values[slot])) continue
        cells++
      }
      if (covered++ === 0) first = slot
      last = slot
    }
    this.slots = values.length
    this.cells = cells
    this.covered = covered
    this.first = first
    this.last = last
  }

  /** The number of the row below those that it stands for. */
  get end(): number {
    return this.number + this.count
  }

  /** The format marks it as a header. */
  get marked(): boolean {
    return Boolean(this.shape.inHead || this.shape.headerCells)
  }

  /** One cell alone, or one that spans the row, as a title or a note is. */
  get isLone(): boolean {
    return this.cells <= 1 && !this.shape.origins?.includes(FROM_ABOVE)
  }

  get hasFigure(): boolean {
    return this.values.some(isFigure)
  }

  /** What each slot holds. One that a cell spans from the left is blank. */
  get kinds(): CellKind[] {
    this.knownKinds ??= [...this.values].map((value, slot) =>
      this.origin(slot) === FROM_LEFT ? 'blank' : kindOf(value),
    )
    return this.knownKinds
  }

  origin(slot: number): number {
    return this.shape.origins?.[slot] ?? OWN
  }

  /** Whether it says what `other` says, white space aside. */
  repeats(other: GridRow): boolean {
    const { values } = this
    if (values[other.first] !== other.values[other.first] || lastFilled(values) > other.last) return false
    return other.values.every((value, slot) => value === values[slot] || folded(value) === folded(values[slot]))
  }

  /** Its cells for `metadata`, where one that spans stands once. */
  texts(values: Row = this.values): string[] {
    const texts = Array.from(values, (value, slot) => (this.origin(slot) === FROM_LEFT ? '' : detach(textOf(value))))
    return texts.slice(0, lastFilled(texts) + 1)
  }
}

const folded = (value: Value | undefined): string => foldWhiteSpace(textOf(value))
