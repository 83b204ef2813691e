import { isTyped, kindOf } from '@sheetlift/core'
import { countOf, overlapOf, type PageTable, type TableCell } from './model'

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
  if (first.columns.length !== later.columns.length || hasOwnTitle(first, later)) return undefined
  if (wordingOf(headerOf(first, repeatedRows)) !== wordingOf(headerOf(later, repeatedRows))) return undefined
  // Two pages may start with the same record.
  if (first.headerRows === 0 && headerOf(first, 1).some(({ text }) => isTyped(kindOf(text)))) return undefined
  return { repeatedRows, slots: [...later.columns.keys()] }
}

/** `later` has no header, stands at the top of its page, and each of its columns lies under one of `first`. */
export function inSameColumns(first: PageTable, later: PageTable, pageHeight: number): Continuation | undefined {
  if (later.headerRows > 0 || later.top > TOP_OF_PAGE * pageHeight || hasOwnTitle(first, later)) return undefined
  const slots = later.columns.map((column) => {
    const overlaps = first.columns.map((earlier) => overlapOf(earlier, column))
    const best = Math.max(...overlaps)
    return best > -COLUMN_DRIFT ? overlaps.indexOf(best) : -1
  })
  const areInOrder = slots.every((slot, index) => slot > (slots[index - 1] ?? -1))
  if (!areInOrder || 2 * slots.length <= first.columns.length) return undefined
  const holdAlike = slots.every(
    (slot, column) => (holdsValues(first, slot) ?? holdsValues(later, column)) === holdsValues(later, column),
  )
  return holdAlike ? { repeatedRows: 0, slots } : undefined
}

/** Whether a column holds mostly figures or dates. `undefined` for one that is empty. */
function holdsValues({ cells, headerRows }: PageTable, slot: number): boolean | undefined {
  const filled = cells.filter(({ row, column }) => column === slot && row >= headerRows)
  return filled.length === 0 ? undefined : 2 * countOf(filled, ({ text }) => kindOf(text) !== 'text') >= filled.length
}

/** A title in another size is rather the page's own heading. */
function hasOwnTitle({ caption: earlier }: PageTable, { caption }: PageTable): boolean {
  if (!earlier || !caption || Math.round(earlier.size) !== Math.round(caption.size)) return false
  return !plain(caption.text).startsWith(plain(earlier.text)) && !plain(earlier.text).startsWith(plain(caption.text))
}
