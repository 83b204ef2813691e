import { type CellKind, isTyped } from './cell-kind'
import type { GridRow } from './grid-row'
import type { Table, TablePlan } from './plan'
import { textOf } from './row-shape'

/** For each slot, what most of some records hold. Nothing where they hold no value. */
export type Profile = (CellKind | undefined)[]

export function profileOf(rows: GridRow[]): Profile {
  const width = Math.max(0, ...rows.map(({ last }) => last + 1))
  return Array.from({ length: width }, (_, slot) => {
    const counts = { blank: 0, none: 0, text: 0, year: 0, figure: 0, date: 0 }
    for (const row of rows) counts[row.kinds[slot] ?? 'blank']++
    const { text, year, figure, date } = counts
    // A column of figures has the odd word in it, but a column of words can have many figures.
    if (2 * text > year + figure + date) return 'text'
    if (date > year + figure) return 'date'
    return figure > 0 ? 'figure' : year > 0 ? 'year' : undefined
  })
}

export const holdsValues = (kind: CellKind | undefined): boolean => isTyped(kind) || kind === 'year'

/** The slots in which a row has a word, or a period, over figures or dates. None, if it has such a value itself. */
export function namedSlots(row: GridRow, profile: Profile): number[] {
  const slots: number[] = []
  for (const [slot, kind] of row.kinds.entries()) {
    const below = profile[slot]
    if (kind === 'figure' || (holdsValues(kind) && kind === below)) return []
    if (kind === 'text' ? holdsValues(below) : holdsValues(kind) && below === 'figure') slots.push(slot)
  }
  return slots
}

export const isWords = (row: GridRow): boolean => !row.kinds.some(isTyped)

export const textAt = (row: GridRow, slot: number): string => textOf(row.values[slot]).trim()

/** `Account:` or `Account: 123`, as in the details above a table or the summary below it. */
export const hasLabel = (row: GridRow): boolean =>
  row.kinds.some((kind, slot) => kind === 'text' && /^[^:]{1,40}[:：](\s|$)/.test(textAt(row, slot)))

/** The rows of the table's head that may be records. */
export const firstRecords = ({ head }: Table, { dataFrom }: TablePlan): GridRow[] =>
  head.filter((row) => row.number >= dataFrom && !row.isLone)

/** The first and last slot that the header or the first records cover. */
export function extentOf(rows: GridRow[]): { first: number; width: number } {
  const first = Math.min(...rows.map((row) => row.first))
  return { first, width: Math.max(...rows.map((row) => row.last)) + 1 - first }
}

/** One cell that spans most of the table. */
export const spansTable = (row: GridRow, width: number): boolean =>
  row.isLone && row.covered > 1 && 3 * row.covered > 2 * width

export const wordsIn = (text: string): number => text.split(/\s+/, 100).length

/** Whether a row's first cell could be a value of its column, by its kind and its having digits. */
export function isOfColumnKind(row: GridRow, records: GridRow[]): boolean {
  const slot = row.first
  const classOf = (each: GridRow) => (holdsValues(each.kinds[slot]) ? each.kinds[slot] === 'date' : each.kinds[slot])
  const hasDigit = (each: GridRow) => /\d/.test(textAt(each, slot))
  return records.some((record) => classOf(record) === classOf(row) && hasDigit(record) === hasDigit(row))
}

const FEWEST_NUMBERS = 6

/** 1, 2, 3… right of the rows' labels, as over a plate of samples, however few of them are filled. */
export function countsColumns(row: GridRow): boolean {
  const numbers = row.texts().slice(row.kinds.indexOf('figure'))
  return numbers.length >= FEWEST_NUMBERS && numbers.every((text, index) => Number(text) === index + 1)
}
