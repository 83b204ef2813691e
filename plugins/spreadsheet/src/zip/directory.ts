import type { ByteSource } from '@sheetlift/core'
import { cutShort, damaged } from '../errors'

export interface ZipEntry {
  name: string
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
const IN_ZIP64 = 0xffffffff
const END_LENGTH = 22
const LONGEST_COMMENT = 0xffff

function viewOf(source: ByteSource, offset: number, length: number): DataView {
  if (offset < 0 || offset + length > source.size) throw damaged('its zip directory points outside the file')
  const bytes = source.slice(offset, length)
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
}

const uint64 = (view: DataView, at: number): number => Number(view.getBigUint64(at, true))

/** The entries of a zip's central directory, which alone has the sizes of parts that were written as a stream. */
export function readDirectory(source: ByteSource): ZipEntry[] {
  const view = findDirectory(source)
  const decoder = new TextDecoder()
  const entries: ZipEntry[] = []
  for (let at = 0; at + 46 <= view.byteLength && view.getUint32(at, true) === DIRECTORY_ENTRY; ) {
    const nameLength = view.getUint16(at + 28, true)
    const extraStart = at + 46 + nameLength
    const extraEnd = extraStart + view.getUint16(at + 30, true)
    if (extraEnd > view.byteLength) throw damaged('its zip directory is incomplete')
    const entry = {
      name: decoder.decode(new Uint8Array(view.buffer, view.byteOffset + at + 46, nameLength)),
      encrypted: (view.getUint16(at + 8, true) & 1) === 1,
      method: view.getUint16(at + 10, true),
      crc: view.getUint32(at + 16, true),
      packedSize: view.getUint32(at + 20, true),
      size: view.getUint32(at + 24, true),
      headerOffset: view.getUint32(at + 42, true),
    }
    readZip64Sizes(entry, view, extraStart, extraEnd)
    entries.push(entry)
    at = extraEnd + view.getUint16(at + 32, true)
    if (at < view.byteLength && (at + 46 > view.byteLength || view.getUint32(at, true) !== DIRECTORY_ENTRY)) {
      throw damaged('its zip directory is incomplete')
    }
  }
  return entries
}

function findDirectory(source: ByteSource): DataView {
  const tailStart = Math.max(0, source.size - END_LENGTH - LONGEST_COMMENT)
  const tail = viewOf(source, tailStart, source.size - tailStart)
  let at = tail.byteLength - END_LENGTH
  while (at >= 0 && tail.getUint32(at, true) !== DIRECTORY_END) at--
  if (at < 0) throw cutShort()
  if (at < 20 || tail.getUint32(at - 20, true) !== ZIP64_LOCATOR) {
    return viewOf(source, tail.getUint32(at + 16, true), tail.getUint32(at + 12, true))
  }
  const end = viewOf(source, uint64(tail, at - 12), 56)
  if (end.getUint32(0, true) !== ZIP64_END) throw damaged('its zip directory is missing')
  return viewOf(source, uint64(end, 48), uint64(end, 40))
}

function readZip64Sizes(entry: ZipEntry, view: DataView, start: number, end: number): void {
  let at = start
  while (at + 4 <= end && view.getUint16(at, true) !== ZIP64_EXTRA) at += 4 + view.getUint16(at + 2, true)
  at += 4
  for (const field of ['size', 'packedSize', 'headerOffset'] as const) {
    if (entry[field] !== IN_ZIP64 || at + 8 > end) continue
    entry[field] = uint64(view, at)
    at += 8
  }
}

/** Where an entry's packed bytes start. */
export function dataOffset(source: ByteSource, { headerOffset, packedSize }: ZipEntry): number {
  const header = viewOf(source, headerOffset, 30)
  const offset = headerOffset + 30 + header.getUint16(26, true) + header.getUint16(28, true)
  if (header.getUint32(0, true) !== LOCAL_HEADER || offset + packedSize > source.size) {
    throw damaged('a part is not where its zip directory says')
  }
  return offset
}
