import type { Row, RowLog, RowStore } from './model'

const BLOCK_LENGTH = 1 << 15

/** Rows lie end to end in large blocks, each after its length, so the collector has few objects to move. */
class MemoryLog implements RowLog {
  length = 0
  private readonly blocks: Row[] = [[]]

  push(row: Row): void {
    let block = this.blocks[this.blocks.length - 1]
    if (block.length > BLOCK_LENGTH) {
      block = []
      this.blocks.push(block)
    }
    block.push(row.length)
    for (let i = 0; i < row.length; i++) block.push(row[i])
    this.length++
  }

  *rows(): Iterable<Row> {
    for (const block of this.blocks) {
      for (let start = 0; start < block.length; ) {
        const end = start + 1 + (block[start] as number)
        yield block.slice(start + 1, end)
        start = end
      }
    }
  }
}

export const memoryStore: RowStore = { open: () => new MemoryLog() }
