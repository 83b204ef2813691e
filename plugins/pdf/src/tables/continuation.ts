import { isTyped, kindOf } from '@sheetlift/core'
import { nearestColumn } from './columns'
import { holdValues } from './look-alikes'
import { overlapOf, type PageTable, type TableCell, textsIn } from './model'

/** How a table goes on from one on the page before. */
export interface Continuation {
  /** Its first rows, which repeat the header. */
  repeatedRows: number
  /** For each of its columns, the earlier table's. */
  slots: number[]
}

/** A table that starts below this share of the page's height does not go on from the page before, unless it says so. */
const TOP_OF_PAGE = 0.35
/** In points: how far apart the same column may lie on two pages. */
const COLUMN_DRIFT = 4

const plain = (text: string): string => text.toLowerCase().replace(/\(?\bcont(inued|'d|\.)\)?|[^\p{L}\p{N}]/gu, '')
const headerOf = ({ cells }: PageTable, rows: number): TableCell[] => cells.filter(({ row }) => row < rows)
const wordingOf = (cells: TableCell[]): string => cells.map(({ text }) => plain(text)).join('|')

/** `later` repeats the header of `first`, under no title of its own. */
export function underRepeatedHeader(first: PageTable, later: PageTable): Continuation | undefined {
  const repeatedRows = Math.max(1, first.headerRows)
  if (hasOwnTitle(first, later)) return undefined
  if (wordingOf(headerOf(first, repeatedRows)) !== wordingOf(headerOf(later, repeatedRows))) return undefined
  // Two pages may start with the same record.
  if (first.headerRows === 0 && headerOf(first, 1).some(({ text }) => isTyped(kindOf(text)))) return undefined
  const slots = first.columns.length === later.columns.length ? [...later.columns.keys()] : slotsUnder(first, later)
  return slots && { repeatedRows, slots }
}

/** `later` has no header, stands at the top of its page, and each of its columns lies under one of `first`. */
export function inSameColumns(first: PageTable, later: PageTable, pageHeight: number): Continuation | undefined {
  if (later.headerRows > 0 || later.top > TOP_OF_PAGE * pageHeight || hasOwnTitle(first, later)) return undefined
  const slots = slotsUnder(first, later)
  if (!slots || 2 * slots.length <= first.columns.length) return undefined
  const holdAlike = slots.every((slot, column) => {
    const earlier = textsIn(first, slot)
    return earlier.length === 0 || holdValues(earlier) === holdValues(textsIn(later, column))
  })
  return holdAlike ? { repeatedRows: 0, slots } : undefined
}

function slotsUnder(first: PageTable, later: PageTable): number[] | undefined {
  const slots = later.columns.map((column) => {
    const slot = nearestColumn(column, first.columns)
    return overlapOf(column, first.columns[slot]) > -COLUMN_DRIFT ? slot : -1
  })
  return slots.every((slot, index) => slot > (slots[index - 1] ?? -1)) ? slots : undefined
}

/** A title in another size is rather the page's own heading. */
function hasOwnTitle({ caption: earlier }: PageTable, { caption }: PageTable): boolean {
  if (!earlier || !caption || Math.round(earlier.size) !== Math.round(caption.size)) return false
  return !plain(caption.text).startsWith(plain(earlier.text)) && !plain(earlier.text).startsWith(plain(caption.text))
}

/** A page's first row that has no label, and only adds to one cell of words in the record before. */
export function isRestOf(record: string[], row: string[]): boolean {
  const [slot, another] = [...row.keys()].filter((index) => row[index] !== '')
  return slot > 0 && another === undefined && kindOf(record[slot]) === 'text'
}
