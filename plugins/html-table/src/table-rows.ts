import { exceeded, type ReadContext, type RowLog, type Span, SpanFiller, type SpanOptions } from '@sheetlift/core'
import { isLabel } from './rules/layout-sheets'
import { Slots } from './slots'
import { type Cell, type Section, type TableHint, type TableTarget, textOf } from './table-model'
import { replay, toStored, type WrittenRow } from './written-row'

/** Rows wait until there are this many, by when nearly every table has shown its width and its `thead`. */
const HELD_ROWS = 200
/** Work on fewer slots than this is not worth counting against the limit on added cells. */
const FEW_SLOTS = 8
const NO_SPANS: Span<Cell>[] = []
const UNKNOWN: TableHint = { width: 0, lateHead: false }

/** The standard's algorithm for forming a table, as a stream: cells in, rows out in the order they are shown. */
export class TableRows {
  private readonly filler: SpanFiller<Cell>
  private width: number
  private section: Section = 'tbody'
  private sawHead = false
  private inHead = false
  private startsGroup = true
  private rowIndex = 0
  private slots = new Slots()

  private own: WrittenRow['own'] = []
  private spans?: Span<Cell>[]
  private cellCount = 0
  private headerCellCount = 0
  private startsWithHeaderCell = false
  private hasDataCell = false

  private held?: { head: WrittenRow[]; body: WrittenRow[] } = { head: [], body: [] }
  private onlyPairs: boolean
  /** The first row is one cell, which may stand above pairs. */
  private hasTitle = false
  /** A pair's label is a `td` that ends in a colon. */
  private hasColonPair = false
  private readonly deferred: { tbody?: RowLog; tfoot?: RowLog } = {}
  private clippedAt = Number.POSITIVE_INFINITY
  private lateHead = false

  constructor(
    private readonly target: TableTarget,
    private readonly context: ReadContext,
    spanOptions: SpanOptions,
    private readonly hint: TableHint = UNKNOWN,
    private readonly tidy = false,
  ) {
    this.filler = new SpanFiller<Cell>(context, spanOptions, target.spanText ?? textOf)
    this.width = hint.width
    this.onlyPairs = target.addPairs !== undefined
  }

  startSection(section: Section): void {
    // As in a browser, only the first `thead` moves to the top.
    this.section = section === 'thead' && this.sawHead ? 'tbody' : section
    this.inHead = (this.tidy ? section : this.section) === 'thead'
    this.startsGroup = true
    this.slots = new Slots()
  }

  /** `rows` is `Infinity` for a cell that spans the rest of its row group. */
  addCell(cell: Cell, isHeaderCell: boolean, columns: number, rows: number): void {
    const { own, context } = this
    const column = this.slots.place(columns, rows)
    if (column >= context.limits.maxColumns) throw exceeded(context.limits, 'maxColumns')
    if (column - own.length > FEW_SLOTS) context.addCells(column - own.length)
    while (own.length < column) own.push(undefined)
    own.push(cell)

    if (columns > 1 || rows > 1) {
      this.spans ??= []
      this.spans.push({ cell, column, columns, rowsLeft: rows - 1 })
      if (rows > 1 && columns > FEW_SLOTS) context.addCells(columns)
    }
    if (this.cellCount++ === 0) this.startsWithHeaderCell = isHeaderCell
    if (isHeaderCell) this.headerCellCount++
    // An empty `td` in the corner does not make a row of `th` a data row.
    else if (this.headerCellCount > 0 || textOf(cell) !== '') this.hasDataCell = true
  }

  endRow(): void {
    const { own, spans, section, cellCount } = this
    const headerCells = this.headerCellCount > 0 && !this.hasDataCell
    const row: WrittenRow = { own, spans, inHead: this.inHead, headerCells, startsGroup: this.startsGroup }
    if (own.length > this.width) this.width = own.length
    if (this.onlyPairs && cellCount > 0) {
      const isColonPair = this.tidy && this.headerCellCount === 0 && isLabel(textOf(own[0])) && !isLabel(textOf(own[1]))
      const isPair =
        own.length === 2 &&
        cellCount === 2 &&
        (isColonPair || (this.startsWithHeaderCell && this.headerCellCount === 1))
      this.hasColonPair ||= isPair && isColonPair
      const isTitle = this.rowIndex === 0 && cellCount === 1 && section !== 'tfoot' && !spans?.[0].rowsLeft
      this.hasTitle ||= isTitle
      this.onlyPairs = isTitle || (isPair && !spans && section !== 'thead')
    }
    this.own = []
    this.spans = undefined
    this.cellCount = this.headerCellCount = 0
    this.hasDataCell = this.startsGroup = false
    this.rowIndex++
    this.slots.endRow()
    this.route(row, section)
  }

  /** Returns a hint when rows went out under a guess that proved wrong. */
  end(): TableHint | undefined {
    if (this.endAsPairs()) return undefined
    this.releaseHeld()
    for (const log of [this.deferred.tbody, this.deferred.tfoot]) for (const row of replay(log)) this.release(row)
    const wrong = this.lateHead || this.clippedAt < this.width
    return wrong ? { width: this.width, lateHead: this.lateHead } : undefined
  }

  private endAsPairs(): boolean {
    const { held, deferred } = this
    if (!held || !this.onlyPairs || (deferred.tfoot?.length ?? 0) > this.context.limits.maxColumns) return false
    const pairs = [...held.head, ...held.body, ...replay(deferred.tfoot)].filter(({ own }) => own.length > 0)
    if (this.hasTitle && pairs.length < 3) return false
    const title = this.hasTitle ? pairs.shift()?.own[0] : undefined
    const [labels, values] = [0, 1].map((slot) => pairs.map(({ own }) => own[slot] as Cell))
    // Labels that recur belong to several records.
    if (this.hasColonPair && new Set(labels.map(textOf)).size < Math.max(2, labels.length)) return false
    if (pairs.length > 0) this.target.addPairs?.(labels, values, title)
    return true
  }

  private route(row: WrittenRow, section: Section): void {
    const { held } = this
    if (section === 'thead' && !this.sawHead) {
      this.sawHead = true
      this.lateHead = !held && !this.hint.lateHead
    }
    if (section === 'tfoot' || (section === 'tbody' && this.hint.lateHead)) {
      this.deferred[section] ??= this.context.store.open()
      this.deferred[section].push(toStored(row))
    } else if (held) {
      held[section === 'thead' ? 'head' : 'body'].push(row)
      const most = this.onlyPairs ? this.context.limits.maxColumns : HELD_ROWS
      if (held.head.length + held.body.length > most) this.releaseHeld()
    } else {
      this.release(row)
    }
  }

  private releaseHeld(): void {
    const { held } = this
    if (!held) return
    this.held = undefined
    this.onlyPairs = false
    for (const row of [...held.head, ...held.body]) this.release(row)
  }

  private release(row: WrittenRow): void {
    const { filler, width } = this
    if (row.startsGroup) filler.clear()
    if (!row.spans && !filler.active) {
      this.target.addRow(row.own, row)
      return
    }
    const last = row.spans?.at(-1)
    if (last && last.column + last.columns > width) this.clippedAt = Math.min(this.clippedAt, width)
    const { cells, origins } = filler.fill(row.own, row.spans ?? NO_SPANS, width)
    this.target.addRow(cells, { inHead: row.inHead, headerCells: row.headerCells, origins })
  }
}
