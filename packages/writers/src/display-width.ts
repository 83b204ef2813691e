import { loadStringWidth } from './libraries.cjs'

// Characters that never join their neighbours: Latin, Greek, Cyrillic and usual punctuation; then kana, Han and Hangul.
const NARROW = ' -~\u00a0-\u00a8\u00aa-\u00ac\u00af-\u02ff\u0370-\u0482\u048a-\u052f\u1e00-\u1eff\u2010-\u2027€'
const WIDE = '\u3041-\u3096\u30a1-\u30fc\u4e00-\u9fff\uac00-\ud7a3'
const NOT_NARROW = new RegExp(`[^${NARROW}]`)
const NOT_SIMPLE = new RegExp(`[^${NARROW}${WIDE}]`)
const FIRST_WIDE = 0x3041

let stringWidth: ((text: string) => number) | undefined

/** Columns in a fixed-width font. string-width is slow to load and to run, so it gets only the text that needs it. */
export function displayWidth(text: string): number {
  if (!NOT_NARROW.test(text)) return text.length
  if (NOT_SIMPLE.test(text)) {
    stringWidth ??= loadStringWidth()
    return stringWidth(text)
  }
  let width = text.length
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) >= FIRST_WIDE) width++
  return width
}
