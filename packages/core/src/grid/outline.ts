import { memoryStore } from '../memory-store'
import type { Row, RowLog, RowStore } from '../model'
import { GridRow } from './grid-row'

/** Rows this near the start stay in memory. Each keeps alive the chunk of the file that it was cut from. */
const HELD_ROWS = 500

/** A grid's runs of like rows, each given by its first row. A long outline waits in the row store. */
export class Outline implements Iterable<GridRow> {
  constructor(
    private readonly store: RowStore,
    private readonly held: GridRow[] = [],
    private stored?: RowLog,
    /** The part of `stored` that a slice covers. */
    private readonly range = { start: 0, length: 0 },
  ) {}

  get length(): number {
    return this.held.length + this.range.length
  }

  push(row: GridRow): void {
    if (this.store === memoryStore || row.index - (this.held[0] ?? row).index < HELD_ROWS) {
      this.held.push(row)
      return
    }
    const { inHead = false, headerCells = false, origins, offset = null } = row.shape
    this.stored ??= this.store.open()
    const { number, index, count, slots } = row
    const facts: Facts = [number, index, count, slots, inHead, headerCells, origins?.join('') ?? null, offset]
    this.stored.push((facts as Row).concat(row.values))
    this.range.length++
  }

  slice(start: number, end: number): Outline {
    const [from, to] = [start, end].map((position) => Math.max(0, position - this.held.length))
    const range = { start: this.range.start + from, length: to - from }
    return new Outline(this.store, this.held.slice(start, end), this.stored, range)
  }

  *[Symbol.iterator](): Iterator<GridRow> {
    yield* this.held
    const { start, length } = this.range
    for (const stored of this.stored?.slice(start, length).rows() ?? []) yield restored(stored)
  }
}

/** What stands before a stored row's values. */
type Facts = [number, number, number, number, boolean, boolean, string | null, number | null]
const FACTS: Facts['length'] = 8

function restored(stored: Row): GridRow {
  const [number, index, count, slots, inHead, headerCells, origins, offset] = stored as Facts
  const shape = { inHead, headerCells, origins: origins?.split('').map(Number), offset: offset ?? undefined }
  const row = new GridRow(number, index, stored.slice(FACTS), shape)
  row.count = count
  row.slots = slots
  return row
}
