import type { ReadContext } from '../context'
import { excerpt } from '../errors'
import type { Draft, Row, Steps } from '../model'
import type { TreeHandler, ValueHandler } from './events'
import { GridRows } from './grid-rows'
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

/** Makes one sheet of the records that its `handler` is given. */
export class SheetMaker {
  readonly records: RecordSheet
  readonly handler: TreeHandler
  readonly inherited: Inherited
  onRow?: (row: Row) => void = undefined
  private grid?: GridRows = undefined
  private readonly numbers?: Column

  constructor(
    readonly plan: SheetPlan,
    pass: Pass,
  ) {
    const { options, context } = pass
    const { name: sheet, rowNumber } = plan
    this.records = new RecordSheet(context, options)
    this.inherited = new Inherited(context)
    if (rowNumber) this.numbers = new Column(rowNumber, new Slot(rowNumber, rowNumber, new Slot('', '')))
    const begin = (isGrid: boolean, blankRows: number): ValueHandler => {
      if (isGrid) this.grid = new GridRows(sheet, options, context, blankRows, plan.labels)
      return this.grid ?? valueFlattener(pass, sheet, this.records, (row) => this.take(row))
    }
    const onNull = (): void => context.warn('null_record', 'A null in place of a record was left out.', { sheet })
    const take = (element: MarkupFlattener): void => this.take(this.records.rowOf(element))
    this.handler = options.isMarkup
      ? new MarkupFlattener(
          plan.from[0]?.name ?? '',
          'record',
          options,
          context.limits,
          markupWarner(pass, sheet),
          take,
        )
      : new ListReader(Boolean(plan.ofLines), begin, onNull)
  }

  get length(): number {
    return this.records.table.log.length
  }

  *finish(): Steps<Draft> {
    const { plan, records, grid } = this
    if (plan.inherit && !grid) return yield* this.inherited.joinTo(records, plan.name, Boolean(plan.inheritedFirst))
    const cells = grid && (yield* grid.grid.finish())[0]
    return cells ?? records.table.finish(plan.name, undefined, records.keptFields())
  }

  private take(row: Row): void {
    if (this.numbers) row.push(this.records.fieldOf(this.numbers), this.length + 1)
    this.onRow?.(row)
    this.records.table.push(row)
  }
}
