import type { Row, RowLog, RowStore } from './model'

const BLOCK_LENGTH = 1 << 15

/** Rows lie end to end in large blocks, each after its length, so the collector has few objects to move. */
class MemoryLog implements RowLog {
  length = 0
  private last = { slots: [] as Row, used: 0 }
  private readonly blocks = [this.last]

  push(row: Row): void {
    // Only the first block grows as it fills, because most sheets are small.
    if (this.last.used > 0 && this.last.used + row.length >= BLOCK_LENGTH) {
      this.last = { slots: new Array(BLOCK_LENGTH), used: 0 }
      this.blocks.push(this.last)
    }
    const { slots, used } = this.last
    slots[used] = row.length
    for (let i = 0; i < row.length; i++) slots[used + 1 + i] = row[i]
    this.last.used = used + 1 + row.length
    this.length++
  }

  *rows(): Iterable<Row> {
    for (const { slots, used } of this.blocks) {
      for (let start = 0; start < used; ) {
        const end = start + 1 + (slots[start] as number)
        yield slots.slice(start + 1, end)
        start = end
      }
    }
  }

  visit(see: (row: Row) => void): void {
    const row: Row = []
    for (const { slots, used } of this.blocks) {
      for (let at = 0; at < used; ) {
        const length = slots[at++] as number
        if (row.length > length) row.length = length
        for (let i = 0; i < length; i++) row[i] = slots[at++]
        see(row)
      }
    }
  }
}

export const memoryStore: RowStore = { open: () => new MemoryLog() }
