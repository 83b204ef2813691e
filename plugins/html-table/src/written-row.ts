import type { Row, RowLog, Span } from '@sheetlift/core'
import type { Cell } from './table-model'

/** A row with each cell in the slot where it starts. */
export interface WrittenRow {
  own: (Cell | undefined)[]
  spans?: Span<Cell>[]
  inHead: boolean
  headerCells: boolean
  startsGroup: boolean
}

const HEADER_CELLS = 1
const STARTS_GROUP = 2
const IN_HEAD = 4

/** For a body or footer row that has to wait in the row store. Most are plain text, and are spared JSON. */
export function toStored(row: WrittenRow): Row {
  if (row.spans || row.own.some((cell) => typeof cell === 'object')) return [JSON.stringify(row)]
  return [
    (row.headerCells ? HEADER_CELLS : 0) | (row.startsGroup ? STARTS_GROUP : 0) | (row.inHead ? IN_HEAD : 0),
    ...(row.own as Row),
  ]
}

export function* replay(log: RowLog | undefined): Iterable<WrittenRow> {
  for (const stored of log?.rows() ?? []) {
    const first = stored[0]
    yield typeof first === 'number' ? fromFlags(first, stored.slice(1) as Cell[]) : fromJson(first as string)
  }
}

function fromFlags(flags: number, own: Cell[]): WrittenRow {
  const headerCells = (flags & HEADER_CELLS) !== 0
  return {
    own,
    spans: undefined,
    inHead: (flags & IN_HEAD) !== 0,
    headerCells,
    startsGroup: (flags & STARTS_GROUP) !== 0,
  }
}

function fromJson(json: string): WrittenRow {
  // JSON has neither gaps nor infinity: both come back as null.
  const row: WrittenRow = JSON.parse(json)
  row.own = row.own.map((cell) => cell ?? undefined)
  for (const span of row.spans ?? []) span.rowsLeft ??= Number.POSITIVE_INFINITY
  return row
}
