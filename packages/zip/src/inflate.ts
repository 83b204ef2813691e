import { type ByteSource, excerpt } from '@sheetlift/core'
import { crc32 } from './crc32'
import { dataOffset, type ZipEntry } from './directory'
import type { FileKind } from './file-kind'
import { loadFflate } from './libraries.cjs'

const STORED = 0
const DEFLATED = 8
/** Deflate packs at most about 1,000 to 1, so a piece inflates to 8 MB at worst. */
export const PIECE_SIZE = 1 << 13
export const USUAL_MOST_RATIO = 100

export const usualUnzippedLimit = (packedSize: number): number => Math.max(250_000_000, USUAL_MOST_RATIO * packedSize)

export const canInflate = ({ method }: ZipEntry): boolean => method === STORED || method === DEFLATED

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
  const inflated: Uint8Array[] = []
  const inflater = method === DEFLATED ? new (loadFflate().Inflate)((piece) => inflated.push(piece)) : undefined
  let size = 0
  let crc = 0
  for (let done = 0; done < packedSize; done += PIECE_SIZE) {
    const packed = source.slice(start + done, Math.min(PIECE_SIZE, packedSize - done))
    onPacked?.(packed.length)
    try {
      if (inflater) inflater.push(packed, done + PIECE_SIZE >= packedSize)
      else inflated.push(packed)
    } catch (error) {
      throw damaged('does not unzip', error)
    }
    for (const piece of inflated.splice(0)) {
      size += piece.length
      if (size > entry.size) throw damaged('unzips to more than its stated size')
      crc = crc32(piece, crc)
      if (piece.length > 0) yield piece
    }
  }
  if (size < entry.size || crc !== entry.crc) throw damaged('fails its checksum')
}
