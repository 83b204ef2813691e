import { describeWarning, excerpt, type Warning } from '@sheetlift/core'
import { leadingWarnings } from '@sheetlift/server/requests'
import type { ByteSpool } from '@sheetlift/spool'

/** Characters of a result in one answer. */
export const PAGE_SIZE = 20_000
const WARNINGS_ROOM = 4000
/** Short enough that one always fits, though JSON may spell a character with six. */
const WARNING_LENGTH = 600

export interface Page {
  text: string
  /** What the caller needs in order to go on. */
  notes?: object
}

/** A page ends with a line where one ends in its second half, and never inside a character. */
export function textPage(spool: ByteSpool, offset: number): Page {
  const bytes = Buffer.from(bytesAt(spool, offset, PAGE_SIZE + 1))
  const isInsideCharacter = (at: number) => (bytes[at] & 0xc0) === 0x80
  if (isInsideCharacter(0)) throw new Error(`Offset ${offset} is inside a character. Use the nextOffset of an answer.`)
  let end = bytes.length
  if (end > PAGE_SIZE) {
    end = bytes.lastIndexOf('\n', PAGE_SIZE - 1) + 1
    if (end < PAGE_SIZE / 2) end = PAGE_SIZE
    while (isInsideCharacter(end)) end--
  }
  return { text: bytes.toString('utf8', 0, end), notes: placeIn(spool, offset + end) }
}

/** Three bytes make four characters, so the pages can be joined before or after they are decoded. */
export function base64Page(spool: ByteSpool, offset: number): Page {
  const bytes = Buffer.from(bytesAt(spool, offset, (PAGE_SIZE / 4) * 3))
  return { text: bytes.toString('base64'), notes: { encoding: 'base64', ...placeIn(spool, offset + bytes.length) } }
}

function bytesAt(spool: ByteSpool, offset: number, length: number): Uint8Array {
  if (offset > spool.size) throw new Error(`Offset ${offset} is past the end: the result has ${spool.size} bytes.`)
  return spool.slice(offset, length)
}

function placeIn({ size }: ByteSpool, next: number): object {
  return next < size ? { size, nextOffset: next, cut: `This is not the end. Go on with offset ${next}.` } : { size }
}

export function warningsPage(all: Warning[], offset: number): object {
  const show = (warning: Warning) => JSON.stringify(excerpt(describeWarning(warning), WARNING_LENGTH))
  const warnings = leadingWarnings(all.slice(offset), WARNINGS_ROOM, show).map((text) => JSON.parse(text))
  const next = offset + warnings.length
  const moreWarnings = `${all.length - next} more. Go on with warningOffset ${next}.`
  return { warnings, ...(next < all.length && { moreWarnings }) }
}
