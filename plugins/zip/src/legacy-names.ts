import { concatBytes, decoderFor, rankEncodings } from '@sheetlift/core'

/** Windows writes names in its DOS code page, and a few tools in its other one. */
const NAME_ENCODINGS = /^(?:ibm|shift_jis|gb18030|big5|euc-kr|windows-(?:874|125[12]))/
const USUAL_ENCODING = 'ibm850'
const NAMES_SAMPLED = 200
const SAMPLED_LENGTH = 200

/** Central Europe's DOS code page. Only names come in it, so the readers' decoders need not carry it. */
const CODE_PAGE_852 =
  'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\xad˝˛ˇ˘§÷¸°¨˙űŘř■\xa0'
const IN_ONE_CENTRAL_LANGUAGE =
  /^(?:[ -~\nąćęłńóśźż]*|[ -~\náäčďéěíĺľňóôŕřšťúůýž]*|[ -~\náéíóöőúüű]*|[ -~\nčćđšž]*|[ -~\năâîşţ]*)$/
/** A sign or a capital within a word, or a word in two alphabets. `m²`, `nº` and `£` are ordinary. */
const GARBLED =
  /(?!(?<=m)²|[ªº£](?!\p{L})|(?<!\p{L})½)(?:[^\p{L}\0-\x7f]|[ªºƒ])|\p{Ll}(?![A-Z])\p{Lu}|[a-z][а-яｦ-ﾟ]|[а-яｦ-ﾟ][a-z]/u

const fromCodePage852 = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => CODE_PAGE_852[byte - 0x80] ?? String.fromCharCode(byte)).join('')

function isCodePage852(sample: Uint8Array, otherReading = ''): boolean {
  const text = fromCodePage852(sample)
  return IN_ONE_CENTRAL_LANGUAGE.test(text.toLowerCase()) && !GARBLED.test(text) && GARBLED.test(otherReading)
}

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
  if (isCodePage852(sample, decoded(sample, encoding)))
    return names.map((name, index) => asUtf8[index] ?? fromCodePage852(name))
  return names.map((name, index) => asUtf8[index] ?? decoded(name, encoding) ?? decoderFor(USUAL_ENCODING)(name))
}

const toBytes = (bytes: ArrayLike<number>): Uint8Array => Uint8Array.from(bytes)
