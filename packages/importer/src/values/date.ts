import { say, theOption } from '@sheetlift/core'
import { Miscast } from './miscast'

export type DateOrder = 'dmy' | 'mdy'

const TIME = String.raw`(?:(?:T|,? )((?:[01]?\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:[.,]\d+)?)?(?: ?[AP]M)?)(?: ?(?:Z|UTC|[-+]\d\d(?::?\d\d)?))?)?`
const PLAIN = /^\d{4}-\d\d-\d\d$/
const ISO = new RegExp(String.raw`^(\d{4})(-?)(\d\d)\2(\d\d)${TIME}$`, 'i')
const YEAR_LAST = new RegExp(String.raw`^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)${TIME}$`, 'i')
const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]

const NOT_A_DATE = new Miscast('Not a date of the form YYYY-MM-DD.')
const NO_SUCH_DAY = new Miscast('There is no such date.')
const SHORT_YEAR = new Miscast('The year must have four digits.')
const IN_DOUBT = new Miscast(say`The day or the month may come first. Set ${theOption('dateOrder')} to "dmy" or "mdy".`)
const NO_SUCH_DAY_IN = {
  dmy: new Miscast(say`There is no such date with the day first, as ${theOption('dateOrder')} has it.`),
  mdy: new Miscast(say`There is no such date with the month first, as ${theOption('dateOrder')} has it.`),
}

function exists(year: number, month: number, day: number): boolean {
  const isLeapDay = month === 2 && day === 29 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)
  return isLeapDay || (day >= 1 && day <= DAYS[month - 1])
}

/** `YYYY-MM-DD`. The day is the one written, whatever time and zone follow it. */
export function parseDate(text: string, order: DateOrder | undefined, onTimeLeftOut: () => void): string | Miscast {
  if (PLAIN.test(text)) return exists(+text.slice(0, 4), +text.slice(5, 7), +text.slice(8)) ? text : NO_SUCH_DAY
  const iso = ISO.exec(text)
  const parts = iso ?? YEAR_LAST.exec(text)
  if (!parts) return NOT_A_DATE
  const [, first, , second, third, time = ''] = parts
  if (!iso && third.length < 4) return SHORT_YEAR
  if (!iso && !order) return IN_DOUBT
  const [year, month, day] = iso
    ? [first, second, third]
    : order === 'dmy'
      ? [third, second, first]
      : [third, first, second]
  if (!exists(+year, +month, +day)) return iso || !order ? NO_SUCH_DAY : NO_SUCH_DAY_IN[order]
  if (/[1-9]/.test(time)) onTimeLeftOut()
  return `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`
}
