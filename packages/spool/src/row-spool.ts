import type { Row, RowLog, RowStore } from '@sheetlift/core'
import { ByteSpool } from './byte-spool'

/** About how many characters may wait in all logs together. Few enough that rows die young. */
const PENDING_LIMIT = 1 << 17

/** Rows of any number of sheets, as blocks of JSON in one byte spool. */
export class RowSpool implements RowStore {
  readonly bytes = new ByteSpool()
  private readonly unwritten = new Set<SpooledLog>()
  private pendingSize = 0

  open(): RowLog {
    return new SpooledLog(this)
  }

  noteRow(log: SpooledLog, size: number): void {
    this.unwritten.add(log)
    this.pendingSize += size
    if (this.pendingSize < PENDING_LIMIT) return
    for (const waiting of this.unwritten) waiting.writePending()
    this.unwritten.clear()
    this.pendingSize = 0
  }

  close(): void {
    this.bytes.close()
  }
}

class SpooledLog implements RowLog {
  length = 0
  private pending: Row[] = []
  /** `offset, length` of each block. */
  private readonly blocks: number[] = []

  constructor(private readonly spool: RowSpool) {}

  push(row: Row): void {
    let size = 8
    let stored = row
    for (let index = 0; index < row.length; index++) {
      const value = row[index]
      if (typeof value === 'string') size += value.length
      // JSON would turn a gap into null, which is a value of its own.
      else if (value === undefined) {
        if (stored === row) stored = row.slice()
        stored[index] = ''
      }
      size += 3
    }
    this.pending.push(stored)
    this.length++
    this.spool.noteRow(this, size)
  }

  writePending(): void {
    const block = Buffer.from(JSON.stringify(this.pending))
    this.blocks.push(this.spool.bytes.size, block.length)
    this.spool.bytes.append(block)
    this.pending = []
  }

  *rows(): Iterable<Row> {
    for (let index = 0; index < this.blocks.length; index += 2) {
      const { buffer, byteOffset, length } = this.spool.bytes.slice(this.blocks[index], this.blocks[index + 1])
      yield* JSON.parse(Buffer.from(buffer, byteOffset, length).toString()) as Row[]
    }
    yield* this.pending
  }
}
