import { say, theOption } from '@sheetlift/core'
import { Miscast } from './miscast'
import type { OnNote } from './notes'
import { writtenDateOf } from './written-date'

export type DateOrder = 'dmy' | 'mdy'

export interface DateNotation {
  /** Unset, each value speaks for itself. `mixed`: the values contradict each other, or may have the year first. */
  dateOrder?: DateOrder | 'mixed'
}

const PLAIN = /^\d{4}-\d\d-\d\d$/
/** Spares most other dates a second reading. Digits outside ASCII are left to that. */
const MAY_BE_OPEN = /(?<![\d:])\d\d?[-/.\s]+\d\d?[-/.\s]+\d\d|^\d{8}|[^ -~]/
const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
/** A year of two digits from this one on is in the 1900s. Fixed, so that a saved import reads the same in any year. */
const CENTURY_PIVOT = 50

const NOT_A_DATE = new Miscast('Not a date of the form YYYY-MM-DD.')
const NO_SUCH_DAY = new Miscast('There is no such date.')
const IN_DOUBT = new Miscast(say`The day or the month may come first. Set ${theOption('dateOrder')} to "dmy" or "mdy".`)
const MIXED = new Miscast(
  say`The dates of this column agree on no order of day, month and year. Set ${theOption('dateOrder')} to "dmy" or "mdy".`,
)
const noSuchDay = (part: string) =>
  new Miscast(say`There is no such date with the ${part} first, as the column or ${theOption('dateOrder')} has it.`)
const NO_SUCH_DAY_IN = { dmy: noSuchDay('day'), mdy: noSuchDay('month') }

function exists(year: number, month: number, day: number): boolean {
  const isLeapDay = month === 2 && day === 29 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)
  return isLeapDay || (day >= 1 && day <= DAYS[month - 1])
}

const fullYear = (year: string): string => (year.length === 4 ? year : `${+year < CENTURY_PIVOT ? 20 : 19}${year}`)

const spanOf = (numbers: Set<number>): number => Math.max(...numbers) - Math.min(...numbers)

/** What the values of a column show of the way that it is written. */
export function settleDates(texts: string[]): DateNotation {
  const proven = new Set<DateOrder>()
  const [firsts, lasts] = [new Set<number>(), new Set<number>()]
  let fitsYearFirst = true
  for (const text of texts) {
    const written = MAY_BE_OPEN.test(text) ? writtenDateOf(text) : undefined
    if (!written?.isOrderOpen) continue
    const { year, month: second, day: first } = written
    const fitsDayFirst = exists(+fullYear(year), second, first)
    if (fitsDayFirst !== exists(+fullYear(year), first, second)) proven.add(fitsDayFirst ? 'dmy' : 'mdy')
    fitsYearFirst &&= exists(first, second, +year)
    if (!fitsYearFirst) continue
    firsts.add(first)
    lasts.add(+year)
  }
  if (proven.size === 0) return {}
  // In 25/12/31 and 26/01/05, the part that varies least is likely the year.
  const mayStartWithYear = fitsYearFirst && spanOf(firsts) < spanOf(lasts)
  return { dateOrder: proven.size > 1 || mayStartWithYear ? 'mixed' : [...proven][0] }
}

export const isIsoDate = (text: string): boolean =>
  PLAIN.test(text) && exists(+text.slice(0, 4), +text.slice(5, 7), +text.slice(8))

/** `YYYY-MM-DD`. The day is the one written, whatever time and zone follow it. */
export function parseDate(text: string, { dateOrder }: DateNotation, onNote: OnNote): string | Miscast {
  if (isIsoDate(text)) return text
  const written = writtenDateOf(text)
  if (!written) return NOT_A_DATE
  const year = fullYear(written.year)
  let { month, day } = written
  if (written.isOrderOpen) {
    if (dateOrder === 'mixed') return MIXED
    if (!dateOrder && day !== month && exists(+year, month, day) && exists(+year, day, month)) return IN_DOUBT
    if (dateOrder ? dateOrder === 'mdy' : !exists(+year, month, day)) [month, day] = [day, month]
    if (dateOrder && !exists(+year, month, day)) return NO_SUCH_DAY_IN[dateOrder]
  }
  if (!exists(+year, month, day)) return NO_SUCH_DAY
  if (written.hasTime) onNote('time_left_out')
  if (written.isSerial) onNote('serial_date')
  if (year !== written.year) onNote('short_year')
  return `${year}-${month < 10 ? 0 : ''}${month}-${day < 10 ? 0 : ''}${day}`
}
