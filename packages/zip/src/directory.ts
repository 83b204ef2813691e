import type { ByteSource } from '@sheetlift/core'
import { crc32 } from './crc32'
import type { FileKind } from './file-kind'

export interface ZipEntry {
  /** Read as UTF-8, which is right for an Office file. */
  name: string
  nameBytes: Uint8Array
  /** The entry says that its name is in UTF-8. */
  isUtf8: boolean
  /** The name in the Unicode path field, if that was written for these `nameBytes`. */
  unicodeName?: string
  isLink: boolean
  encrypted: boolean
  method: number
  crc: number
  packedSize: number
  size: number
  headerOffset: number
}

const LOCAL_HEADER = 0x04034b50
const DIRECTORY_ENTRY = 0x02014b50
const DIRECTORY_END = 0x06054b50
const ZIP64_END = 0x06064b50
const ZIP64_LOCATOR = 0x07064b50
const ZIP64_EXTRA = 1
const UNICODE_PATH_EXTRA = 0x7075
const UTF8_FLAG = 1 << 11
const UNIX_LINK = 0xa
const IN_ZIP64 = 0xffffffff
const END_LENGTH = 22
const LONGEST_COMMENT = 0xffff

const decoder = new TextDecoder()

function viewOf(source: ByteSource, offset: number, length: number, kind: FileKind): DataView {
  if (offset < 0 || offset + length > source.size) throw kind.damaged('its zip directory points outside the file')
  const bytes = source.slice(offset, length)
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
}

const uint64 = (view: DataView, at: number): number => Number(view.getBigUint64(at, true))

/** The entries of a zip's central directory, which alone has the sizes of parts that were written as a stream. */
export function readDirectory(source: ByteSource, kind: FileKind): ZipEntry[] {
  const view = findDirectory(source, kind)
  const entries: ZipEntry[] = []
  for (let at = 0; at + 46 <= view.byteLength && view.getUint32(at, true) === DIRECTORY_ENTRY; ) {
    const nameLength = view.getUint16(at + 28, true)
    const extraStart = at + 46 + nameLength
    const extraEnd = extraStart + view.getUint16(at + 30, true)
    if (extraEnd > view.byteLength) throw kind.damaged('its zip directory is incomplete')
    const nameBytes = new Uint8Array(view.buffer, view.byteOffset + at + 46, nameLength)
    const entry = {
      name: decoder.decode(nameBytes),
      nameBytes,
      isUtf8: (view.getUint16(at + 8, true) & UTF8_FLAG) !== 0,
      unicodeName: unicodePath(extraField(view, UNICODE_PATH_EXTRA, extraStart, extraEnd), nameBytes),
      isLink: view.getUint32(at + 38, true) >>> 28 === UNIX_LINK,
      encrypted: (view.getUint16(at + 8, true) & 1) === 1,
      method: view.getUint16(at + 10, true),
      crc: view.getUint32(at + 16, true),
      packedSize: view.getUint32(at + 20, true),
      size: view.getUint32(at + 24, true),
      headerOffset: view.getUint32(at + 42, true),
    }
    readZip64Sizes(entry, extraField(view, ZIP64_EXTRA, extraStart, extraEnd))
    entries.push(entry)
    at = extraEnd + view.getUint16(at + 32, true)
    if (at < view.byteLength && (at + 46 > view.byteLength || view.getUint32(at, true) !== DIRECTORY_ENTRY)) {
      throw kind.damaged('its zip directory is incomplete')
    }
  }
  return entries
}

function findDirectory(source: ByteSource, kind: FileKind): DataView {
  const tailStart = Math.max(0, source.size - END_LENGTH - LONGEST_COMMENT)
  const tail = viewOf(source, tailStart, source.size - tailStart, kind)
  let at = tail.byteLength - END_LENGTH
  while (at >= 0 && tail.getUint32(at, true) !== DIRECTORY_END) at--
  if (at < 0) throw kind.cutShort()
  if (at < 20 || tail.getUint32(at - 20, true) !== ZIP64_LOCATOR) {
    return viewOf(source, tail.getUint32(at + 16, true), tail.getUint32(at + 12, true), kind)
  }
  const end = viewOf(source, uint64(tail, at - 12), 56, kind)
  if (end.getUint32(0, true) !== ZIP64_END) throw kind.damaged('its zip directory is missing')
  return viewOf(source, uint64(end, 48), uint64(end, 40), kind)
}

function extraField(view: DataView, id: number, start: number, end: number): DataView | undefined {
  for (let at = start; at + 4 <= end; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) !== id) continue
    return new DataView(view.buffer, view.byteOffset + at + 4, Math.min(view.getUint16(at + 2, true), end - at - 4))
  }
  return undefined
}

function readZip64Sizes(entry: ZipEntry, extra?: DataView): void {
  let at = 0
  for (const field of ['size', 'packedSize', 'headerOffset'] as const) {
    if (entry[field] !== IN_ZIP64 || !extra || at + 8 > extra.byteLength) continue
    entry[field] = uint64(extra, at)
    at += 8
  }
}

/** The field has a version, the checksum of the name that it stands for, and that name in UTF-8. */
function unicodePath(extra: DataView | undefined, nameBytes: Uint8Array): string | undefined {
  if (!extra || extra.byteLength <= 5 || extra.getUint32(1, true) !== crc32(nameBytes, 0)) return undefined
  return decoder.decode(new Uint8Array(extra.buffer, extra.byteOffset + 5, extra.byteLength - 5))
}

/** Where an entry's packed bytes start. */
export function dataOffset(source: ByteSource, { headerOffset, packedSize }: ZipEntry, kind: FileKind): number {
  const header = viewOf(source, headerOffset, 30, kind)
  const offset = headerOffset + 30 + header.getUint16(26, true) + header.getUint16(28, true)
  if (header.getUint32(0, true) !== LOCAL_HEADER || offset + packedSize > source.size) {
    throw kind.damaged(`a ${kind.part} is not where its zip directory says`)
  }
  return offset
}
