const MAX_COLSPAN = 1000
const MAX_ROWSPAN = 65534

/** By the standard's rules for non-negative integers: `2px` is 2. */
function spanOf(attribute: string | undefined): number {
  const span = attribute === undefined ? 1 : Number.parseInt(attribute, 10)
  return span >= 0 ? span : 1
}

export const columnSpan = (attribute?: string): number => Math.min(spanOf(attribute) || 1, MAX_COLSPAN)

/** `rowspan="0"` reaches to the end of the row group. */
export const rowSpan = (attribute?: string): number =>
  Math.min(spanOf(attribute), MAX_ROWSPAN) || Number.POSITIVE_INFINITY

/** The standard's algorithm for processing rows: the column in which each cell of one row group starts. */
export class Slots {
  private row = 0
  private column = 0
  /** For each column, the first row that no `rowspan` covers. */
  private readonly coveredUntil: number[] = []

  /** Where spans overlap, the standard lets the longest keep the column. `overlap` gives the span that does. */
  constructor(private readonly overlap: (earlier: number, later: number) => number = Math.max) {}

  /** Takes the slots of the row's next cell, and returns its column. */
  place(columns: number, rows: number): number {
    const { coveredUntil, row } = this
    let { column } = this
    while (column < coveredUntil.length && coveredUntil[column] > row) column++
    this.column = column + columns
    if (rows > 1) while (coveredUntil.length < this.column) coveredUntil.push(0)
    for (let slot = column; slot < this.column && slot < coveredUntil.length; slot++) {
      coveredUntil[slot] = this.overlap(coveredUntil[slot], row + rows)
    }
    return column
  }

  endRow(): void {
    this.row++
    this.column = 0
  }
}
