import type { Word } from '../page/model'

/** Pieces of a word that were painted apart stand closer than this share of the font's size. */
const NARROWEST_SPACE = 0.06
const RIGHT_TO_LEFT = /[\p{sc=Hebrew}\p{sc=Arabic}]/u
const KEEPS_ITS_ORDER = /[\p{sc=Latin}\p{N}](?:[\p{sc=Latin}\p{N}.,:/%-]|(?<=\p{sc=Latin}) (?=\p{sc=Latin}))*/gu
const MIRRORED: Record<string, string> = { '(': ')', ')': '(', '[': ']', ']': '[' }
const WITHOUT_SPACES = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u

/** The text of words that stand on one line, given from the left. */
export function textOfLine(words: readonly Word[]): string {
  let text = words[0].text
  for (let index = 1; index < words.length; index++) {
    const [before, word] = [words[index - 1], words[index]]
    const touches = Math.abs(word.left - before.right) < NARROWEST_SPACE * word.size
    const isSignedAmount = /^\p{Sc}$/u.test(text) && /^[-(\d]/.test(word.text)
    text += touches || isSignedAmount ? word.text : ` ${word.text}`
  }
  return RIGHT_TO_LEFT.test(text) ? inReadingOrder(text) : text
}

const reversed = (text: string): string => [...text].reverse().join('')

/** A page holds Hebrew and Arabic as they are seen, last letter first. */
const inReadingOrder = (text: string): string =>
  reversed(text.replace(KEEPS_ITS_ORDER, reversed)).replace(/[()[\]]/g, (bracket) => MIRRORED[bracket])

/** Joins the lines of a wrapped cell. A hyphen at a line's end stays, since it may belong to the word. */
export function joinLines(lines: readonly string[]): string {
  return lines.reduce((text, line) => {
    const isBrokenWord =
      /[\p{L}\p{N}][-–]$/u.test(text) || (WITHOUT_SPACES.test(text.slice(-1)) && WITHOUT_SPACES.test(line[0]))
    return isBrokenWord ? text + line : `${text} ${line}`
  })
}
