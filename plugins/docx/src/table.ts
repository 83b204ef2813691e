import { exceeded, Grid, type ReadContext, type Span, SpanFiller } from '@sheetlift/core'
import type { DocxParserOptions } from './options'

export interface Cell {
  text: string
  columns: number
  /** It is the lower or the right part of a merged cell. */
  continues?: 'down' | 'across'
  isDeleted?: boolean
}

export interface TableRow {
  cells: Cell[]
  /** The empty columns on its left. */
  indent: number
  isHeader?: boolean
  isLeftOut?: boolean
}

/** In twentieths of a point. A narrower column comes of two borders that do not quite meet, and cannot be seen. */
const NARROWEST_COLUMN = 40

/** Lays a table's rows out in a grid. A merge shows its height only in the rows below, so each row waits for the next. */
export class Table {
  readonly grid: Grid
  caption?: string
  /** The title that it has for screen readers. */
  title?: string
  /** The row and the cell that are being read. */
  row?: TableRow
  cell?: Cell
  private readonly filler: SpanFiller<string>
  private waiting?: { own: (string | undefined)[]; starting: Span<string>[]; inHead: boolean }
  /** What covers the waiting row, by first column. */
  private above = new Map<number, Span<string>>()
  private inHead = true
  /** For each line of the table's grid, how many columns can be seen on its left. */
  private readonly seenBefore = [0]

  constructor(
    readonly name: string,
    private readonly options: DocxParserOptions,
    private readonly context: ReadContext,
    private readonly onHidden: () => void,
  ) {
    this.grid = new Grid(name, options, context, { dropRepeatedHeader: true })
    const spans = { across: options.handleColspan ?? true, down: options.handleRowspan ?? true }
    this.filler = new SpanFiller(context, spans, String)
  }

  addGridColumn(width: number): void {
    const { seenBefore, context } = this
    const isSliver = width > 0 && width < NARROWEST_COLUMN
    if (seenBefore.length > context.limits.maxColumns) throw exceeded(context.limits, 'maxColumns')
    seenBefore.push(seenBefore[seenBefore.length - 1] + (isSliver ? 0 : 1))
  }

  /** The column that starts at a line of the grid. Rows may reach beyond the grid. */
  private columnAt(line: number): number {
    const known = Math.min(line, this.seenBefore.length - 1)
    return this.seenBefore[known] + line - known
  }

  endRow(): void {
    const { row, context } = this
    this.row = undefined
    if (!row || row.isLeftOut) return
    const own: (string | undefined)[] = []
    const starting: Span<string>[] = []
    const covering = new Map<number, Span<string>>()
    let line = row.indent
    let column = this.columnAt(line)
    for (const { text, columns: gridColumns, continues } of joinedAcross(row.cells)) {
      // A cell that is itself a sliver still takes a column.
      const columns = Math.max(1, this.columnAt(line + gridColumns) - this.columnAt(line))
      line += gridColumns
      if (column >= context.limits.maxColumns) throw exceeded(context.limits, 'maxColumns')
      let span = continues === 'down' ? this.above.get(column) : undefined
      // Word does not show the text of a merged cell's lower parts.
      const hidesText = span !== undefined && text !== '' && text !== span.cell
      if (hidesText && (this.options.includeHidden || span?.cell === '')) span = undefined
      else if (hidesText) this.onHidden()
      if (span) span.rowsLeft++
      else {
        span = { cell: text, column, columns, rowsLeft: 0 }
        starting.push(span)
        context.addPadding(1, column, own.length)
        while (own.length < column) own.push(undefined)
        own.push(text)
      }
      covering.set(column, span)
      column += columns
    }
    this.release()
    // Word repeats only those header rows that start the table.
    this.inHead &&= row.isHeader === true
    this.waiting = { own, starting, inHead: this.inHead }
    this.above = covering
  }

  release(): void {
    if (!this.waiting) return
    const { own, starting, inHead } = this.waiting
    const spans = starting.filter(({ columns, rowsLeft }) => columns > 1 || rowsLeft > 0)
    const { cells, origins } = this.filler.fill(own, spans)
    this.grid.add(cells, { inHead, origins: origins.length > 0 ? origins : undefined })
    this.waiting = undefined
  }
}

/** Older writers merge across by marking the cells on the right. */
function joinedAcross(cells: Cell[]): Cell[] {
  const joined: Cell[] = []
  for (const cell of cells) {
    const left = joined.at(-1)
    if (cell.isDeleted) continue
    if (cell.continues !== 'across' || !left) joined.push(cell)
    else {
      left.columns += cell.columns
      if (cell.text !== '' && cell.text !== left.text) left.text = `${left.text}\n${cell.text}`.trim()
    }
  }
  return joined
}
