import { SheetliftError } from './errors'

/** A file's bytes. It can be read more than once, which lets a reader correct a wrong guess. */
export interface ByteSource {
  readonly size: number
  /** Fewer than `length` bytes only at the end of the file. */
  slice(offset: number, length: number): Uint8Array
  /** A chunk may be overwritten once the next one is asked for. */
  chunks(): Iterable<Uint8Array>
}

/** A string is text that is already decoded. */
export type Source = ByteSource | string

/** What a parser takes. A string is always content, never a path. */
export type ParserInput = string | Uint8Array | ArrayBuffer

export const CHUNK_SIZE = 1 << 18

export function bytesSource(bytes: Uint8Array): ByteSource {
  return {
    size: bytes.length,
    slice: (offset, length) => bytes.subarray(offset, offset + length),
    *chunks() {
      for (let offset = 0; offset < bytes.length; ) {
        const chunk = upToTagEnd(bytes.subarray(offset, offset + CHUNK_SIZE))
        offset += chunk.length
        yield chunk
      }
    },
  }
}

/** When a chunk ends with a tag, a scanner need not copy the next one to join a cut token to it. */
function upToTagEnd(chunk: Uint8Array): Uint8Array {
  const tailStart = CHUNK_SIZE - 1024
  const tagEnd = chunk.subarray(tailStart).lastIndexOf(0x3e)
  return tagEnd < 0 ? chunk : chunk.subarray(0, tailStart + tagEnd + 1)
}

/** The bytes of a typed array or an `ArrayBuffer`, from any realm. */
export function asBytes(input: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
  if (Object.prototype.toString.call(input) === '[object ArrayBuffer]') return new Uint8Array(input as ArrayBuffer)
  return undefined
}

export function toSource(input: ParserInput): Source {
  if (typeof input === 'string') return input
  const bytes = asBytes(input)
  if (bytes) return bytesSource(bytes)
  const got = input === null ? 'null' : typeof input
  throw new SheetliftError('invalid_input', `The input must be a string, a Buffer or a Uint8Array, not ${got}.`)
}

export function sizeOf(source: Source): number {
  return typeof source === 'string' ? source.length : source.size
}

export function concatBytes(parts: Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0))
  let offset = 0
  for (const part of parts) {
    joined.set(part, offset)
    offset += part.length
  }
  return joined
}
