import { createGunzip } from 'node:zlib'
import type { ByteSource } from '@sheetlift/core'
import { HttpError } from './checks'
import { bytesOf } from './storage'

const MAX_UNZIPPED_BYTES = 256 * 2 ** 20
const MAX_SPARE_BYTES = 16 * 2 ** 20

/** Unzips request bodies into one buffer. A new one for each batch would be collected some 60 MB too late. */
export class Unzipper {
  private spare?: Buffer

  /** The bytes are `use`'s only until it is done. */
  async unzip<Result>(source: ByteSource, use: (bytes: Buffer) => Promise<Result>): Promise<Result> {
    let buffer = this.spare ?? Buffer.alloc(0)
    this.spare = undefined
    let size = 0
    try {
      for await (const chunk of createGunzip({ chunkSize: 65_536 }).end(bytesOf(source))) {
        const needed = size + chunk.length
        if (needed > MAX_UNZIPPED_BYTES) throw new HttpError(413, 'The body is too large')
        if (needed > buffer.length) buffer = Buffer.concat([buffer], 2 * needed)
        size += chunk.copy(buffer, size)
      }
    } catch (error) {
      throw error instanceof HttpError ? error : new HttpError(400, 'The body is not valid gzip')
    }
    try {
      return await use(buffer.subarray(0, size))
    } finally {
      if (buffer.length <= MAX_SPARE_BYTES) this.spare = buffer
    }
  }
}
