import type { ByteSource } from '@sheetlift/core'
import { crc32 } from './crc32'
import { fileKind } from './file-kind'
import { PIECE_SIZE } from './inflate'
import { loadFflate } from './libraries.cjs'

/** Each of a gzip's streams ends with its checksum and its size. */
const TRAILER_LENGTH = 8
const UNEXPECTED_END = 0
const LONGEST_PADDING = 1 << 16

/** The bytes of all the streams in a gzip. fflate checks none of their trailers, so this does. */
export function* gunzip(source: ByteSource): Generator<Uint8Array, void, void> {
  const { damaged, cutShort } = fileKind('gzip file')
  const inflated: Uint8Array[] = []
  let crc = 0
  let size = 0
  const numberAt = (offset: number): number =>
    source.slice(offset, 4).reduceRight((number, byte) => number * 256 + byte, 0)
  const hasSizeBefore = (end: number): boolean => end >= TRAILER_LENGTH && numberAt(end - 4) === size % 2 ** 32
  const hasTrailerBefore = (end: number): boolean => hasSizeBefore(end) && numberAt(end - TRAILER_LENGTH) === crc

  const inflater = new (loadFflate().Gunzip)((piece) => {
    crc = crc32(piece, crc)
    size += piece.length
    if (piece.length > 0) inflated.push(piece)
  })
  let areEarlierStreamsSound = true
  inflater.onmember = (start) => {
    areEarlierStreamsSound &&= hasTrailerBefore(start)
    crc = size = 0
  }

  const contentEnd = withoutPadding(source)
  let failure: unknown
  let done = 0
  for (; done < source.size && !failure; done += PIECE_SIZE) {
    try {
      inflater.push(source.slice(done, PIECE_SIZE), done + PIECE_SIZE >= source.size)
    } catch (error) {
      failure = error
    }
    if (!areEarlierStreamsSound) throw damaged('it fails its checksum')
    yield* inflated.splice(0)
  }
  // A trailer's own last bytes look like padding, and so does the whole trailer of an empty stream.
  const ends = Array.from({ length: 2 * TRAILER_LENGTH }, (_, more) => contentEnd + more)
  if (done >= contentEnd && ends.some((end) => end <= source.size && hasTrailerBefore(end))) return
  if (failure && (failure as { code?: number }).code !== UNEXPECTED_END) throw damaged('it does not unzip', failure)
  throw !failure && hasSizeBefore(source.size) ? damaged('it fails its checksum') : cutShort()
}

/** Where the file ends, but for the zeros that fill a block and the line end that a server adds. */
function withoutPadding(source: ByteSource): number {
  const start = Math.max(0, source.size - LONGEST_PADDING)
  const tail = source.slice(start, LONGEST_PADDING)
  return start + tail.findLastIndex((byte) => byte !== 0 && byte !== 0x0a && byte !== 0x0d) + 1
}
