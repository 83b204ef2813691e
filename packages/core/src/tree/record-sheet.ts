import type { ReadContext } from '../context'
import { excerpt } from '../errors'
import { FieldTable } from '../field-table'
import { trimValueMarks } from '../invisible-marks'
import { exceeded } from '../limits'
import type { Row } from '../model'
import type { MarkupFlattener } from './markup-flattener'
import type { TreeOptions } from './options'
import { type Column, keptColumns, pickRecords } from './slots'

/** The columns and rows of flattened records. */
export class RecordSheet {
  readonly table: FieldTable
  readonly columns: Column[] = []
  /** The column that tells the rows apart, for an inner sheet to carry, and the row numbers if they are not needed. */
  identifier?: Column = undefined
  leftOut?: Column = undefined
  private rowCount = 0

  constructor(
    private readonly context: ReadContext,
    options: TreeOptions,
  ) {
    this.table = new FieldTable(context, pickRecords(options))
  }

  fieldOf(column: Column): number {
    if (column.field < 0) {
      column.field = this.table.addField(column.key)
      this.columns.push(column)
    }
    return column.field
  }

  /** `field, value, field, value…`. Values that share a column are joined. */
  rowOf({ columns, values, length }: MarkupFlattener): Row {
    const rowNumber = this.rowCount++
    const row: Row = new Array(2 * length)
    let size = 0
    for (let index = 0; index < length; index++) {
      const column = columns[index]
      const value = values[index]
      if (column.field < 0) this.fieldOf(column)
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
    trimValueMarks(row)
    return row
  }

  keptFields(): number[] {
    return keptColumns(this.columns).flatMap((column) => (column === this.leftOut ? [] : column.field))
  }

  /** Stray text beside fields makes mixed content of them, and so takes their values out of their columns. */
  warnOfAbsorbedFields(sheet: string): void {
    const column = this.columns.find(({ absorbed, filled, attribute }) => absorbed && filled && attribute === undefined)
    if (!column) return
    const message = `Where text stands beside "${excerpt(column.key)}", its value is in the column of the element around it.`
    this.context.warn('field_in_mixed_content', message, { sheet })
  }
}
