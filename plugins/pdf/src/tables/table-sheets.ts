import {
  type Draft,
  exceeded,
  Grid,
  type GridOptions,
  type ReadContext,
  type RowShape,
  runSteps,
  type Span,
  SpanFiller,
} from '@sheetlift/core'
import type { Page } from '../page/model'
import { type Continuation, inSameColumns, isRestOf, underRepeatedHeader } from './continuation'
import type { PageTable, TableCell } from './model'
import { joinLines } from './text'

export interface TableSheetOptions extends GridOptions {
  handleColspan?: boolean
  handleRowspan?: boolean
}

/** A table that the next page may continue. */
interface OpenTable {
  grid: Grid
  number: number
  first: PageTable
  firstPage: number
  lastPage: number
  /** Held back, since the page may have ended in the middle of its cells. */
  lastRow?: { values: string[]; shape: RowShape }
}

/** Makes a sheet of each table, and one sheet of a table that runs over pages. It holds one page's tables at most. */
export class TableSheets {
  private readonly finished: { number: number; drafts: Draft[] }[] = []
  private open: OpenTable[] = []
  private tableCount = 0

  constructor(
    private readonly options: TableSheetOptions,
    private readonly context: ReadContext,
  ) {}

  /** Takes the pages in order. Gives the tables that went into a sheet. */
  addPage(page: Pick<Page, 'number' | 'height'>, tables: PageTable[]): PageTable[] {
    const earlier = new Set(this.open.filter(({ lastPage }) => lastPage === page.number - 1))
    const reached: OpenTable[] = []
    const taken: PageTable[] = []
    for (const table of tables) {
      const [continued, continuation] = continuedBy(table, [...earlier], page.height) ?? []
      if (!continued && table.isFragment) continue
      const target = continued ?? this.start(table, page.number)
      earlier.delete(target)
      target.lastPage = page.number
      this.addRows(target, table, continuation)
      reached.push(target)
      taken.push(table)
    }
    for (const table of this.open) if (!reached.includes(table)) this.close(table)
    this.open = reached
    return taken
  }

  finish(): Draft[] {
    for (const table of this.open.splice(0)) this.close(table)
    const drafts = this.finished.sort((a, b) => a.number - b.number).flatMap((table) => table.drafts)
    if (drafts.length > this.context.limits.maxSheets) throw exceeded(this.context.limits, 'maxSheets')
    return drafts
  }

  private start(first: PageTable, page: number): OpenTable {
    const { options, context } = this
    const number = ++this.tableCount
    if (number > context.limits.maxSheets) throw exceeded(context.limits, 'maxSheets')
    const grid = new Grid(`Table_${number}`, options, context, { dropRepeatedHeader: true })
    return { grid, number, first, firstPage: page, lastPage: page }
  }

  private addRows(target: OpenTable, table: PageTable, continuation?: Continuation): void {
    const { grid, first } = target
    const { options, context } = this
    const copies = { across: options.handleColspan !== false, down: options.handleRowspan !== false }
    const filler = new SpanFiller<string>(context, copies, String)
    const rows = Array.from({ length: table.rowCount }, (): TableCell[] => [])
    for (const cell of table.cells) rows[cell.row].push(cell)
    for (let row = continuation?.repeatedRows ?? 0; row < rows.length; row++) {
      const own = first.columns.map((): string | undefined => undefined)
      const spans: Span<string>[] = []
      for (const { text, column: written, columns, rows: height } of rows[row]) {
        if (text.length > context.limits.maxCellLength) throw exceeded(context.limits, 'maxCellLength')
        const column = continuation?.slots[written] ?? written
        own[column] = text
        if (columns > 1 || height > 1) spans.push({ cell: text, column, columns, rowsLeft: height - 1 })
      }
      const { cells, origins } = filler.fill(own, spans, own.length)
      const values = cells.map((text) => text ?? '')
      const { lastRow } = target
      if (lastRow && row === continuation?.repeatedRows && isRestOf(lastRow.values, values)) {
        lastRow.values = lastRow.values.map((text, slot) => (values[slot] ? joinLines([text, values[slot]]) : text))
        continue
      }
      if (lastRow) grid.add(lastRow.values, lastRow.shape)
      target.lastRow = { values, shape: { origins, inHead: row < table.headerRows } }
    }
  }

  private close({ grid, number, first, firstPage, lastPage, lastRow }: OpenTable): void {
    if (lastRow) grid.add(lastRow.values, lastRow.shape)
    const place = firstPage === lastPage ? `page ${firstPage}` : `pages ${firstPage} to ${lastPage}`
    const drafts = runSteps(grid.finish(first.caption ? { caption: first.caption.text } : {}))
    this.finished.push({ number, drafts: drafts.map((draft) => ({ ...draft, place })) })
  }
}

function continuedBy(
  table: PageTable,
  earlier: OpenTable[],
  pageHeight: number,
): [OpenTable, Continuation] | undefined {
  for (const open of earlier.toReversed()) {
    const continuation = underRepeatedHeader(open.first, table) ?? inSameColumns(open.first, table, pageHeight)
    if (continuation) return [open, continuation]
  }
  return undefined
}
