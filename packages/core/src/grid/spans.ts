import type { ReadContext } from '../context'
import { exceeded } from '../limits'
import { FROM_ABOVE, FROM_LEFT, OWN } from './row-shape'

/** A cell that covers more than one slot. */
export interface Span<Cell> {
  cell: Cell
  column: number
  columns: number
  /** Rows still to cover after the current one. */
  rowsLeft: number
}

export interface SpanOptions {
  /** Copy a value to the slots at its right. */
  across: boolean
  /** Copy a value to the slots below it. */
  down: boolean
}

/** A row with its spans filled in. A slot that nothing covers, or that gets no copy, is `undefined`. */
export interface PlacedRow<Cell> {
  cells: (Cell | undefined)[]
  origins: number[]
}

/** Fills the slots that merged cells cover, row by row, for any format that has them. */
export class SpanFiller<Cell> {
  private open: Span<Cell>[] = []

  constructor(
    private readonly context: ReadContext,
    private readonly options: SpanOptions,
    private readonly textOf: (cell: Cell) => string,
  ) {}

  /** Whether a span from an earlier row reaches the next one. */
  get active(): boolean {
    return this.open.length > 0
  }

  /** Ends every span, as the end of a row group does. */
  clear(): void {
    this.open = []
  }

  /**
   * `own` holds each cell of the row in the slot where it starts, and is filled in place. `starting` lists those that
   * span. A slot that has a cell keeps it, and nothing reaches past `width`.
   */
  fill(own: (Cell | undefined)[], starting: Span<Cell>[], width = Number.POSITIVE_INFINITY): PlacedRow<Cell> {
    const row: PlacedRow<Cell> = { cells: own, origins: [] }
    const stillOpen: Span<Cell>[] = []
    for (const span of this.open) {
      this.cover(row, span, width, FROM_ABOVE)
      if (--span.rowsLeft > 0) stillOpen.push(span)
    }
    for (const span of starting) {
      this.cover(row, span, width, FROM_LEFT)
      if (span.rowsLeft > 0) stillOpen.push(span)
    }
    this.open = stillOpen
    return row
  }

  private cover({ cells, origins }: PlacedRow<Cell>, span: Span<Cell>, width: number, origin: number): void {
    const { context, options } = this
    const text = this.textOf(span.cell)
    const start = origin === FROM_LEFT ? span.column + 1 : span.column
    const end = Math.min(span.column + span.columns, width)
    if (text === '') {
      context.addCells(origin === FROM_ABOVE ? 1 : 0)
      return
    }
    if (end > context.limits.maxColumns) throw exceeded(context.limits, 'maxColumns')
    context.addCells(Math.max(0, end - start), text)
    while (cells.length < end) cells.push(undefined)
    while (origins.length < end) origins.push(OWN)
    for (let slot = start; slot < end; slot++) {
      if (cells[slot] !== undefined || origins[slot] !== OWN) continue
      origins[slot] = origin
      if ((origin === FROM_LEFT || options.down) && (slot === span.column || options.across)) cells[slot] = span.cell
    }
  }
}
