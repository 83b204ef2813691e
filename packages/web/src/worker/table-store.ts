import { excerpt, type Row, type Sheet } from '@sheetlift/core'
import { numericColumns } from '@sheetlift/writers'
import { RETRY } from '../ui/wording'
import type { CellReview, Markup } from './cell-extras'
import { type Sort, sortedOrder } from './sort'

export const PAGE_SIZE = 25
const COLUMNS_SHOWN = 200
const CHARACTERS_SHOWN = 1000

export interface StoredTable extends Sheet {
  /** Each row's number in the file, where it has one. */
  numbers?: number[]
  /** What to show for each cell, where that is more than its value. */
  markup?: Markup[][][]
  /** How a cell of an import stands now. */
  reviewOf?(row: number, column: number): CellReview
}

/** What the page holds of a table. The rows stay here. */
export interface TableHandle {
  id: string
  name: string
  headers: string[]
  rowCount: number
}

export interface Page {
  table: TableHandle
  start: number
  size: number
  /** One entry for each column that is shown. */
  numeric: boolean[]
  rows: { number: number; cells: string[]; markup?: Markup[][]; reviews?: CellReview[] }[]
}

interface Entry {
  table: StoredTable
  handle: TableHandle
  rows?: Row[]
  numeric?: boolean[]
  sorted?: Sort & { order: number[] }
}

const entriesByOwner = new Map<string, Map<string, Entry>>()

/** Keeps `tables` in place of those that `owner` kept before. */
export function keepTables(owner: string, tables: StoredTable[]): TableHandle[] {
  // A restarted worker must not give out the ids of the one before.
  const batch = Math.random().toString(36).slice(2)
  const entries = tables.map((table, index) => {
    const { name, headers, rowCount } = table
    return { table, handle: { id: `${batch}-${index}`, name, headers, rowCount } }
  })
  entriesByOwner.set(owner, new Map(entries.map((entry) => [entry.handle.id, entry])))
  return entries.map(({ handle }) => handle)
}

function entryOf(id: string): Entry {
  for (const entries of entriesByOwner.values()) {
    const entry = entries.get(id)
    if (entry) return entry
  }
  throw new Error(`The rows are no longer loaded. Press ${RETRY} to read them again.`)
}

export const tableOf = (id: string): StoredTable => entryOf(id).table

/** `page` counts from 0. `revision` only tells the page's calls apart. */
export function pageOf({ id, page, sort }: { id: string; page: number; sort?: Sort; revision?: number }): Page {
  const entry = entryOf(id)
  const { table, handle } = entry
  entry.rows ??= Array.from(table.rows())
  const { rows } = entry
  const { reviewOf } = table
  const width = Math.min(table.headers.length, COLUMNS_SHOWN)
  entry.numeric ??= numericColumns(width, rows.slice(0, 1000))
  if (sort && (entry.sorted?.column !== sort.column || entry.sorted.direction !== sort.direction)) {
    entry.sorted = { ...sort, order: sortedOrder(rows, sort) }
  }
  const start = page * PAGE_SIZE
  const shown = rows.slice(start, start + PAGE_SIZE).map((_, offset) => {
    const index = sort && entry.sorted ? entry.sorted.order[start + offset] : start + offset
    return {
      number: table.numbers?.[index] ?? index + 1,
      cells: rows[index].slice(0, width).map((value) => excerpt(String(value ?? ''), CHARACTERS_SHOWN)),
      markup: table.markup?.[index],
      reviews: reviewOf && Array.from({ length: width }, (_, column) => reviewOf(index, column)),
    }
  })
  return { table: handle, start, size: PAGE_SIZE, numeric: entry.numeric, rows: shown }
}
