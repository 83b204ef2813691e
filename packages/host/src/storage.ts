import { ByteSpool } from '@sheetlift/spool'
import { bytesOf, unzip } from './http'

export interface Extent {
  offset: number
  length: number
}

/** Every file and record of a host. One spool serves them all, so that many small ones cost no more than a large one. */
export class Storage {
  private readonly spool = new ByteSpool()
  private unzipped?: { extent: Extent; bytes: Buffer }

  put(bytes: Uint8Array): Extent {
    const offset = this.spool.size
    this.spool.append(bytes)
    return { offset, length: bytes.length }
  }

  async putStream(stream: AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>): Promise<Extent[]> {
    const extents: Extent[] = []
    for await (const chunk of stream) {
      const next = this.put(typeof chunk === 'string' ? Buffer.from(chunk) : chunk)
      const last = extents.at(-1)
      if (last && last.offset + last.length === next.offset) last.length += next.length
      else extents.push(next)
    }
    return extents
  }

  get({ offset, length }: Extent): Buffer {
    return bytesOf(this.spool, offset, length)
  }

  /** Records are read in order, so remembering the last batch spares nearly all the unzipping. */
  getUnzipped(extent: Extent): Buffer {
    if (this.unzipped?.extent !== extent) this.unzipped = { extent, bytes: unzip(this.get(extent)) }
    return this.unzipped.bytes
  }

  *chunks(extents: Extent[], size = 65_536): Iterable<Uint8Array> {
    for (const { offset, length } of extents) {
      for (let at = 0; at < length; at += size)
        yield this.get({ offset: offset + at, length: Math.min(size, length - at) })
    }
  }

  close(): void {
    this.unzipped = undefined
    this.spool.close()
  }
}

export const sizeOf = (extents: Extent[]): number => extents.reduce((size, { length }) => size + length, 0)
