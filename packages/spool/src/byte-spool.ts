import { closeSync, openSync, unlinkSync, writeSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { asBytes, bytesSource, messageOf, SheetliftError } from '@sheetlift/core'
import { type ClosableSource, chunksOf, sliceOf } from './file-source'

const MEMORY_LIMIT = 4 << 20

/** Bytes that grow in memory, then in a temporary file that has no name and so cannot outlive the process. */
export class ByteSpool implements ClosableSource {
  size = 0
  private memory: Buffer = Buffer.alloc(0)
  private descriptor?: number
  private closed = false

  append(bytes: Uint8Array): void {
    this.assertOpen()
    const size = this.size + bytes.length
    if (this.descriptor === undefined && size <= MEMORY_LIMIT) {
      if (size > this.memory.length) this.memory = Buffer.concat([this.memory], Math.min(2 * size, MEMORY_LIMIT))
      this.memory.set(bytes, this.size)
    } else {
      this.appendToFile(bytes)
    }
    this.size = size
  }

  slice(offset: number, length: number): Uint8Array {
    this.assertOpen()
    if (this.descriptor !== undefined) return sliceOf(this.descriptor, this.size, offset, length)
    return this.memory.subarray(offset, Math.min(offset + length, this.size))
  }

  *chunks(): Iterable<Uint8Array> {
    this.assertOpen()
    const { descriptor, memory, size } = this
    for (const chunk of descriptor === undefined
      ? bytesSource(memory.subarray(0, size)).chunks()
      : chunksOf(descriptor, size)) {
      yield chunk
      // A closed descriptor's number may by now belong to another file.
      this.assertOpen()
    }
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor)
    this.descriptor = undefined
    this.memory = Buffer.alloc(0)
    this.closed = true
  }

  private assertOpen(): void {
    if (this.closed)
      throw new SheetliftError('io_error', 'The file is closed. Read its rows before the loop over its sheets ends.')
  }

  private appendToFile(bytes: Uint8Array): void {
    try {
      if (this.descriptor === undefined) {
        const path = join(tmpdir(), `sheetlift-${crypto.randomUUID()}`)
        this.descriptor = openSync(path, 'wx+', 0o600)
        unlinkSync(path)
        writeAt(this.descriptor, 0, this.memory.subarray(0, this.size))
        this.memory = Buffer.alloc(0)
      }
      writeAt(this.descriptor, this.size, bytes)
    } catch (error) {
      const message = `Cannot write a temporary file in ${tmpdir()} (${messageOf(error)}). Free some space or set TMPDIR.`
      throw new SheetliftError('io_error', message, { cause: error })
    }
  }
}

function writeAt(descriptor: number, offset: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; )
    done += writeSync(descriptor, bytes, done, bytes.length - done, offset + done)
}

/** Strings in the stream are stored as UTF-8. */
export async function spoolStream(
  stream: AsyncIterable<Uint8Array | string>,
  signal?: AbortSignal,
): Promise<ByteSpool> {
  const spool = new ByteSpool()
  let highSurrogate = ''
  try {
    for await (const chunk of stream) {
      signal?.throwIfAborted()
      if (typeof chunk === 'string') {
        const text = highSurrogate + chunk
        highSurrogate = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : ''
        spool.append(Buffer.from(highSurrogate ? text.slice(0, -1) : text))
        continue
      }
      const bytes = asBytes(chunk)
      if (!bytes) throw new SheetliftError('invalid_input', 'The stream must give bytes or strings.')
      spool.append(bytes)
    }
    return spool
  } catch (error) {
    spool.close()
    throw error
  }
}
