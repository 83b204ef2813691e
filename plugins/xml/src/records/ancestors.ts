import {
  type Draft,
  FieldTable,
  type ReadContext,
  ROWS_PER_STEP,
  type Row,
  type RowLog,
  type SheetMetadata,
  type Steps,
} from '@sheetlift/core'
import type { Flattener } from './flattener'
import { RecordSheet } from './record-sheet'

/** The values of the elements around the records. Some follow the records, so they are joined in at the end. */
export class Ancestors {
  private readonly sheet: RecordSheet
  /** By depth. A row is `first record, end of records, field, value…`. */
  private readonly levels: RowLog[] = []
  private readonly depthOfField: number[] = []

  constructor(private readonly context: ReadContext) {
    this.sheet = new RecordSheet(context)
  }

  add(element: Flattener, depth: number, firstRecord: number, endOfRecords: number): void {
    this.levels[depth] ??= this.context.store.open()
    this.levels[depth].push([firstRecord, endOfRecords, ...this.sheet.rowOf(element)])
    while (this.depthOfField.length < this.sheet.table.names.length) this.depthOfField.push(depth)
  }

  *joinTo(records: RecordSheet, name: string, metadata?: SheetMetadata): Steps<Draft> {
    const { context, sheet, depthOfField } = this
    const joined = new FieldTable(context)
    const ownFields = sheet.keptFields().sort((a, b) => depthOfField[a] - depthOfField[b])
    const outer = new Map(ownFields.map((field) => [field, joined.addField(sheet.table.names[field])]))
    const inner = new Map(records.keptFields().map((field) => [field, joined.addField(records.table.names[field])]))
    const cursors = this.levels.filter(Boolean).map((log) => {
      const rest = log.rows()[Symbol.iterator]()
      return { rest, row: rest.next().value as Row | undefined }
    })

    let index = 0
    for (const record of records.table.log.rows()) {
      const row: Row = []
      for (const cursor of cursors) {
        while (cursor.row && (cursor.row[1] as number) <= index) cursor.row = cursor.rest.next().value
        if (!cursor.row || (cursor.row[0] as number) > index) continue
        for (let at = 2; at < cursor.row.length; at += 2) {
          const field = outer.get(cursor.row[at] as number)
          if (field === undefined) continue
          row.push(field, cursor.row[at + 1])
          context.addCells(1, cursor.row[at + 1])
        }
      }
      for (let at = 0; at < record.length; at += 2) {
        const field = inner.get(record[at] as number)
        if (field !== undefined) row.push(field, record[at + 1])
      }
      joined.push(row)
      if (++index % ROWS_PER_STEP === 0) yield
    }
    return joined.finish(name, metadata)
  }
}
