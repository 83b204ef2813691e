import { concatBytes } from '../source'
import { type CharacterTable, mendedTable, NO_CHARACTER } from './legacy-tables'

/** Thrown by a decoder for bytes that its encoding does not have. */
export class UndecodableBytes extends Error {}

/** Called with each chunk in turn, then with nothing at the end of the file. Never yields a U+FFFD of its own. */
export type Decode = (chunk?: Uint8Array) => string

/** UTF-8 in which some stray bytes are windows-1252, as when two exports were pasted together. */
export const MIXED_UTF8 = 'utf-8 with windows-1252'

const NO_BYTES = new Uint8Array()

// Names that people and old exporters write, and that the Encoding Standard lacks.
const ALIASES: Record<string, string> = {
  'utf-32': 'utf-32le',
  utf32: 'utf-32le',
  utf32le: 'utf-32le',
  utf32be: 'utf-32be',
  'utf-32le': 'utf-32le',
  'utf-32be': 'utf-32be',
  utf16: 'utf-16le',
  utf16le: 'utf-16le',
  utf16be: 'utf-16be',
  'latin-1': 'windows-1252',
  // Node knows no decoder by this name.
  'iso-8859-16': 'iso-8859-16',
  cspc850multilingual: 'ibm850',
  tis620: 'windows-874',
  cp932: 'shift_jis',
  cp936: 'gb18030',
  cp949: 'euc-kr',
  cp950: 'big5',
}

/** `cp850`, `IBM-437`, `dos-850`, `windows-874`, `874` and the like. */
const DOS_CODE_PAGE =
  /^(?:x-)?(?:cp|ibm|csibm|dos|ms-?dos|ms|oem|pc|windows|win|cspc8codepage|code ?page)?[-_ ]?(437|850|874)$/

/** The canonical name for a label, if this runtime can decode it. */
export function encodingNamed(label: string): string | undefined {
  const name = label.trim().toLowerCase()
  if (Object.hasOwn(ALIASES, name)) return ALIASES[name]
  const page = DOS_CODE_PAGE.exec(name)?.[1]
  if (page) return page === '874' ? 'windows-874' : `ibm${page}`
  try {
    const { encoding } = new TextDecoder(name)
    return encoding === 'gbk' ? 'gb18030' : encoding
  } catch {
    return undefined
  }
}

export function decoderFor(encoding: string): Decode {
  if (encoding === 'utf-8') return byWholeCharacters(incompleteUtf8, strictUtf8)
  if (encoding === MIXED_UTF8) return byWholeCharacters(incompleteUtf8, mixedUtf8)
  if (encoding.startsWith('utf-32')) {
    return byWholeCharacters(
      (bytes) => bytes.length % 4,
      (bytes) => utf32(bytes, encoding === 'utf-32le'),
    )
  }
  const table = mendedTable(encoding)
  if (table) return byTable(table)
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true })
  // Without `stream`, some Node versions decode windows-1252 as Latin-1 and lose the euro sign.
  const decode: Decode = (chunk) => strictly(() => (chunk ? decoder.decode(chunk, { stream: true }) : decoder.decode()))
  return encoding === 'euc-jp' ? (chunk) => withoutControls(decode(chunk)) : decode
}

/** Node takes the bytes that EUC-JP lacks for controls, which would let Shift_JIS pass for it. */
function withoutControls(text: string): string {
  if (/[\x80-\x9f]/.test(text)) throw new UndecodableBytes('not a character')
  return text
}

const utf16 = new TextDecoder('utf-16le', { ignoreBOM: true })

function byTable(table: CharacterTable): Decode {
  let heldLead = 0
  return (chunk) => {
    if (!chunk) {
      if (heldLead) throw new UndecodableBytes('a character is cut short')
      return ''
    }
    const units = new Uint16Array(chunk.length + 1)
    let length = 0
    let lead = heldLead
    for (let index = 0; index < chunk.length; index++) {
      const character = table[(lead << 8) | chunk[index]]
      if (character === NO_CHARACTER) {
        if (lead) throw new UndecodableBytes('not a character')
        lead = chunk[index]
        continue
      }
      lead = 0
      units[length++] = character
      if (character > 0xffff) units[length++] = character >>> 16
    }
    heldLead = lead
    return utf16.decode(units.subarray(0, length))
  }
}

function strictly(decode: () => string): string {
  try {
    return decode()
  } catch (error) {
    throw new UndecodableBytes('undecodable bytes', { cause: error })
  }
}

function byWholeCharacters(incomplete: (bytes: Uint8Array) => number, decode: (bytes: Uint8Array) => string): Decode {
  let held: Uint8Array = NO_BYTES
  return (chunk) => {
    if (!chunk) return decode(held)
    const bytes = held.length > 0 ? concatBytes([held, chunk]) : chunk
    const whole = bytes.length - incomplete(bytes)
    held = Uint8Array.from(bytes.subarray(whole))
    return decode(bytes.subarray(0, whole))
  }
}

// Decoding whole characters without `stream` takes the runtime's fast path, which also gives one-byte strings.
const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })
const strictUtf8 = (bytes: Uint8Array): string => strictly(() => utf8.decode(bytes))

const lengthFromLead = (lead: number): number => (lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2)

export function incompleteUtf8(bytes: Uint8Array): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back]
    if (byte < 0x80) return 0
    if (byte >= 0xc0) return lengthFromLead(byte) > back ? back : 0
  }
  return 0
}

/** The length of the valid multi-byte sequence at `index`, or 0. */
export function utf8SequenceAt(bytes: Uint8Array, index: number): number {
  const lead = bytes[index]
  const length = lengthFromLead(lead)
  if (lead < 0xc2 || lead > 0xf4 || index + length > bytes.length) return 0
  const second = bytes[index + 1]
  if (second < (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80)) return 0
  if (second > (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf)) return 0
  for (let next = 2; next < length; next++) if ((bytes[index + next] & 0xc0) !== 0x80) return 0
  return length
}

let upperHalfOf1252: string | undefined

function mixedUtf8(bytes: Uint8Array): string {
  upperHalfOf1252 ??= decoderFor('windows-1252')(Uint8Array.from({ length: 128 }, (_, index) => 128 + index))
  let text = ''
  let start = 0
  for (let index = 0; index < bytes.length; ) {
    const length = bytes[index] < 0x80 ? 1 : utf8SequenceAt(bytes, index)
    if (length === 0) {
      text += strictUtf8(bytes.subarray(start, index)) + upperHalfOf1252[bytes[index] - 128]
      start = index + 1
    }
    index += length || 1
  }
  return text + strictUtf8(bytes.subarray(start))
}

function utf32(bytes: Uint8Array, littleEndian: boolean): string {
  if (bytes.length % 4 !== 0) throw new UndecodableBytes('a character is cut short')
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const characters: string[] = []
  for (let offset = 0; offset < bytes.length; offset += 4) {
    const code = view.getUint32(offset, littleEndian)
    if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) throw new UndecodableBytes('not a character')
    characters.push(String.fromCodePoint(code))
  }
  return characters.join('')
}
