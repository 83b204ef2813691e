import big5Additions from './big5-additions.cjs'

/**
 * The character for each byte, and for each pair at `lead << 8 | trail`. An entry holds one or two UTF-16 units, the
 * first in its low half.
 */
export type CharacterTable = Uint32Array

export const NO_CHARACTER = 0xfffd

const CODE_PAGE_437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0'
const CODE_PAGE_850 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0'

interface Mending {
  /** The runtime's decoder to start from, when it is not the encoding's own. */
  base?: string
  hasPairs?: boolean
  mend?(table: CharacterTable): void
}

/**
 * Where Node's decoders differ from the Encoding Standard, which browsers follow. The tables start from the runtime's,
 * so that only the differences are shipped. Node also swaps three ASCII controls in IBM866 and Shift_JIS.
 */
const MENDINGS: Record<string, Mending> = {
  // The Encoding Standard lacks these two, which Excel writes as "CSV (MS-DOS)".
  ibm437: { base: 'ibm866', mend: (table) => put(table, 0x80, ...CODE_PAGE_437) },
  ibm850: { base: 'ibm866', mend: (table) => put(table, 0x80, ...CODE_PAGE_850) },
  ibm866: {},
  shift_jis: { hasPairs: true, mend: (table) => put(table, 0x80, '\x80') },
  'euc-kr': { hasPairs: true, mend: extendToCodePage949 },
  big5: { hasPairs: true, mend: extendToHongKong },
  'koi8-u': {
    mend(table) {
      put(table, 0xae, 'ў')
      put(table, 0xbe, 'Ў')
    },
  },
  'windows-874': { mend: (table) => table.fill(NO_CHARACTER, 0xdb, 0xdf).fill(NO_CHARACTER, 0xfc, 0x100) },
  'windows-1253': { mend: (table) => table.fill(NO_CHARACTER, 0xaa, 0xab) },
  'windows-1255': { mend: (table) => put(table, 0xca, '\u05ba') },
  'iso-8859-16': {
    base: 'iso-8859-2',
    mend: (table) =>
      put(
        table,
        0xa1,
        ...'ĄąŁ€„Š§š©Ș«Ź\xadźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ',
      ),
  },
}

const tables = new Map<string, CharacterTable>()

/** None for an encoding that the runtime decodes rightly. */
export function mendedTable(encoding: string): CharacterTable | undefined {
  if (!Object.hasOwn(MENDINGS, encoding)) return undefined
  let table = tables.get(encoding)
  if (!table) {
    const { base = encoding, hasPairs = false, mend } = MENDINGS[encoding]
    table = runtimeTable(base, hasPairs)
    mend?.(table)
    tables.set(encoding, table)
  }
  return table
}

function runtimeTable(encoding: string, hasPairs: boolean): CharacterTable {
  const table = new Uint32Array(0x10000).fill(NO_CHARACTER)
  for (let byte = 0; byte < 0x80; byte++) table[byte] = byte
  const decoder = new TextDecoder(encoding)
  const trails = Array.from({ length: 0xff - 0x40 }, (_, index) => 0x40 + index)
  const pairs = Uint8Array.from(trails.flatMap((trail) => [0, trail, 0x0a]))
  for (let lead = 0x80; lead <= 0xff; lead++) {
    put(table, lead, decoder.decode(Uint8Array.of(lead)))
    if (!hasPairs) continue
    for (let at = 0; at < pairs.length; at += 3) pairs[at] = lead
    const lines = decoder.decode(pairs).split('\n')
    for (let index = 0; index < trails.length; index++) {
      if (lines[index].length === 1) table[(lead << 8) | trails[index]] = lines[index].charCodeAt(0)
    }
  }
  return table
}

function put(table: CharacterTable, from: number, ...characters: string[]): void {
  for (const [index, text] of characters.entries())
    table[from + index] = text.charCodeAt(0) | (text.charCodeAt(1) << 16)
}

/** Windows gives the syllables that KS X 1001 lacks, in Unicode's order, to the pairs that it leaves free. */
function extendToCodePage949(table: CharacterTable): void {
  table.fill(NO_CHARACTER, 0x80, 0x100)
  put(table, 0xa2e6, '€', '®')
  const standard = new Set(table.subarray(0xb000, 0xc900).filter((_, index) => (index & 0xff) > 0xa0))
  for (let pair = 0x8141, syllable = 0xac00; pair <= 0xc652; pair++) {
    const trail = pair & 0xff
    const isLetter = (trail | 0x20) >= 0x61 && (trail | 0x20) <= 0x7a
    if (!isLetter && (trail < 0x81 || trail > (pair < 0xa100 ? 0xfe : 0xa0))) continue
    while (standard.has(syllable)) syllable++
    table[pair] = syllable++
  }
}

function extendToHongKong(table: CharacterTable): void {
  table.fill(NO_CHARACTER, 0x80, 0x100)
  for (const run of big5Additions?.runs?.split(' ') ?? []) {
    let pair = Number.parseInt(run.slice(0, 4), 16)
    for (let at = 4; at < run.length; at += 4) {
      put(table, pair, String.fromCodePoint(Number.parseInt(run.slice(at, at + 4), 36)))
      // Trail bytes run from 40 to 7E, and from A1 to FE.
      pair += (pair & 0xff) === 0x7e ? 0xa1 - 0x7e : (pair & 0xff) === 0xfe ? 0x140 - 0xfe : 1
    }
  }
  put(table, 0x8862, 'Ê\u0304', 'Ế', 'Ê\u030c')
  put(table, 0x88a3, 'ê\u0304', 'ế', 'ê\u030c')
}
