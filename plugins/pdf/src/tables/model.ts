import type { Box } from '../page/model'

/** A stretch of the page's width. */
export type Extent = Pick<Box, 'left' | 'right'>

/** A filled cell, at the first slot that it covers. */
export interface TableCell {
  text: string
  row: number
  column: number
  rows: number
  columns: number
}

export interface Caption {
  text: string
  size: number
}

export interface PageTable extends Box {
  cells: TableCell[]
  columns: Extent[]
  rowCount: number
  /** How many rows are set as a header. 0 when the look does not tell. */
  headerRows: number
  caption?: Caption
  /** Too small to be a table by itself, but it may be the end of one from the page before. */
  isFragment?: boolean
}

/** How much of the width two things share. Negative when they lie apart. */
export const overlapOf = (a: Extent, b: Extent): number => Math.min(a.right, b.right) - Math.max(a.left, b.left)

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0

export function countOf<Item>(items: readonly Item[], test: (item: Item, index: number) => unknown): number {
  let count = 0
  for (const [index, item] of items.entries()) if (test(item, index)) count++
  return count
}

export function splitBefore<Item>(items: readonly Item[], startsPart: (index: number) => boolean): Item[][] {
  const parts: Item[][] = []
  for (const [index, item] of items.entries()) {
    if (index === 0 || startsPart(index)) parts.push([])
    parts[parts.length - 1].push(item)
  }
  return parts
}

/** The filled cells of a column, below the header. */
export const textsIn = ({ cells, headerRows }: PageTable, column: number): string[] =>
  cells.filter((cell) => cell.column === column && cell.row >= headerRows).map(({ text }) => text)

export function cellsPerRow({ cells, rowCount }: PageTable): number[] {
  const counts = Array.from({ length: rowCount }, () => 0)
  for (const { row } of cells) counts[row]++
  return counts
}
