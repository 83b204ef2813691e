import {
  type Draft,
  detach,
  exceeded,
  FieldTable,
  type ReadContext,
  type Row,
  trimValueMarks,
  uniqueNames,
} from '@sheetlift/core'
import type { XmlAttributes } from '../syntax/handler'
import { withLineFeeds } from '../syntax/line-ends'
import type { Dialect } from './dialect'

/** `mysqldump --xml`: a sheet for each `table_data`, a column for each `field`. */
export class MysqlDump implements Dialect {
  private readonly path: string[] = []
  private readonly tables: [name: string, table: FieldTable, database: string][] = []
  private database = ''
  /** The fields of the latest `table_structure`, which give an empty table its headers. */
  private structure = { name: '', fields: [] as string[] }
  private table?: FieldTable
  private row = new Map<number, string>()
  private field = -1
  private value = ''

  constructor(private readonly context: ReadContext) {}

  open(name: string, attributes: XmlAttributes): void {
    const { context, table } = this
    const parent = this.path[this.path.length - 1]
    this.path.push(name)
    if (name === 'database') {
      this.database = detach(attributes.get('name') ?? '')
    } else if (name === 'table_data') {
      this.startTable(detach(attributes.get('name') ?? 'Sheet1'))
    } else if (name === 'table_structure') {
      this.structure = { name: attributes.get('name') ?? '', fields: [] }
    } else if (name === 'field' && parent === 'table_structure') {
      this.structure.fields.push(attributes.get('Field') ?? '')
    } else if (name === 'field' && parent === 'row' && table) {
      this.field = table.fieldNamed(attributes.get('name') ?? '')
      this.value = ''
    }
    if (parent === 'database' && name !== 'table_data') {
      context.warn('definitions_left_out', 'Definitions of tables, triggers and routines were left out.')
    }
  }

  text(text: string): void {
    if (this.field < 0) return
    this.value += text
    if (this.value.length > this.context.limits.maxCellLength) throw exceeded(this.context.limits, 'maxCellLength')
  }

  space(source: string, start: number, end: number): void {
    if (this.field >= 0) this.text(withLineFeeds(source.slice(start, end)))
  }

  close(): void {
    const name = this.path.pop()
    if (name === 'field' && this.field >= 0) {
      const earlier = this.row.get(this.field)
      this.row.set(this.field, earlier ? `${earlier}, ${this.value.trim()}` : this.value.trim())
      this.field = -1
    } else if (name === 'row' && this.table) {
      const row: Row = []
      for (const [field, value] of this.row) row.push(field, value)
      trimValueMarks(row)
      this.table.push(row)
      this.row = new Map()
    } else if (name === 'table_data') {
      const { table, structure } = this
      if (table?.log.length === 0 && structure.name === this.tables.at(-1)?.[0]) {
        for (const field of structure.fields) table.fieldNamed(field)
      }
      this.table = undefined
    }
  }

  finish(): Draft[] {
    const names = uniqueNames(this.tables.map(([name]) => name))
    return this.tables.map(([, table, database], index) =>
      table.finish(names[index], database ? { values: { 'mysqldump/database#name': database } } : undefined),
    )
  }

  private startTable(name: string): void {
    const { context, database } = this
    // Every sheet's metadata repeats the name.
    context.addCells(1, database)
    this.table = new FieldTable(context)
    if (this.tables.push([name, this.table, database]) > context.limits.maxSheets)
      throw exceeded(context.limits, 'maxSheets')
  }
}
