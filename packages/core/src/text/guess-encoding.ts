import { decoderFor, encodingNamed } from './decoders'

/** Scores one letter outside ASCII, given its neighbours. Higher is more like real text. */
type Judge = (letter: string, before: string, after: string) => number

interface Candidate {
  encoding: string
  /** One judge for each language written in the encoding. The best total counts. */
  judges: Judge[]
  /** How much better it has to score, since a word or two in a commoner encoding can pass for it. */
  handicap?: number
}

const isAsciiLetter = (character: string): boolean => /[a-z]/i.test(character)
const isForeignLetter = (character: string): boolean => character > '\x7f' && /\p{L}/u.test(character)
const isUpper = (character: string): boolean => character !== character.toLowerCase()
const isLower = (character: string): boolean => character !== character.toUpperCase()

/** Accented letters stand among ASCII ones, and one language uses few of them. */
function latin(alphabet: string): Judge {
  return (letter, before, after) => {
    if (isUpper(letter) && isLower(before)) return -1
    if (!alphabet.includes(letter) && !alphabet.includes(letter.toLowerCase())) return 0
    if (isForeignLetter(before) && isForeignLetter(after)) return 0.3
    return isAsciiLetter(before) || isAsciiLetter(after) ? 2 : 0.8
  }
}

/** Other alphabets fill whole words, and lean on their commonest letters. */
function alphabet(script: RegExp, common: string): Judge {
  return (letter, before, after) => {
    if (!script.test(letter) || isAsciiLetter(before) || isAsciiLetter(after)) return -2
    if (isUpper(letter) && isLower(before)) return -3
    if (!isForeignLetter(before) && !isForeignLetter(after)) return 0.5
    return (common.includes(letter.toLowerCase()) ? 2 : 0.8) - (isUpper(letter) && isUpper(before) ? 0.4 : 0)
  }
}

/** A character takes two bytes, so it scores twice as much. Misread bytes give rare characters. */
function ideographic(common: RegExp): Judge {
  return (letter, before, after) => {
    if (/[\uff61-\uff9f]/.test(letter)) return isForeignLetter(before) ? 0.7 : 0
    const amidAscii = isAsciiLetter(before) || isAsciiLetter(after)
    if (common.test(letter)) return amidAscii ? 1.5 : 4.6
    return amidAscii ? -1 : letter > '\u2e7f' ? 2 : 0
  }
}

const THAI_CONSONANT = /[ก-ฮ]/
/** Thai's vowel and tone marks are no letters to Unicode. */
const LETTER = /[\p{L}\u0e31-\u0e4e]/u

/** Any two bytes of Chinese or Korean are Thai characters, but break the order in which Thai spells a syllable. */
const thai: Judge = (letter, before, after) => {
  if (isAsciiLetter(before) || isAsciiLetter(after) || /[ฃฅฦฌฺๅํ๎]/.test(letter)) return -3
  if (/[เ-ไ]/.test(letter)) return THAI_CONSONANT.test(after) ? 2.6 : -4
  if (/[ัิ-ู็]/.test(letter)) return THAI_CONSONANT.test(before) ? 2.2 : -4
  if (/[่-์]/.test(letter)) return /[ก-ฮัิ-ู]/.test(before) ? 2.6 : -4
  if (/[ะาำ]/.test(letter)) return /[ก-ฮ่-๋า]/.test(before) ? 2.2 : -4
  if (!isForeignLetter(before) && !isForeignLetter(after) && !LETTER.test(before + after)) return 0.3
  return 'นรกองมยลวดทสตบคปหจพชข'.includes(letter) ? 1.9 : 0.4
}

const HAN =
  '的一是不了在人有我他中大上年日月名品金商支付收入出数量分用行本生公司地市区方式成功交易号期部目合平新高下小文工事理定物会学家全通信明表京山田内外前后元件型单价'
const WESTERN = [
  'àâçèéêëîïôùûüœ',
  'äöüßé',
  'áéíñóúüºª',
  'áàâãçéêíóôõúºª',
  'àèéìòù',
  'åæøäöé',
  'áðéíóúýþæö',
  'äöõüšž',
].map(latin)
const CENTRAL = ['ąćęłńóśźż', 'áčďéěíňóřšťúůýžľôä', 'áéíóöőúüű', 'čćđšž', 'ăâîşţ'].map(latin)
const CYRILLIC = [alphabet(/\p{Script=Cyrillic}/u, 'оеаинтсрвлкмдпуяыі')]
const JAPANESE = [ideographic(new RegExp(`[ぁ-ヶー${HAN}東社員額価格氏住所番電話時間]`))]

