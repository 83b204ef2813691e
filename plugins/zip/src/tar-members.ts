import { type ByteSource, CHUNK_SIZE } from '@sheetlift/core'
import { fileKind } from '@sheetlift/zip'
import type { Allowance } from './allowance'
import { decodeNames } from './legacy-names'
import { isClutter, type Member, memberNamed } from './member'

const BLOCK = 512
const LONGEST_EXTENDED_HEADER = 1 << 16
const FILE_TYPES = '0\x007'

const ascii = (bytes: Uint8Array): string => String.fromCharCode(...bytes)
const octal = (bytes: Uint8Array): number => Number.parseInt(ascii(bytes), 8)
const upToZero = (text: string): string => text.split('\0', 1)[0]

/** A header holds the sum of its bytes, with spaces in place of the sum itself. */
export function isTarHeader(block: Uint8Array): boolean {
  if (block.length < BLOCK || !ascii(block.subarray(148, 156)).includes('\0')) return false
  const sum = block.reduce((total, byte, at) => total + (at >= 148 && at < 156 ? 0x20 : byte), 0)
  return sum === octal(block.subarray(148, 156))
}

export function tarMembers(source: ByteSource, allowance: Allowance): Member[] {
  const { damaged, cutShort } = fileKind('tar archive')
  const files: { name: string; start: number; size: number }[] = []
  let longName: string | undefined
  for (let at = 0; ; ) {
    const header = source.slice(at, BLOCK)
    if (header.length < BLOCK) throw cutShort()
    if (header.every((byte) => byte === 0)) break
    const size = octal(header.subarray(124, 136))
    if (!isTarHeader(header) || !(size >= 0)) throw damaged('a header cannot be read')
    const start = at + BLOCK
    at = start + Math.ceil(size / BLOCK) * BLOCK

    const text = ascii(header)
    const type = text[156]
    // A name that is too long for the header comes in an entry before it: GNU's, or that of POSIX.
    if (type === 'L' || type === 'x') {
      const extended = ascii(source.slice(start, Math.min(size, LONGEST_EXTENDED_HEADER)))
      longName = type === 'L' ? upToZero(extended) : /^\d+ path=(.*)/m.exec(extended)?.[1]
      continue
    }
    const folder = text.startsWith('ustar\0', 257) ? upToZero(text.slice(345, 500)) : ''
    const name = longName ?? `${folder}/${upToZero(text.slice(0, 100))}`
    longName = undefined
    if (!FILE_TYPES.includes(type) || isClutter(name)) continue
    allowance.takeMembers(1)
    files.push({ name, start, size })
  }
  const names = decodeNames(files.map(({ name }) => Uint8Array.from(name, (character) => character.charCodeAt(0))))
  return files.map(({ start, size }, index) =>
    memberNamed(names[index], function* () {
      for (let done = 0; done < size; done += CHUNK_SIZE)
        yield source.slice(start + done, Math.min(CHUNK_SIZE, size - done))
    }),
  )
}
