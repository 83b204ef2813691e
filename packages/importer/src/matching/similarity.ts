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
}

export function nameOf(text: string): Name {
  const words = wordsOf(text)
  return { words, joined: words.join('') || text.trim() }
}

/** By the letters alone: 1 for the same name, enough for a suggestion if they look alike, and else less. */
export function similarity(a: Name, b: Name): number {
  if (a.joined === b.joined) return a.joined === '' ? 0 : 1
  if (Math.max(a.joined.length, b.joined.length) > LONGEST_COMPARED) return 0
  return Math.round(100 * Math.min(DOUBTFUL, Math.max(sharedWords(a, b), typo(a, b)))) / 100
}

function sharedWords(a: Name, b: Name): number {
  const shared = Math.min(a.words.length - lackedBy(b, a).length, b.words.length - lackedBy(a, b).length)
  if (shared === 0) return 0
  const share = (2 * shared) / (a.words.length + b.words.length)
  return 0.85 * share
}

const lackedBy = (name: Name, other: Name): string[] => other.words.filter((word) => !name.words.includes(word))

function typo(a: Name, b: Name): number {
  const length = Math.max(a.joined.length, b.joined.length)
  const edits = typoEdits(a.joined, b.joined)
  return edits === undefined ? 0 : 1 - edits / length
}