// In order of preference where scores tie.
const CANDIDATES: Candidate[] = [
  { encoding: 'windows-1252', judges: WESTERN },
  { encoding: 'windows-1250', judges: CENTRAL },
  { encoding: 'windows-1251', judges: CYRILLIC },
  { encoding: 'shift_jis', judges: JAPANESE },
  { encoding: 'gb18030', judges: [ideographic(new RegExp(`[${HAN}这个为们来时间说对国发电话账额类备注订称户产]`))] },
  { encoding: 'euc-jp', judges: JAPANESE },
  {
    encoding: 'big5',
    judges: [ideographic(new RegExp(`[${HAN}這個為們來時間說對國發電話額類備註訂稱戶產數號價單臺台]`))],
  },
  {
    encoding: 'euc-kr',
    judges: [
      ideographic(
        /[이다는의에을를가하고지한로서기사은도리자대시인수정일어아나상제품명주소름번호금액부전구성동스니요화]/,
      ),
    ],
  },
  { encoding: 'iso-8859-2', judges: CENTRAL },
  { encoding: 'windows-1254', judges: [latin('çğıöşüİâ')] },
  { encoding: 'windows-1257', judges: ['ąčęėįšųūž', 'āčēģīķļņšūž'].map(latin) },
  { encoding: 'koi8-r', judges: CYRILLIC },
  { encoding: 'ibm866', judges: CYRILLIC },
  { encoding: 'windows-1253', judges: [alphabet(/\p{Script=Greek}/u, 'αοετινσςρπκμηυλάέίόή')] },
  { encoding: 'windows-1255', judges: [alphabet(/\p{Script=Hebrew}/u, 'יוהלארמבתשנםעד')] },
  { encoding: 'windows-1256', judges: [alphabet(/\p{Script=Arabic}/u, 'اليمونرتبةعدسفه')] },
  { encoding: 'macintosh', judges: WESTERN },
  { encoding: 'ibm850', judges: WESTERN, handicap: 0.1 },
  { encoding: 'ibm437', judges: WESTERN, handicap: 0.1 },
  { encoding: 'windows-874', judges: [thai], handicap: 2 },
]

const ORDINARY_SIGNS = '€£¥©®°§±µ²³½¼×«»–—‘’‚“”„…•™№¿¡·\u00a0'
const WIDE_SIGNS = /[\u3000-\u3011\uff01-\uff20]/

function scoreSign(sign: string, before: string, after: string): number {
  if (/[\p{Cc}\p{Co}]/u.test(sign)) return -6
  if (WIDE_SIGNS.test(sign)) return 4
  if (sign === '’' || sign === '\u00a0') return 2.1
  // The byte of an ellipsis is à in the DOS code pages.
  if (sign === '…' && isAsciiLetter(before) && !isAsciiLetter(after)) return 2
  // A low quote opens a quotation, so it follows no letter.
  if ('‚„'.includes(sign) && /\p{L}/u.test(before)) return -1
  if (!ORDINARY_SIGNS.includes(sign)) return -1
  return /\p{L}/u.test(before) && /\p{L}/u.test(after) && !'–—…'.includes(sign) ? -1 : 1.5
}

function score(text: string, judges: Judge[]): number {
  let signs = 0
  const totals = judges.map(() => 0)
  for (const { 0: character, index } of text.matchAll(/[^\0-\x7f]/g)) {
    const before = text[index - 1] ?? ' '
    const after = text[index + 1] ?? ' '
    if (character === 'µ' || !LETTER.test(character)) signs += scoreSign(character, before, after)
    else for (const [language, judge] of judges.entries()) totals[language] += judge(character, before, after)
  }
  // Customer lists mix languages: a letter that is foreign to the main one still counts for something.
  const best = Math.max(...totals)
  return signs + best + (0.25 * (totals.reduce((sum, total) => sum + total) - best)) / Math.max(1, totals.length - 1)
}

/** The legacy encodings that can decode `sample`, the likeliest first. */
export function rankEncodings(sample: Uint8Array, usual = 'windows-1252'): string[] {
  const ranked: { encoding: string; score: number }[] = []
  for (const { encoding, judges, handicap = 0 } of CANDIDATES) {
    if (!encodingNamed(encoding)) continue
    try {
      const points = score(decoderFor(encoding)(sample), judges)
      // Another reading has to be clearly better than the usual one.
      const lead = encoding === usual ? 0.6 + 0.12 * Math.abs(points) : -handicap
      ranked.push({ encoding, score: points + lead })
    } catch {
      // These bytes do not exist in this encoding.
    }
  }
  return ranked.sort((a, b) => b.score - a.score).map(({ encoding }) => encoding)
}
