import { concatBytes, decoderFor, rankEncodings } from '@sheetlift/core'

/** Windows writes names in its DOS code page, and a few tools in its other one. */
const NAME_ENCODINGS = /^(?:ibm|shift_jis|gb18030|big5|euc-kr|windows-(?:874|125[12]))/
const USUAL_ENCODING = 'ibm850'
const NAMES_SAMPLED = 200
const SAMPLED_LENGTH = 200

function decoded(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decode = decoderFor(encoding)
    return decode(bytes) + decode()
  } catch {
    return undefined
  }
}

/** Names whose encoding is not stated. One system wrote them all, so those that are not UTF-8 are judged together. */
export function decodeNames(names: Uint8Array[]): string[] {
  const asUtf8 = names.map((name) => decoded(name, 'utf-8'))
  const legacy = names.filter((_, index) => asUtf8[index] === undefined).slice(0, NAMES_SAMPLED)
  const sample = concatBytes(legacy.flatMap((name) => [name.length > SAMPLED_LENGTH ? [] : name, [0x0a]].map(toBytes)))
  const ranked = legacy.length > 0 ? rankEncodings(sample, USUAL_ENCODING) : []
  const encoding = ranked.find((each) => NAME_ENCODINGS.test(each)) ?? USUAL_ENCODING
  return names.map((name, index) => asUtf8[index] ?? decoded(name, encoding) ?? decoderFor(USUAL_ENCODING)(name))
}

const toBytes = (bytes: ArrayLike<number>): Uint8Array => Uint8Array.from(bytes)
