/** What a cell mostly holds. */
export type Holding = 'text' | 'link' | 'control'

export interface SeenCell {
  text: string
  holds: Holding
  isHeader: boolean
}

/** A table with more rows is no page furniture, and its first rows say enough about it. */
const MOST_ROWS = 30

/** How a table stands in the page, and the cells of its first rows as they are written, without the empty ones. */
export class TableLook {
  readonly rows: SeenCell[][] = []
  isLong = false
  holdsTables = false
  /** Its text went to the cell around it. */
  isInCell = false
  private row: SeenCell[] = []

  constructor(
    readonly isHidden: boolean,
    readonly isPresentation: boolean,
    /** It has no attribute and stands in no table. */
    readonly isBare: boolean,
    /** The number of the table before it, when no text stands between the two. */
    readonly follows: number | undefined,
  ) {}

  addCell(text: string, holds: Holding, isHeader: boolean): void {
    if (!this.isLong && (text !== '' || holds === 'control')) this.row.push({ text, holds, isHeader })
  }

  endRow(): void {
    if (this.row.length === 0) return
    this.isLong = this.rows.push(this.row) > MOST_ROWS
    this.row = []
  }
}
