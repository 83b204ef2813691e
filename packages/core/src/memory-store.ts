import type { Row, RowLog, RowStore, Rows } from './model'

const BLOCK_LENGTH = 1 << 15

/** Where a row starts: in which block, and at which slot of it. */
interface Cursor {
  index: number
  block: number
  at: number
}

/** Rows lie end to end in large blocks, each after its length, so the collector has few objects to move. */
class MemoryLog implements RowLog {
  length = 0
  private last = { slots: [] as Row, used: 0, firstIndex: 0 }
  private readonly blocks = [this.last]
  /** Where the latest slice started. The next one seldom starts before it. */
  private sought: Cursor = { index: 0, block: 0, at: 0 }

  push(row: Row): void {
    // Only the first block grows as it fills, because most sheets are small.
    if (this.last.used > 0 && this.last.used + row.length >= BLOCK_LENGTH) {
      this.last = { slots: new Array(BLOCK_LENGTH), used: 0, firstIndex: this.length }
      this.blocks.push(this.last)
    }
    const { slots, used } = this.last
    slots[used] = row.length
    for (let i = 0; i < row.length; i++) slots[used + 1 + i] = row[i]
    this.last.used = used + 1 + row.length
    this.length++
  }

  rows(): Iterable<Row> {
    return this.slice(0, this.length).rows()
  }

  visit(see: (row: Row) => void): void {
    this.slice(0, this.length).visit(see)
  }

  slice(start: number, length: number): Required<Rows> {
    if (start < this.sought.index) {
      const block = this.blocks.findLastIndex(({ firstIndex }) => firstIndex <= start)
      this.sought = { index: this.blocks[block].firstIndex, block, at: 0 }
    }
    while (this.sought.index < start) this.next(this.sought)
    return new MemorySlice(this, { ...this.sought }, length)
  }

  /** Moves the cursor past a row, whose values go `into` the array if one is given. */
  next(cursor: Cursor, into?: Row): Row | undefined {
    if (cursor.at === this.blocks[cursor.block].used) {
      cursor.block++
      cursor.at = 0
    }
    const { slots } = this.blocks[cursor.block]
    const start = cursor.at + 1
    const length = slots[cursor.at] as number
    cursor.at = start + length
    cursor.index++
    if (!into) return undefined
    if (into.length !== length) into.length = length
    for (let i = 0; i < length; i++) into[i] = slots[start + i]
    return into
  }
}

/** A class, because each sheet keeps one, and closures would cost it several times the memory. */
class MemorySlice implements Required<Rows> {
  constructor(
    private readonly log: MemoryLog,
    private readonly first: Cursor,
    readonly length: number,
  ) {}

  *rows(): Iterable<Row> {
    const end = this.first.index + this.length
    for (const cursor = { ...this.first }; cursor.index < end; ) yield this.log.next(cursor, []) as Row
  }

  visit(see: (row: Row) => void): void {
    const end = this.first.index + this.length
    const row: Row = []
    for (const cursor = { ...this.first }; cursor.index < end; ) see(this.log.next(cursor, row) as Row)
  }
}

export const memoryStore: RowStore = { open: () => new MemoryLog() }
