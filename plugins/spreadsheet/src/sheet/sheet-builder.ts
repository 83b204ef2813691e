import {
  type Draft,
  exceeded,
  Grid,
  headerPlanFor,
  type ReadContext,
  ROWS_PER_STEP,
  type Row,
  type RowLog,
  type Steps,
  type Value,
} from '@sheetlift/core'
import type { ExcelParserOptions } from '../options'
import { cascadeAcross, cascadeDown } from './cascade'
import { Merges, type Range } from './merges'

/** Takes a sheet's cells and merged ranges. Rows wait in the store, because .xlsx lists its merges after them. */
export class SheetBuilder {
  /** Each row ends with its number, from 0. */
  private readonly waiting: RowLog
  private readonly ranges: Range[] = []
  private row: Row = []
  private width = 0
  private nextRow = 0

  constructor(
    readonly name: string,
    private readonly options: ExcelParserOptions,
    private readonly context: ReadContext,
  ) {
    this.waiting = context.store.open()
  }

  /** Sets a cell of the current row. */
  set(column: number, value: Value): void {
    if (value === '') return
    const { row, context } = this
    if (column >= context.limits.maxColumns) throw exceeded(context.limits, 'maxColumns')
    if (column > row.length) {
      context.addCells(column - row.length)
      while (row.length < column) row.push('')
    } else if (column < row.length && row[column] !== '' && row[column] !== value) {
      context.warn('repeated_cell', 'A cell is written twice, and its last value was kept.', { sheet: this.name })
    }
    row[column] = value
  }

  /** Ends the current row, which stands `times` times from row `number` on. */
  endRow(number: number, times = 1): void {
    const { row, context } = this
    if (row.length === 0) return
    this.row = []
    if (number < this.nextRow) {
      const message = 'Rows are not stored in the order of their numbers, and were read in the order stored.'
      context.warn('rows_out_of_order', message, { sheet: this.name })
    }
    this.nextRow = Math.max(number, this.nextRow)
    this.width = Math.max(this.width, row.length)
    if (times > 1) for (const value of row) context.addCells(times - 1, value)
    for (let copy = 1; copy < times; copy++) this.waiting.push([...row, this.nextRow++])
    row.push(this.nextRow++)
    this.waiting.push(row)
  }

  merge(range: Range): void {
    this.context.addCells(1)
    this.ranges.push(range)
  }

  /** None, when no cell is filled. A table that is split off takes none of `takenNames`. */
  *finish(takenNames: ReadonlySet<string>): Steps<Draft[]> {
    const { name, options, context, width } = this
    if (this.waiting.length === 0) return []
    const merges = new Merges(this.ranges, options.mergedCellOptions ?? {}, width, name, context)
    if (merges.joins) {
      yield* this.eachRow((row, number) => merges.gather(row, number))
      merges.rewind()
    }
    const grid = new Grid(name, options, context, {
      takenNames,
      headerSelection: options.headerSelectionEnabled,
      headerPlan: headerPlanFor(options),
      keepBlankRows: options.skipEmptyLines === false,
      reviseData: options.cascadeRowValues ? cascadeDown(context) : undefined,
      reviseHeader: options.cascadeHeaderValues ? (rows) => cascadeAcross(rows, width, context) : undefined,
    })
    let added = 0
    const add = (row: Row): void => {
      const merged = merges.apply(row, added++)
      if (merged) grid.add(merged.row, { origins: merged.origins })
      else grid.add(row)
    }
    yield* this.eachRow((row, number) => {
      while (added < number && merges.active) add([])
      grid.skip(number - added)
      added = number
      add(row)
    })
    return yield* grid.finish()
  }

  private *eachRow(visit: (row: Row, number: number) => void): Steps<void> {
    let count = 0
    for (const stored of this.waiting.rows()) {
      visit(stored.slice(0, -1), stored[stored.length - 1] as number)
      if (++count % ROWS_PER_STEP === 0) yield
    }
  }
}
