import type { Row, RowLog, RowStore, Rows } from '@sheetlift/core'
import { ByteSpool } from './byte-spool'

/** About how many characters may wait in all logs together. Few enough that rows die young. */
const PENDING_LIMIT = 1 << 17

interface Block {
  offset: number
  size: number
  /** The index of the row after its last. */
  end: number
}

/** A sheet's rows are read side by side with its outline. */
const BLOCKS_KEPT = 2

/** Rows of any number of sheets, as blocks of JSON in one byte spool. */
export class RowSpool implements RowStore {
  readonly bytes = new ByteSpool()
  private readonly unwritten = new Set<SpooledLog>()
  private pendingSize = 0
  /** The blocks read last, the latest first, so that many short slices of one block parse it once. */
  private parsed: { block: Block; rows: Row[] }[] = []

  open(): RowLog {
    return new SpooledLog(this)
  }

  openBytes(): ByteSpool {
    return new ByteSpool()
  }

  noteRow(log: SpooledLog, size: number): void {
    this.unwritten.add(log)
    this.pendingSize += size
    if (this.pendingSize < PENDING_LIMIT) return
    for (const waiting of this.unwritten) waiting.writePending()
    this.unwritten.clear()
    this.pendingSize = 0
  }

  read(block: Block): Row[] {
    const known = this.parsed.find((each) => each.block === block)
    if (known) return known.rows
    const { buffer, byteOffset, length } = this.bytes.slice(block.offset, block.size)
    const rows: Row[] = JSON.parse(Buffer.from(buffer, byteOffset, length).toString())
    this.parsed = [{ block, rows }, ...this.parsed].slice(0, BLOCKS_KEPT)
    return rows
  }

  close(): void {
    this.bytes.close()
  }
}

class SpooledLog implements RowLog {
  length = 0
  private pending: Row[] = []
  private readonly blocks: Block[] = []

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
    this.blocks.push({ offset: this.spool.bytes.size, size: block.length, end: this.length })
    this.spool.bytes.append(block)
    this.pending = []
  }

  rows(): Iterable<Row> {
    return this.between(0, this.length)
  }

  slice(start: number, length: number): Rows {
    return { length, rows: () => this.between(start, start + length) }
  }

  private *between(start: number, end: number): Iterable<Row> {
    for (let index = start; index < end; ) {
      const block = this.blockOf(index)
      const rows = block ? this.spool.read(block) : this.pending
      const first = (block?.end ?? this.length) - rows.length
      for (const stop = Math.min(end, first + rows.length); index < stop; index++) yield rows[index - first]
    }
  }

  private blockOf(index: number): Block | undefined {
    let [low, high] = [0, this.blocks.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (this.blocks[middle].end > index) high = middle
      else low = middle + 1
    }
    return this.blocks[low]
  }
}
