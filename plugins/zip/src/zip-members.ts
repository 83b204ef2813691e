import { type ByteSource, SheetliftError } from '@sheetlift/core'
import { canInflate, fileKind, inflateEntry, readDirectory, type ZipEntry } from '@sheetlift/zip'
import type { Allowance } from './allowance'
import { decodeNames } from './legacy-names'
import { isClutter, type Member, memberNamed } from './member'

const METHODS: Record<number, string> = {
  12: 'bzip2',
  14: 'LZMA',
  93: 'Zstandard',
  95: 'XZ',
  98: 'PPMd',
}

const zipKind = () => fileKind('zip archive', 'member')

export const zipEntries = (source: ByteSource): ZipEntry[] => readDirectory(source, zipKind())

export function zipMembers(source: ByteSource, allowance: Allowance): Member[] {
  const all = zipEntries(source)
  const statedName = (entry: ZipEntry) => entry.unicodeName ?? (entry.isUtf8 ? entry.name : undefined)
  const guessed = decodeNames(all.map((entry) => entry.nameBytes.subarray(0, statedName(entry) ? 0 : undefined)))
  const entries = all
    .map((entry, index) => ({ ...entry, name: statedName(entry) ?? guessed[index] }))
    .filter(({ name, isLink }) => !isLink && !isClutter(name))
  allowance.takeMembers(entries.length)
  allowance.takeBytes(entries.reduce((sum, { size, packedSize }) => sum + Math.max(size, packedSize), 0))
  return entries.map((entry) => {
    const member = memberNamed(entry.name, () => unzipped(source, { ...entry, name: member.path }))
    return member
  })
}

function unzipped(source: ByteSource, entry: ZipEntry): Iterable<Uint8Array> {
  if (entry.encrypted) {
    throw new SheetliftError('encrypted', 'The file is protected by a password. Zip it again without one.')
  }
  if (!canInflate(entry)) {
    const method = METHODS[entry.method] ?? `method ${entry.method}`
    throw new SheetliftError(
      'unknown_format',
      `The file is packed with ${method}, which is not supported. Zip it again with Deflate.`,
    )
  }
  return inflateEntry(source, entry, zipKind())
}
