import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { type ByteSource, CHUNK_SIZE, messageOf, SheetliftError } from '@sheetlift/core'

export interface ClosableSource extends ByteSource {
  close(): void
}

/** Reads are synchronous: a chunk from a local file takes far less time than parsing it. */
export function readAt(descriptor: number, offset: number, into: Uint8Array): Uint8Array {
  let filled = 0
  while (filled < into.length) {
    const count = readSync(descriptor, into, filled, into.length - filled, offset + filled)
    if (count === 0) throw new SheetliftError('io_error', 'The file became shorter while it was being read.')
    filled += count
  }
  return into
}

export function* chunksOf(descriptor: number, size: number): Iterable<Uint8Array> {
  const buffer = Buffer.allocUnsafe(Math.min(CHUNK_SIZE, size))
  for (let offset = 0; offset < size; offset += CHUNK_SIZE) {
    yield readAt(descriptor, offset, buffer.subarray(0, size - offset))
  }
}

export function sliceOf(descriptor: number, size: number, offset: number, length: number): Uint8Array {
  return readAt(descriptor, offset, Buffer.allocUnsafe(Math.max(0, Math.min(length, size - offset))))
}

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  ENAMETOOLONG: 'the name is too long for a path; pass content as bytes',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
}

export function unreadable(path: string | URL, error: unknown): SheetliftError {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)
  return new SheetliftError('io_error', `Cannot read ${String(path).slice(0, 300)}: ${cause}.`, { cause: error })
}

/** A regular file, read where it lies. */
export function openFile(path: string | URL): ClosableSource {
  let descriptor: number
  try {
    descriptor = openSync(path, 'r')
  } catch (error) {
    throw unreadable(path, error)
  }
  const stats = fstatSync(descriptor)
  if (!stats.isFile()) {
    closeSync(descriptor)
    throw unreadable(path, stats.isDirectory() ? { code: 'EISDIR' } : 'it is not a regular file')
  }
  let open = true
  return {
    size: stats.size,
    slice: (offset, length) => sliceOf(descriptor, stats.size, offset, length),
    chunks: () => chunksOf(descriptor, stats.size),
    close() {
      if (open) closeSync(descriptor)
      open = false
    },
  }
}
