import { calendarWords } from './calendar-words'
import { bare, inAscii } from './typed-text'

/** The parts of a date, before anyone asks whether there is such a day. */
export interface WrittenDate {
  /** Two digits or four. */
  year: string
  month: number
  day: number
  /** The figures do not say which is the day. `day` holds the first. */
  isOrderOpen?: boolean
  hasTime: boolean
  isSerial?: boolean
}

/** JavaScript's own form, with the name of its zone, is about 80 characters. */
const LONGEST_DATE = 120
/** 1954 to 2099. Other numbers are more likely to be something else. */
const SERIALS = { least: 20_000, most: 73_050 }
const SERIAL_EPOCH = Date.UTC(1899, 11, 30)
const DAY_MS = 86_400_000

const HOUR = String.raw`(?:[01]?\d|2[0-3])`
const SIXTY = String.raw`[0-5]\d`
const SECONDS = String.raw`${SIXTY}(?:[.,:]\d+)?`
const HALF_DAY = String.raw` ?[AaPp]\.? ?[Mm]\b\.?`
const OFFSET = String.raw`[-+]\d\d?(?::?\d\d)?`
const ZONE_NAME = '(?:[Zz]|UTC|utc|MES?Z|MSK|(?!O[CK]T|SEPT|SET|OUT|OTT|MRT|AOUT)[A-Z]{1,4}T)(?![A-Za-z])'
const ZONE = String.raw`(?: ?${ZONE_NAME})?(?: ?${OFFSET})?(?: ${ZONE_NAME}| ?\([\p{L} ]+\)| ?\[[^\]]*\]| [A-Z][a-z]+/[\w/]+)?`
const CLOCKS = [
  `${HOUR}:${SIXTY}(?::${SECONDS})?(?:${HALF_DAY}| ?Uhr| ?h\\b)?`,
  `${HOUR}(?:${HALF_DAY}| Uhr| ?h ?(?:${SIXTY})?\\b)`,
  `${HOUR}[時时시] ?(?:\\d\\d?[分분] ?)?(?:\\d\\d?[秒초])?`,
  // With points, a time looks like a date, so it must follow a whole one.
  String.raw`(?<=(?:\d{4}|[-/.]\d\d),? (?:klo?\.? )?)${HOUR}\.${SIXTY}(?:\.${SECONDS})?(?:${HALF_DAY}| Uhr)?$`,
]
const TIME = new RegExp(
  String.raw`(?:^|(?<=\d)[Tt:_]|(?<=[ ,;日일]))(?:(?:午前|午後|上午|下午|오전|오후) ?)?(${CLOCKS.join('|')})${ZONE}(?!\d)`,
  'u',
)
/** Also with a time, as in OFX's 20251231120000.000[-5:EST]. */
const COMPACT = new RegExp(
  String.raw`^(\d{4})(-?)(\d\d)\2(\d\d)(?:[T ;]?((?:[01]\d|2[0-3])${SIXTY}(?:${SECONDS})?))?${ZONE}$`,
  'u',
)
const COMPACT_YEAR_LAST = /^(\d\d)(\d\d)((?:19|20)\d\d)$/
const FIGURES = /^(\d{4}|\d\d?)(?:([-/.]) ?| )(\d\d?)(?:\2 ?| |' ?)(\d{4}|\d\d?)\.?$/
const CJK = /^(\d{4}|\d\d) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일号]? ?(?:\(.\)|.曜日?|星期.|周.|.요일)?$/
const SERIAL = /^(\d{5})(?:[.,](\d+))?$/

const isAfterMidnight = (time = ''): boolean => /[1-9]/.test(time) && !/^12(?:[:.]0+)* ?a/i.test(time)

export function writtenDateOf(given: string): WrittenDate | undefined {
  if (given.length > LONGEST_DATE) return undefined
  const text = inAscii(given).replace(/ {2,}/g, ' ')
  const inFigures = fromFigures(text, false) ?? fromSerial(text)
  if (inFigures) return inFigures
  const compact = COMPACT.exec(text)
  if (compact) return { year: compact[1], month: +compact[3], day: +compact[4], hasTime: isAfterMidnight(compact[5]) }
  const time = TIME.exec(text)
  const rest = time ? `${text.slice(0, time.index)} ${text.slice(time.index + time[0].length)}`.trim() : text
  const hasTime = isAfterMidnight(time?.[1])
  return fromFigures(rest, hasTime) ?? fromWords(rest, hasTime)
}

function fromFigures(text: string, hasTime: boolean): WrittenDate | undefined {
  const figures = FIGURES.exec(text)
  const parts = figures ? [figures[1], figures[3], figures[4]] : COMPACT_YEAR_LAST.exec(text)?.slice(1)
  if (!parts) {
    const cjk = CJK.exec(text)
    return cjk ? { year: cjk[1], month: +cjk[2], day: +cjk[3], hasTime } : undefined
  }
  const [first, second, third] = parts
  if (first.length === 4) return third.length > 2 ? undefined : { year: first, month: +second, day: +third, hasTime }
  return third.length < 2 ? undefined : { year: third, month: +second, day: +first, hasTime, isOrderOpen: true }
}

function fromSerial(text: string): WrittenDate | undefined {
  const [, days, fraction] = SERIAL.exec(text) ?? []
  if (!(+days >= SERIALS.least && +days <= SERIALS.most)) return undefined
  const [year, month, day] = new Date(SERIAL_EPOCH + +days * DAY_MS).toISOString().split(/[-T]/)
  return { year, month: +month, day: +day, hasTime: +fraction > 0, isSerial: true }
}

function fromWords(text: string, hasTime: boolean): WrittenDate | undefined {
  const numbers: string[] = text.match(/\d+/g) ?? []
  if (numbers.length < 2 || /[^\p{L}\p{M}\d ,;./'()°@-]/u.test(text)) return undefined
  const words: string[] = bare(text).match(/\p{L}+/gu) ?? []
  const isPassedOver = (word: string) => calendarWords().passedOver.has(word)
  if (numbers.length > 2) {
    return words.every(isPassedOver) ? fromFigures(/\d.*\d/.exec(text)?.[0] ?? '', hasTime) : undefined
  }
  // "mar" is March, and Tuesday in three languages, so it is the month only if no other word is.
  const others = words.filter((word) => !isPassedOver(word))
  const { months } = calendarWords()
  const name = others[0] ?? words.findLast((word) => months.has(word))
  const month = others.length <= 1 && months.get(name)
  const [day, year] = numbers[0].length === 4 ? numbers.toReversed() : numbers
  return month && day.length <= 2 && [2, 4].includes(year.length) ? { year, month, day: +day, hasTime } : undefined
}
