import type { GridRow } from '../grid-row'
import { FROM_LEFT, isFigure, LABEL_AND_VALUE } from '../row-shape'

/** Indexes into the leading rows: the header is `from` up to, not including, `to`. */
export interface HeaderRange {
  from: number
  to: number
}

/** More marked rows than this are a table that was styled as a header throughout. */
const TALLEST_HEADER = 8
const MOST_DETAILS = 12

/** Finds the header among a grid's first rows, none of them blank. What stands above it is the preamble. */
export function findHeader(rows: GridRow[]): HeaderRange {
  const likely = firstTableRow(rows)
  const marked = rows.findIndex((row, index) => index <= likely && row.marked && !isTitle(rows, index, likely))
  const from = marked < 0 ? (headerUnderDetails(rows, likely) ?? likely) : marked
  return { from, to: marked < 0 && !rows[from].marked ? from + 1 : endOfMarkedRows(rows, from) }
}

/** Whether a row that the format does not mark holds values rather than names. */
export const isPlainlyData = (row: GridRow): boolean => !row.marked && row.hasFigure

/**
 * Details such as `Account, 123` can fill more than half of a narrow table's width. The header below them has more
 * cells than any, and is marked, or else stands after a blank row and over figures.
 */
function headerUnderDetails(rows: GridRow[], first: number): number | undefined {
  const index = rows.findIndex((row, at) => at > first && row.cells > LABEL_AND_VALUE)
  const [names, data] = [rows[index], rows[index + 1]]
  if (!names || !data || index - first > MOST_DETAILS || rows[first].cells > LABEL_AND_VALUE) return undefined
  if (names.hasFigure || names.cells < names.covered) return undefined
  if (names.marked) return index
  const isWider = rows.slice(first, index).every(({ last }) => last < names.last)
  const standsApart = names.number > rows[index - 1].number + 1
  return isWider && standsApart && data.cells > LABEL_AND_VALUE && isPlainlyData(data) ? index : undefined
}

/** The first row that is more than a note above a wider table. */
function firstTableRow(rows: GridRow[]): number {
  const widths = [...new Set(rows.filter((row) => !row.isLone).map((row) => row.covered))].sort((a, b) => b - a)
  // One overlong row must not turn the rows above it into notes, so each width has to prove itself.
  for (const width of widths) {
    const index = rows.findIndex((row) => (!row.isLone && 2 * row.covered > width) || lacksOnlyCorner(row, width))
    if (index === 0) return 0
    if (startsWiderTable(rows, index)) return namesFewColumns(rows, index) ? index - 1 : index
  }
  return 0
}

/** `,value`: a header that leaves the row labels unnamed. */
function lacksOnlyCorner(row: GridRow, width: number): boolean {
  return width === 2 && row.first === 1 && row.last === 1
}

function startsWiderTable(rows: GridRow[], index: number): boolean {
  const start = rows[index]
  const above = rows.slice(0, index)
  const below = rows.slice(index + 1)
  if (start.marked) return true
  if (below.length === 0) return !start.hasFigure && (start.covered > 2 || index === 1)
  const reach = Math.max(0, ...above.filter((row) => !row.isLone).map((row) => row.last))
  const wider = below.filter((row) => !row.isLone && (row.last > reach || row.covered >= start.covered)).length
  const mostAreWider = 2 * wider >= below.length
  // Rows of figures may be sparse, but then a header of words leads them.
  const standsOut = start.covered > LABEL_AND_VALUE || start.number > above[index - 1].end
  const namesSparseRows = wider > 0 && standsOut && !start.hasFigure
  return mostAreWider || namesSparseRows
}

/** The row at `index` is plainly data, and the words just above it name some of its columns. */
function namesFewColumns(rows: GridRow[], index: number): boolean {
  const [names, data, next] = [rows[index - 1], rows[index], rows[index + 1]]
  if (!next || data.marked || names.number + 1 !== data.number) return false
  // A header may hold figures, such as months, but it seldom starts with one.
  const fits = names.last >= names.covered || isFigure(data.values[data.first])
  return (
    names.cells >= 2 &&
    fits &&
    !names.hasFigure &&
    data.values.some((value, slot) => isFigure(value) && isFigure(next.values[slot]))
  )
}

/** A marked row that names the table rather than its columns. */
function isTitle(rows: GridRow[], index: number, likely: number): boolean {
  const row = rows[index]
  if (index >= likely || !row.isLone) return false
  // A label that starts right of the row labels groups the columns below it.
  if (rows.slice(likely).some(({ first }) => first < row.first)) return false
  const spansTable = row.covered > 1 && row.last >= rows[likely].last
  if (rows[likely].marked) return spansTable || row.covered === 1 || rows[index + 1].marked === false
  // With no other marked row it is the header, unless a row of words below it can be.
  return (spansTable || row.values.length === 1) && !rows[likely].hasFigure && likely + 1 < rows.length
}

function endOfMarkedRows(rows: GridRow[], from: number): number {
  const { inHead } = rows[from].shape
  const continues = (row: GridRow): boolean =>
    inHead ? Boolean(row.shape.inHead) : Boolean(row.shape.headerCells) && !isSectionHeading(row)
  let to = from + 1
  while (to < rows.length && continues(rows[to])) to++
  if (to < rows.length && to - from <= TALLEST_HEADER) return to

  // No data is left, so the marks say too much: an unclosed head section, or header cells used for everything.
  const withHeaderCells = rows.slice(from, to).findIndex((row) => !row.shape.headerCells)
  if (withHeaderCells > 0 && withHeaderCells <= TALLEST_HEADER) return from + withHeaderCells
  if (inHead && withHeaderCells < 0 && to - from <= TALLEST_HEADER) return to
  const groupsColumns = to > from + 1 && rows[from].shape.origins?.includes(FROM_LEFT)
  return from + (groupsColumns ? 2 : 1)
}

const isSectionHeading = (row: GridRow): boolean =>
  row.isLone && row.first === 0 && (row.covered > 1 || row.values.length === 1)
