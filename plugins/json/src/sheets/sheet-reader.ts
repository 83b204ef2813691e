import { type Draft, FieldTable, type ReadContext } from '@sheetlift/core'
import type { RecordOptions } from '../options'
import type { Scalar, ValueHandler } from '../values'
import { GridRows } from './grid-rows'
import { RecordRows } from './record-rows'

export interface SheetPlan {
  name: string
  /** Each value that the sheet is handed is a row, even an array of scalars. Otherwise an array is a list of rows. */
  ofLines?: boolean
  /** The column names, where they stand beside an array of arrays. */
  labels?: string[]
}

/** Finds the rows in the values that it is handed. The first row makes the sheet a grid, or one of records. */
export class SheetReader implements ValueHandler {
  private rows?: RecordRows | GridRows
  /** Open arrays that are lists of rows, and open levels within the current row. */
  private lists = 0
  private depth = 0
  /** How many lists stand around a grid's rows. */
  private gridLevel = -1
  /** An array has opened, and its first item will tell whether it is a row or a list of rows. */
  private undecided = false
  private blankRows = 0

  constructor(
    private readonly plan: SheetPlan,
    private readonly options: RecordOptions,
    private readonly context: ReadContext,
  ) {}

  open(isArray: boolean): void {
    if (this.depth > 0) {
      this.depth++
      this.rows?.open(isArray)
      return
    }
    if (this.undecided) this.lists++
    this.undecided = false
    if (!isArray || this.lists === this.gridLevel) this.startRow(isArray)
    else if (this.lists === 0 && !this.plan.ofLines) this.lists++
    else this.undecided = true
  }

  key(name: string): void {
    this.rows?.key(name)
  }

  scalar(value: Scalar): void {
    if (this.undecided) this.startRow(true)
    if (this.depth > 0) this.rows?.scalar(value)
    else if (value !== null) this.rowsFor(false).scalar(value)
    else this.context.warn('null_record', 'A null in place of a record was left out.', { sheet: this.plan.name })
  }

  close(): void {
    // An empty array is a blank row of a grid, or an empty page of records.
    if (this.undecided) {
      this.undecided = false
      this.blankRows++
    } else if (this.depth === 0) this.lists--
    else {
      this.depth--
      this.rows?.close()
    }
  }

  finish(): Draft {
    return this.rows?.finish() ?? new FieldTable(this.context).finish(this.plan.name)
  }

  private startRow(isArray: boolean): void {
    this.undecided = false
    this.depth = 1
    this.rowsFor(isArray).open(isArray)
  }

  private rowsFor(isArray: boolean): RecordRows | GridRows {
    if (this.rows) return this.rows
    const { plan, options, context } = this
    if (isArray) this.gridLevel = this.lists
    this.rows = isArray
      ? new GridRows(plan.name, options, context, this.blankRows, plan.labels)
      : new RecordRows(plan.name, options.separator ?? '.', context)
    return this.rows
  }
}
