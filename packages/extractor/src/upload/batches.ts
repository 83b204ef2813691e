import { promisify } from 'node:util'
import { createGzip, type Gzip, gunzip, gzip } from 'node:zlib'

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
/** The bracket or comma before a record, and the bracket that may follow it. */
const DELIMITER_BYTES = 2
/** Small enough that the request under way is not held up, and large enough to be worth a turn of the event loop. */
const PIECE_BYTES = 256 * 1024
const GZIP_OPTIONS = { level: 1, chunkSize: 64 * 1024 }

/** Packs records into batches. One piece of JSON is compressed on another thread while the next is written. */
export class BatchPacker {
  private piece = Buffer.allocUnsafe(PIECE_BYTES)
  private spare = Buffer.allocUnsafe(PIECE_BYTES)
  private used = 0
  private compressing?: Promise<unknown>

  async *pack(records: Iterable<string>, limits: BatchLimits): AsyncGenerator<Batch> {
    let first = 0
    let ends: number[] = []
    let length = 0
    let zip: Zip | undefined
    for (const record of records) {
      const mostBytes = record.length * MAX_BYTES_PER_CHARACTER + DELIMITER_BYTES
      const overflows =
        length + mostBytes > limits.maxBytes && length + Buffer.byteLength(record) + DELIMITER_BYTES > limits.maxBytes
      if (zip && (overflows || ends.length >= limits.maxRows)) {
        yield { first, ends, body: await this.finish(zip) }
        first += ends.length
        ends = []
        length = 0
        zip = undefined
      }
      zip ??= startZip()
      if (this.used + mostBytes > this.piece.length) await this.handOver(zip, mostBytes)
      this.piece[this.used++] = length === 0 ? OPEN : COMMA
      const bytes = this.piece.write(record, this.used)
      this.used += bytes
      length += 1 + bytes
      ends.push(length)
    }
    if (zip) yield { first, ends, body: await this.finish(zip) }
  }

  /** Starts compressing the piece, and leaves an empty one with that much room. */
  private async handOver({ stream }: Zip, room = 0): Promise<void> {
    await this.compressing
    const full = this.piece
    this.compressing = new Promise((resolve) => stream.write(full.subarray(0, this.used), resolve))
    this.piece = room > this.spare.length ? Buffer.allocUnsafe(room) : this.spare
    this.spare = full
    this.used = 0
  }

  private async finish(zip: Zip): Promise<Uint8Array> {
    this.piece[this.used++] = CLOSE
    await this.handOver(zip)
    zip.stream.end()
    return zip.body
  }
}

interface Zip {
  stream: Gzip
  body: Promise<Uint8Array>
}

function startZip(): Zip {
  const stream = createGzip(GZIP_OPTIONS)
  const body = stream.toArray().then((chunks) => Buffer.concat(chunks))
  // A failure is thrown when the batch is finished, and must not end the process before that.
  body.catch(() => {})
  return { stream, body }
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
  return { first, ends, body: await promisify(gzip)(json.subarray(0, length), GZIP_OPTIONS) }
}
