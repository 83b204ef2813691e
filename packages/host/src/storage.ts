import type { ByteSource } from '@sheetlift/core'
import { ByteSpool } from '@sheetlift/spool'

export interface Extent {
  offset: number
  length: number
}

/** Every file and record of a host. One spool serves them all, so that many small ones cost no more than a large one. */
export class Storage {
  private readonly spool = new ByteSpool()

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

  *chunks(extents: Extent[], size = 65_536): Iterable<Uint8Array> {
    for (const { offset, length } of extents) {
      for (let at = 0; at < length; at += size)
        yield this.get({ offset: offset + at, length: Math.min(size, length - at) })
    }
  }

  close(): void {
    this.spool.close()
  }
}

export function bytesOf(source: ByteSource, offset = 0, length = source.size): Buffer {
  const bytes = source.slice(offset, length)
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
}

export const sizeOf = (extents: Extent[]): number => extents.reduce((size, { length }) => size + length, 0)
