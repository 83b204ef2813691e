import { promisify } from 'node:util'
import { gunzip, gzip } from 'node:zlib'

/** Consecutive rows of a sheet, ready to send. Only the compressed form is kept. */
export interface Batch {
  /** The index of its first row in the sheet. */
  first: number
  /** For each row, the offset in the JSON of the comma or bracket that follows it. */
  ends: number[]
  body: Uint8Array
}

/** Read anew for each batch, since a bad answer can lower them. */
export interface BatchLimits {
  readonly maxRows: number
  readonly maxBytes: number
}

const OPEN = 0x5b
const CLOSE = 0x5d
const COMMA = 0x2c
const MAX_BYTES_PER_CHARACTER = 3

/** Packs records into batches, through one buffer that serves a whole upload. */
export class BatchPacker {
  private json = Buffer.allocUnsafe(64 * 1024)

  async *pack(records: Iterable<string>, limits: BatchLimits): AsyncGenerator<Batch> {
    let first = 0
    let ends: number[] = []
    let length = 1
    for (const record of records) {
      const mostBytes = record.length * MAX_BYTES_PER_CHARACTER + 1
      const overflows = length + mostBytes > limits.maxBytes && length + Buffer.byteLength(record) >= limits.maxBytes
      if (ends.length > 0 && (overflows || ends.length >= limits.maxRows)) {
        yield await seal(this.json, first, ends)
        first += ends.length
        ends = []
        length = 1
      }
      if (length + mostBytes > this.json.length) this.grow(length, length + mostBytes)
      length += this.json.write(record, length)
      ends.push(length)
      this.json[length++] = COMMA
    }
    if (ends.length > 0) yield await seal(this.json, first, ends)
  }

  private grow(used: number, needed: number): void {
    const larger = Buffer.allocUnsafe(Math.max(needed, this.json.length * 2))
    this.json.copy(larger, 0, 0, used)
    this.json = larger
  }
}

/** The size of a batch before compression. */
export function jsonBytes({ ends }: Pick<Batch, 'ends'>): number {
  return ends[ends.length - 1] + 1
}

export async function halve({ first, ends, body }: Batch): Promise<Batch[]> {
  const json = await promisify(gunzip)(body)
  const half = Math.ceil(ends.length / 2)
  const cut = ends[half - 1]
  const laterEnds = ends.slice(half).map((end) => end - cut)
  // The comma at the cut closes the first half, and then opens the second.
  return [await seal(json, first, ends.slice(0, half)), await seal(json.subarray(cut), first + half, laterEnds)]
}

async function seal(json: Buffer, first: number, ends: number[]): Promise<Batch> {
  const length = jsonBytes({ ends })
  json[0] = OPEN
  json[length - 1] = CLOSE
  return { first, ends, body: await promisify(gzip)(json.subarray(0, length), { level: 1, chunkSize: 64 * 1024 }) }
}
