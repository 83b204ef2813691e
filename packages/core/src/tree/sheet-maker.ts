import type { ReadContext } from '../context'
import { excerpt } from '../errors'
import type { Draft, Row, RowLog, Steps } from '../model'
import type { TreeHandler, ValueHandler } from './events'
import { GridRows } from './grid-rows'
import { uniqueKey } from './identifier'
import { Inherited } from './inherited'
import { ListReader } from './list-reader'
import { MarkupFlattener } from './markup-flattener'
import type { TreeOptions } from './options'
import type { SheetPlan } from './plan'
import { RecordSheet } from './record-sheet'
import { Column, Slot, Slots } from './slots'
import { ValueFlattener } from './value-flattener'

/** What the sheets of one pass share. `offset` is where the reader is in the text. */
export interface Pass {
  options: TreeOptions
  context: ReadContext
  offset(): number | undefined
}

export function markupWarner({ context, offset }: Pass, sheet: string): () => void {
  const message = 'Mixed content was read as one value, without the attributes of the elements in it.'
  return () => context.warn('mixed_content', message, { sheet, offset: offset() })
}

export function valueFlattener(
  { options, context }: Pass,
  sheet: string,
  into: RecordSheet,
  take: (row: Row) => void,
  prefix?: string,
): ValueFlattener {
  const onRepeatedKey = (key: string): void => {
    const message = `An object repeats the key "${excerpt(key)}". Each of its values has a column.`
    context.warn('repeated_key', message, { sheet })
  }
  return new ValueFlattener(
    new Slots(options, context.limits),
    { fieldOf: (column) => into.fieldOf(column), take, onRepeatedKey },
    prefix,
  )
}

const ROW_NUMBER = 'row_number'

/** What the makers of one sheet share. Each takes a turn before a row starts, so turns are in the file's order. */
export interface Shared {
  makers: SheetMaker[]
  rows: number
  turns: number
}

/** Makes one sheet, or one part of it, of the records that its `handler` is given. */
export class SheetMaker {
  readonly records: RecordSheet
  readonly handler: TreeHandler
  readonly inherited: Inherited
  /** The turn of each row, where the sheet has several parts. */
  turns?: RowLog = undefined
  onRow?: (row: Row) => void = undefined
  private grid?: GridRows = undefined
  private readonly numbers?: Column
  private turn = 0

  constructor(
    readonly plan: SheetPlan,
    readonly shared: Shared,
    private readonly pass: Pass,
  ) {
    const { options, context } = pass
    const { name: sheet } = plan
    shared.makers.push(this)
    this.records = new RecordSheet(context, options)
    this.inherited = new Inherited(context)
    if (plan.isParent) this.numbers = new Column(ROW_NUMBER, new Slot(ROW_NUMBER, ROW_NUMBER, new Slot('', '')))
    const begin = (isGrid: boolean, blankRows: number): ValueHandler => {
      // Rows that are tied to others stay records, whatever a stray item is.
      if (isGrid && !plan.inherit && !plan.isParent)
        this.grid = new GridRows(sheet, options, context, blankRows, plan.labels)
      return this.grid ?? valueFlattener(pass, sheet, this.records, (row) => this.take(row))
    }
    const onNull = (): void => {
      if (plan.column !== undefined) this.take([])
      else if (!plan.partOf) context.warn('null_record', 'A null in place of a record was left out.', { sheet })
    }
    const take = (element: MarkupFlattener): void => this.take(this.records.rowOf(element))
    const name = plan.from[0]?.name ?? ''
    this.handler = options.isMarkup
      ? new MarkupFlattener(name, 'record', options, context.limits, markupWarner(pass, sheet), take)
      : new ListReader(Boolean(plan.ofLines), begin, onNull)
  }

  get length(): number {
    return this.records.table.log.length
  }

  takeTurn(): void {
    this.turn = this.shared.turns++
  }

  take(row: Row): void {
    if (this.numbers) row.push(this.records.fieldOf(this.numbers), ++this.shared.rows)
    this.onRow?.(row)
    this.records.table.push(row)
    if (!this.turns) return
    this.turns.push([this.turn])
    this.takeTurn()
  }

  /** Keeps the row numbers only where no column tells the rows apart. Call it before any sheet is finished. */
  identifyRows(): void {
    const { numbers, records, shared, pass } = this
    if (!numbers) return
    // With one shape asked for, a column that happens to be unique in this file will not do.
    const parts = shared.makers.map((maker) => maker.records)
    const key = uniqueKey(parts, ROW_NUMBER, pass.options.nested !== undefined)
    records.identifier = records.columns.find((column) => column.key === key) ?? numbers
    if (key !== undefined) records.leftOut = numbers
  }

  *finish(): Steps<Draft[]> {
    const { plan, records, grid } = this
    if (plan.inherit) return [this.inherited.joinTo(records, plan.name, Boolean(plan.inheritedFirst))]
    const tables = grid ? yield* grid.grid.finish() : []
    return tables.length > 0 ? tables : [records.table.finish(plan.name, undefined, records.keptFields())]
  }
}
