import type { ReadContext } from '../context'
import { FieldTable } from '../field-table'
import { ROWS_PER_STEP } from '../format'
import type { Draft, Row, RowLog, Steps } from '../model'
import type { RecordSheet } from './record-sheet'
import type { Column } from './slots'

/** The values that a sheet's rows take from around them. Some follow the records, so they are joined in at the end. */
export class Inherited {
  /** By depth. A row is `first record, end of records, column, value…`. */
  private readonly levels: RowLog[] = []
  private readonly columns: { column: Column; name: string; depth: number; source: RecordSheet }[] = []
  private readonly indexes = new Map<Column, number>()

  constructor(private readonly context: ReadContext) {}

  /** Gives `row` of `source` to the records from `first` up to `end`. A column for which `nameOf` has no name stays behind. */
  add(
    source: RecordSheet,
    row: Row,
    depth: number,
    [first, end]: number[],
    nameOf: (column: Column) => string | undefined,
  ): void {
    const kept: Row = [first, end]
    for (let at = 0; at < row.length; at += 2) {
      const column = source.columns[row[at] as number]
      if (!this.indexes.has(column)) {
        const name = nameOf(column)
        if (name === undefined) continue
        this.indexes.set(column, this.columns.push({ column, name, depth, source }) - 1)
      }
      kept.push(this.indexes.get(column), row[at + 1])
    }
    this.levels[depth] ??= this.context.store.open()
    this.levels[depth].push(kept)
  }

  *joinTo(records: RecordSheet, name: string, comeFirst: boolean): Steps<Draft> {
    const { context, columns } = this
    const joined = new FieldTable(context)
    const sources = [...new Set(columns.map(({ source }) => source))]
    const kept = new Set(sources.flatMap((source) => source.keptFields().map((field) => source.columns[field])))
    const given = [...columns.keys()].filter((at) => kept.has(columns[at].column))
    given.sort((a, b) => columns[a].depth - columns[b].depth)
    const outer = new Map(given.map((at) => [at, joined.addField(columns[at].name)]))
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
    return joined.finish(name, undefined, comeFirst ? undefined : [...inner.values(), ...outer.values()])
  }
}
