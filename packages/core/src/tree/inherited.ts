import type { ReadContext } from '../context'
import { FieldTable } from '../field-table'
import type { Draft, Row, RowLog } from '../model'
import { describesExport, isIdName } from './names'
import type { Inheritance } from './plan'
import type { RecordSheet } from './record-sheet'
import type { Column, Slot } from './slots'

/** A longer value, such as an embedded file, is not worth a copy on each row. */
const LONGEST_COPY = 2000
/** Enough to say which parent a row has. The parent's own row has the rest. */
const MOST_COPIES = 40
/** As for the padding of short rows: a parent with many fields over many short lines is an ordinary file. */
const IMPLIED_SHARE = 0.1

interface Given {
  column: Column
  name: string
  source: RecordSheet
  inheritance: Inheritance
  /** How many cells it adds, as `maxAddedCells` counts them. */
  cost: number
}

/** The values that a sheet's rows take from around them. Some follow the records, so they are joined in at the end. */
export class Inherited {
  /** By depth. A row is `first record, end of records, column, value…`. */
  readonly levels: RowLog[] = []
  private readonly given: Given[] = []
  /** A column's place in `given`, or -1 if it stays behind. */
  private readonly indexes = new Map<Column, number>()

  constructor(private readonly context: ReadContext) {}

  /** Gives `row` of `source` to the records from `first` up to `end`. */
  add(source: RecordSheet, row: Row, inheritance: Inheritance, [first, end]: number[], nameOf: NameOf): void {
    const kept: Row = [first, end]
    for (let at = 0; at < row.length; at += 2) {
      const column = source.columns[row[at] as number]
      let index = this.indexes.get(column)
      if (index === undefined) {
        const given = { column, name: nameOf(column), source, inheritance, cost: 0 }
        index = staysBehind(given) ? -1 : this.given.push(given) - 1
        this.indexes.set(column, index)
      }
      const value = row[at + 1]
      const length = typeof value === 'string' ? value.length : 0
      if (index < 0 || (inheritance.isCopy && length > LONGEST_COPY)) continue
      const cost = (end - first) * (1 + (length >> 6))
      if (!inheritance.isCopy) this.context.addCells(inheritance.isImplied ? cost * IMPLIED_SHARE : cost)
      this.given[index].cost += cost
      kept.push(index, value)
    }
    this.levels[inheritance.from.depth] ??= this.context.store.open()
    this.levels[inheritance.from.depth].push(kept)
  }

  /** The records with their inherited values, which are joined to each row as it is read. */
  joinTo(records: RecordSheet, name: string, comeFirst: boolean): Draft {
    const joined = new FieldTable(this.context)
    const own = records.keptFields()
    const addOwn = () => own.map((field) => [field, joined.addField(records.table.names[field])] as const)
    const early = comeFirst ? undefined : addOwn()
    const outer = new Map(this.chosen().map((index) => [index, joined.addField(this.given[index].name)]))
    const inner = new Map(early ?? addOwn())
    const levels = this.levels.filter(Boolean)
    const { log } = records.table
    function* rows(): Iterable<Row> {
      const cursors = levels.map((level) => {
        const rest = level.rows()[Symbol.iterator]()
        return { rest, row: rest.next().value as Row | undefined }
      })
      let index = 0
      for (const record of log.rows()) {
        const row: Row = []
        if (!comeFirst) copyFields(record, 0, inner, row)
        for (const cursor of cursors) {
          while (cursor.row && (cursor.row[1] as number) <= index) cursor.row = cursor.rest.next().value
          if (cursor.row && (cursor.row[0] as number) <= index) copyFields(cursor.row, 2, outer, row)
        }
        if (comeFirst) copyFields(record, 0, inner, row)
        index++
        yield row
      }
    }
    return { ...joined.finish(name), log: { length: log.length, rows } }
  }

  /** The places of the columns that the sheet gets, outermost first. Copies take at most half the cells still allowed. */
  private chosen(): number[] {
    const { given, context } = this
    const sources = [...new Set(given.map(({ source }) => source))]
    const kept = new Set(sources.flatMap((source) => source.keptFields().map((field) => source.columns[field])))
    let copies = 0
    let allowed = context.cellsLeft / 2
    const isChosen = (each: Given): boolean => {
      const { column, source, inheritance, cost } = each
      if (!kept.has(column)) return false
      if (!inheritance.isCopy) return column.filled || !column.slot.isList
      if (column === source.identifier) return true
      if (!column.filled || cost === 0 || cost > allowed || staysBehind(each)) return false
      if (!inheritance.isSelective && ++copies > MOST_COPIES) return false
      allowed -= cost
      context.addCells(cost)
      return true
    }
    // The nearest values first, and among those the ids.
    const rank = (index: number) => 2 * depthOf(given[index].column.slot) - Number(isIdName(given[index].name))
    return [...given.keys()]
      .sort((a, b) => rank(a) - rank(b))
      .filter((index) => isChosen(given[index]))
      .sort((a, b) => given[a].inheritance.from.depth - given[b].inheritance.from.depth || a - b)
  }
}

type NameOf = (column: Column) => string

function copyFields(from: Row, start: number, fields: Map<number, number>, to: Row): void {
  for (let at = start; at < from.length; at += 2) {
    const field = fields.get(from[at] as number)
    if (field !== undefined) to.push(field, from[at + 1])
  }
}

function staysBehind({ column, inheritance: { isCopy, isSelective } }: Given): boolean {
  return Boolean(
    isCopy && (isInList(column.slot) || (isSelective && describesExport(column.attribute ?? column.slot.name))),
  )
}

export const isInList = (slot?: Slot): boolean =>
  slot !== undefined && (Boolean(slot.repeatOf || slot.repeats.length || slot.parent?.items) || isInList(slot.parent))

export const depthOf = ({ parent }: Slot): number => (parent ? 1 + depthOf(parent) : 0)
