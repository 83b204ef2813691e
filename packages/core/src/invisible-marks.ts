import type { Row } from './model'

const ARABIC_LETTER_MARK = 0x61c
const MARK = /[\u061c\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/
/** The blocks of the scripts that run from right to left, without their own invisible marks. */
const RIGHT_TO_LEFT = /[\u0590-\u061b\u061d-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u
/** In the scripts of India and Sri Lanka, a joiner after a word's last sign picks the shape of its letter. */
const SHAPING_JOINER = /^[\u0900-\u0dff][\u200c\u200d]/

const mayBeMark = (code: number): boolean =>
  code >= ARABIC_LETTER_MARK && (code === ARABIC_LETTER_MARK || code >> 8 === 0x20 || code === 0xfeff)

const isBlank = (character: string): boolean => MARK.test(character) || character.trim() === ''

/** Takes zero-width and direction marks from the edges of `text`, with the white space that they hid from trimming. */
export function trimMarks(text: string): string {
  let start = 0
  let end = text.length
  if (MARK.test(text.charAt(0))) while (start < end && isBlank(text[start])) start++
  if (MARK.test(text.charAt(end - 1))) while (end > start && isBlank(text[end - 1])) end--
  if (end > start && SHAPING_JOINER.test(text.slice(end - 1, end + 1))) end++
  return text.slice(start, end)
}

/** Trims the marks of each value in place. Beside right-to-left letters they order the text, and so stay. */
export function trimValueMarks(row: Row): void {
  for (let index = 0; index < row.length; index++) {
    const value = row[index]
    if (typeof value !== 'string' || value === '') continue
    const mayHaveMark = mayBeMark(value.charCodeAt(0)) || mayBeMark(value.charCodeAt(value.length - 1))
    if (mayHaveMark && !RIGHT_TO_LEFT.test(value)) row[index] = trimMarks(value)
  }
}
