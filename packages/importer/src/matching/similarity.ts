import { typoEdits } from '@sheetlift/core'

/** Letters that Unicode does not split into a base and an accent. */
const PLAIN: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i' }
/** No real column name is longer, and comparing letters takes quadratic time. */
export const LONGEST_COMPARED = 100
/** Stays under the default threshold: "Address 1" and "Address 2" differ by one letter, and not by mistake. */
export const DOUBTFUL = 0.7

export function wordsOf(name: string): string[] {
  const plain = name
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/[ßæœøłđı]/g, (letter) => PLAIN[letter])
  return plain.match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? []
}

export interface Name {
  words: string[]
  joined: string
  /** A bit for each character that it has. */
  letters: number
}

export function nameOf(text: string): Name {
  const words = wordsOf(text)
  const joined = words.join('') || text.trim()
  let letters = 0
  for (let index = 0; index < joined.length; index++) letters |= 1 << joined.charCodeAt(index)
  return { words, joined, letters }
}

/** By the letters alone: 1 for the same name, enough for a suggestion if they look alike, and else less. */
export function similarity(a: Name, b: Name): number {
  if (a.joined === b.joined) return a.joined === '' ? 0 : 1
  if (Math.max(a.joined.length, b.joined.length) > LONGEST_COMPARED) return 0
  return Math.round(100 * Math.min(DOUBTFUL, Math.max(sharedWords(a, b), typo(a, b)))) / 100
}

function sharedWords(a: Name, b: Name): number {
  const shared = Math.min(wordsAlsoIn(b, a), wordsAlsoIn(a, b))
  if (shared === 0) return 0
  const share = (2 * shared) / (a.words.length + b.words.length)
  return 0.85 * share
}

function wordsAlsoIn(name: Name, other: Name): number {
  let count = 0
  for (const word of other.words) if (name.words.includes(word)) count++
  return count
}

const withoutLowest = (bits: number): number => bits & (bits - 1)
const lacksThreeLetters = (name: Name, other: Name): boolean =>
  withoutLowest(withoutLowest(other.letters & ~name.letters)) !== 0

function typo(a: Name, b: Name): number {
  // A typo is two edits at most, and most pairs need not be compared to see that they are further apart.
  if (lacksThreeLetters(a, b) || lacksThreeLetters(b, a)) return 0
  const length = Math.max(a.joined.length, b.joined.length)
  const edits = typoEdits(a.joined, b.joined)
  return edits === undefined ? 0 : 1 - edits / length
}
