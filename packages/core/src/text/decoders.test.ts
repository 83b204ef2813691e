import iconv from 'iconv-lite'
import { expect, it } from 'vitest'
import { decoderFor, encodingNamed, UndecodableBytes } from './decoders'
import { rankEncodings } from './guess-encoding'

function decode(encoding, ...chunks) {
  const next = decoderFor(encodingNamed(encoding))
  return chunks.map((chunk) => next(Uint8Array.from(chunk))).join('') + next()
}

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index)
const singles = range(0, 0xff).map((byte) => [byte])
const pairs = range(0x81, 0xfe).flatMap((lead) => range(0x40, 0xfe).map((trail) => [lead, trail]))

it.each([
  ['euc-kr', 'cp949', pairs],
  ['big5', 'big5hkscs', pairs],
  ['shift_jis', 'shift_jis', singles],
  ['ibm866', 'cp866', singles],
  ['cp437', 'cp437', singles],
  ['IBM-850', 'cp850', singles],
  ['cp874', 'cp874', singles],
  ['iso-8859-16', 'iso-8859-16', singles],
  ['windows-1255', 'windows-1255', singles],
])('reads every character of %s, wherever a chunk ends', (encoding, reference, sequences) => {
  const bytes = sequences.filter((one) => !iconv.decode(Buffer.from(one), reference).includes('\ufffd')).flat()
  expect(decode(encoding, bytes.slice(0, 101), bytes.slice(101))).toBe(iconv.decode(Buffer.from(bytes), reference))
})

it('reads the Belarusian letters of KOI8-U', () => {
  expect(decode('koi8-u', [0xae, 0xbe])).toBe('ўЎ')
})

it.each([
  ['euc-kr', [0x80, 0x41]],
  ['euc-kr', [0xb0]],
  ['big5', [0xff]],
  ['euc-jp', [0x83, 0x41]],
  ['windows-874', [0xdb, 0x41]],
  ['windows-1253', [0xaa]],
])('refuses in %s the bytes %j', (encoding, bytes) => {
  expect(() => decode(encoding, bytes)).toThrow(UndecodableBytes)
})

it.each([
  ['euc-kr', 'cp949', '상품명 가격 수량 한국® 똠양꿍 서울시 주소'],
  ['big5', 'big5hkscs', '地址 電話 深水埗 鰂魚涌 數量 單價'],
])('guesses %s despite its rarer characters', (encoding, reference, text) => {
  expect(rankEncodings(iconv.encode(text, reference))[0]).toBe(encoding)
})

it.each([
  ['ibm850', 'Größe Bürste Käse'],
  ['ibm850', 'Quantité Crème Pâté'],
  ['ibm850', 'Søren Ærø Århus Køge'],
  ['ibm437', 'Größe Bürste 50¢ ¥200'],
  ['windows-874', 'ชื่อ ที่อยู่ จำนวน ราคา'],
  ['windows-1252', 'wait… more… and… so…'],
  ['windows-1252', '“Otter” “Moor Song” North–South'],
])('guesses %s for %s', (encoding, text) => {
  expect(rankEncodings(iconv.encode(text, encoding))[0]).toBe(encoding)
})
