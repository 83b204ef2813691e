import { typoEdits } from '@sheetlift/core'
import { lexicon } from './lexicon'
import { meaningsOf } from './readings'

/** The real words near a term of the vocabulary are listed. Those near other words are not, so those must be longer. */
const SHORTEST = { term: { swapped: 4, other: 5 }, unlisted: { swapped: 7, other: 9 } }

const sorted = (word: string): string => [...word].sort().join('')
const undoubled = (word: string): string => word.replace(/(.)\1/g, '$1')

/** One slip of the fingers. Another first letter, or another ending, is more often another word. */
export function looksLikeSlip(typed: string, meant: string): boolean {
  if (typed[0] !== meant[0] || /\d/.test(typed) || typoEdits(typed, meant) !== 1) return false
  const isTerm = lexicon().terms.has(meant)
  const shortest = isTerm ? SHORTEST.term : SHORTEST.unlisted
  if (sorted(typed) === sorted(meant) || undoubled(typed) === undoubled(meant)) return meant.length >= shortest.swapped
  return meant.length >= shortest.other && (typed.at(-1) === meant.at(-1) || (isTerm && meant.startsWith(typed)))
}

/** The words with their typos mended, if there are any. A real word is no typo: "County" is not "Country". */
export function withoutSlips(words: readonly string[], expected: readonly string[]): string[] | undefined {
  const mended = words.map((word) => {
    if (expected.includes(word) || lexicon().lookalikes.has(word) || meaningsOf(word)) return word
    const meant = expected.filter((other) => looksLikeSlip(word, other))
    return meant.length === 1 ? meant[0] : word
  })
  return mended.some((word, index) => word !== words[index]) ? mended : undefined
}
