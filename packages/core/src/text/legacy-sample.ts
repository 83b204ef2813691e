import type { Steps } from '../model'
import { type ByteSource, CHUNK_SIZE } from '../source'
import { incompleteUtf8, utf8SequenceAt } from './decoders'

export interface LegacySample {
  /** Distinct words that hold bytes above ASCII, with a space after each. */
  words: Uint8Array
  /** Nearly all of those bytes form UTF-8 characters. */
  mostlyUtf8: boolean
}

const SAMPLE_LENGTH = 4096
const ENOUGH_HIGH_BYTES = 200_000
const LONGEST_WORD = 400

/** No multi-byte encoding uses a byte below `0` inside a character, so a word can start after one. */
const endsWord = (byte: number): boolean => byte < 0x30 || (byte >= 0x3a && byte <= 0x3f)

/** Gathers the evidence for an encoding from wherever in the file it is. */
export function* sampleLegacyBytes(source: ByteSource): Steps<LegacySample> {
  const words = new Set<string>()
  let sampled = 0
  let valid = 0
  let stray = 0
  for (let offset = 0; offset < source.size && valid + stray < ENOUGH_HIGH_BYTES; ) {
    const bytes = wholeWords(source.slice(offset, CHUNK_SIZE))
    offset += bytes.length
    for (let index = 0; index < bytes.length; index++) {
      if (bytes[index] < 0x80) continue
      let start = index
      while (start > 0 && index - start < 8 && !endsWord(bytes[start - 1])) start--
      while (index < bytes.length && !endsWord(bytes[index])) {
        const length = bytes[index] < 0x80 ? 1 : utf8SequenceAt(bytes, index)
        if (length === 0) stray++
        else if (length > 1) valid++
        index += length || 1
      }
      const end = Math.min(index, start + LONGEST_WORD)
      if (sampled > SAMPLE_LENGTH || (end < index && sampled > 0)) continue
      const word = String.fromCharCode(...bytes.subarray(start, end))
      if (!words.has(word)) sampled += word.length
      words.add(word)
      // A word that was cut may end inside a character, so nothing can follow it.
      if (end < index) sampled = Number.POSITIVE_INFINITY
    }
    yield
  }
  const text = [...words].join(' ')
  return { words: Uint8Array.from(text, (character) => character.charCodeAt(0)), mostlyUtf8: valid >= 3 * stray }
}

function wholeWords(bytes: Uint8Array): Uint8Array {
  if (bytes.length < CHUNK_SIZE) return bytes
  const end = bytes.findLastIndex(endsWord) + 1
  return bytes.subarray(0, end || bytes.length - incompleteUtf8(bytes))
}
