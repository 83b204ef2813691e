import {
  type Draft,
  exceeded,
  excerpt,
  FieldTable,
  type ReadContext,
  type Row,
  type SheetMetadata,
} from '@sheetlift/core'
import type { Flattener } from './flattener'
import { type Column, PICK_RECORDS, type Slot } from './slots'

/** Collects flattened elements as the rows of one sheet. */
export class RecordSheet {
  readonly table: FieldTable
  private readonly columns: Column[] = []
  private rowCount = 0

  constructor(private readonly context: ReadContext) {
    this.table = new FieldTable(context, PICK_RECORDS)
  }

  add(record: Flattener): void {
    this.table.push(this.rowOf(record))
  }

  /** `field, value, field, value…`. Values that share a column are joined. */
  rowOf({ columns, values, length }: Flattener): Row {
    const rowNumber = this.rowCount++
    const row: Row = new Array(2 * length)
    let size = 0
    for (let index = 0; index < length; index++) {
      const column = columns[index]
      const value = values[index]
      if (column.field < 0) {
        column.field = this.table.addField(column.key)
        this.columns.push(column)
      }
      if (value !== '') column.filled = true
      if (column.rowSeen !== rowNumber) {
        column.rowSeen = rowNumber
        column.indexInRow = size + 1
        row[size++] = column.field
        row[size++] = value
      } else if (value !== '') {
        const joined = row[column.indexInRow] ? `${row[column.indexInRow]}, ${value}` : value
        if (joined.length > this.context.limits.maxCellLength) throw exceeded(this.context.limits, 'maxCellLength')
        row[column.indexInRow] = joined
      }
    }
    if (size < row.length) row.length = size
    return row
  }

  /** All fields but those of elements that are empty wherever they have no children. */
  keptFields(): number[] {
    const parents = new Set<Slot>()
    for (const { slot, attribute } of this.columns) {
      if (attribute !== undefined && !slot.parent) parents.add(slot)
      for (let above = slot.parent; above && !parents.has(above); above = above.parent) parents.add(above)
    }
    const kept = this.columns.filter(
      ({ filled, attribute, slot }) => filled || attribute !== undefined || !parents.has(slot),
    )
    return kept.map(({ field }) => field)
  }

  /** Stray text beside fields makes mixed content of them, and so takes their values out of their columns. */
  warnOfAbsorbedFields(sheet: string): void {
    const column = this.columns.find(({ absorbed, filled, attribute }) => absorbed && filled && attribute === undefined)
    if (!column) return
    const message = `Where text stands beside "${excerpt(column.key)}", its value is in the column of the element around it.`
    this.context.warn('field_in_mixed_content', message, { sheet })
  }

  finish(name: string, metadata?: SheetMetadata): Draft {
    return this.table.finish(name, metadata, this.keptFields())
  }
}
