import { type ByteSource, excerpt, SheetliftError } from '@sheetlift/core'
import { crc32 } from './crc32'
import { dataOffset, type ZipEntry } from './directory'
import type { FileKind } from './file-kind'
import { inflate64 } from './inflate64'
import { loadFflate } from './libraries.cjs'

const STORED = 0
const DEFLATED = 8
const DEFLATED_64 = 9
/** Deflate packs at most about 1,000 to 1, so a piece inflates to 8 MB at worst. */
export const PIECE_SIZE = 1 << 13
export const USUAL_MOST_RATIO = 100

export const usualUnzippedLimit = (packedSize: number): number => Math.max(250_000_000, USUAL_MOST_RATIO * packedSize)

export const canInflate = ({ method }: ZipEntry): boolean => [STORED, DEFLATED, DEFLATED_64].includes(method)

/** An entry's bytes, held to the size and checksum that the directory states. `onPacked` counts the bytes read. */
export function* inflateEntry(
  source: ByteSource,
  entry: ZipEntry,
  kind: FileKind,
  onPacked?: (length: number) => void,
): Generator<Uint8Array, void, void> {
  const { method, packedSize } = entry
  const damaged = (problem: string, cause?: unknown) =>
    kind.damaged(`its ${kind.part} ${excerpt(entry.name)} ${problem}`, cause)
  if (!canInflate(entry)) throw damaged(`uses zip method ${method}, which ${kind.noun}s may not`)
  const start = dataOffset(source, entry, kind)
  function* packed(): Generator<Uint8Array, void, void> {
    for (let done = 0; done < packedSize; done += PIECE_SIZE) {
      const piece = source.slice(start + done, Math.min(PIECE_SIZE, packedSize - done))
      onPacked?.(piece.length)
      yield piece
    }
  }
  let size = 0
  let crc = 0
  try {
    for (const piece of method === STORED ? packed() : (method === DEFLATED ? inflate : inflate64)(packed())) {
      size += piece.length
      if (size > entry.size) throw damaged('unzips to more than its stated size')
      crc = crc32(piece, crc)
      if (piece.length > 0) yield piece
    }
  } catch (error) {
    throw error instanceof SheetliftError ? error : damaged('does not unzip', error)
  }
  if (size < entry.size || crc !== entry.crc) throw damaged('fails its checksum')
}

function* inflate(packed: Generator<Uint8Array, void, void>): Generator<Uint8Array, void, void> {
  const inflated: Uint8Array[] = []
  const inflater = new (loadFflate().Inflate)((piece) => inflated.push(piece))
  for (let piece = packed.next(); !piece.done; ) {
    const next = packed.next()
    inflater.push(piece.value, next.done)
    yield* inflated.splice(0)
    piece = next
  }
}
