import { type Message, said, say, theOption, type Warning } from '@sheetlift/core'
import { quoted } from '../json'

/** What a cast left out or took for granted, by the code of its warning. */
const NOTES = {
  time_left_out: (field) => `The date field ${field} keeps no time of day, so it was left out.`,
  short_year: (field) => `In the date field ${field}, a year of two digits was taken to be from 1950 to 2049.`,
  serial_date: (field) => `In the date field ${field}, a number was read as a spreadsheet's count of days from 1900.`,
  decimal_assumed: (field) =>
    say`In the field ${field}, a number such as 1.234 was read with a decimal point. If the point marks thousands, set ${theOption('decimal')} to ",".`,
  percentage: (field) => `In the field ${field}, a percentage was read as a fraction: 12% is 0.12.`,
  debit_negative: (field) => `In the field ${field}, an amount marked DR was read as negative.`,
  mixed_currencies: (field) => `The field ${field} has amounts in several currencies, and keeps only their numbers.`,
} satisfies Record<string, (field: string) => Message>

export type Note = keyof typeof NOTES
export type OnNote = (note: Note) => void

export const isAboutValues = ({ code }: Warning): boolean => Object.hasOwn(NOTES, code)

export const noteWarnings = (counts: Map<Note, number>, key: string): Warning[] =>
  [...counts].map(([code, count]) => ({ code, ...said(NOTES[code](quoted(key))), count }))
