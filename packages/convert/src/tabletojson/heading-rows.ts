import { FROM_ABOVE, OWN } from '@sheetlift/core'
import { type Cell, textOf } from '@sheetlift/plugin-html-table/syntax'
import { type GridRow, markupOf } from './grid-row'
import { keepsHeadingMarkup, type TableToJsonOptions } from './options'

export interface SplitTable {
  /** Each column's heading, or `''`. */
  labels: string[]
  /** The row that `useFirstRowForHeadings` repeats. */
  repeated?: GridRow
  data: GridRow[]
}

/** Further down, a row of `th` heads a group of rows or holds totals. */
const MOST_ROWS_ABOVE_HEADER = 10

/** Parts a table's headings from its data. */
export function splitTable(rows: GridRow[], options: TableToJsonOptions): SplitTable {
  const { headers, useFirstRowForHeadings } = options
  const read = keepsHeadingMarkup(options) ? markupOf : textOf
  if (!headers && useFirstRowForHeadings) {
    return { labels: joinLabels(rows.slice(0, 1), read, ''), repeated: rows[0], data: rows.slice(1) }
  }
  const [start, end] = headers ? [headers.from ?? 0, headers.to + 1] : markedRange(rows)
  const heading = rows.slice(start, end)
  const labels = joinLabels(heading, read, headers?.concatWith ?? ' ')
  const headingTexts = new Set(heading.map(textsOf))
  const repeatsHeading = (row: GridRow): boolean => row.marked && headingTexts.has(textsOf(row))
  const data = rows.filter((row, index) => index < start || (index >= end && !repeatsHeading(row)))
  return { labels, repeated: useFirstRowForHeadings ? { cells: labels, marked: true } : undefined, data }
}

const textsOf = ({ cells }: GridRow): string => JSON.stringify(cells.map(textOf))
const filledCells = ({ cells }: GridRow): number => cells.filter(textOf).length
const ownCells = ({ cells }: GridRow): number => cells.filter((cell) => cell !== undefined).length

/** The first run of marked rows, unless it stands among the data. */
function markedRange(rows: GridRow[]): [start: number, end: number] {
  const start = rows.findIndex(({ marked }) => marked)
  if (start < 0 || start > MOST_ROWS_ABOVE_HEADER) return [0, 0]
  let end = start
  while (end < rows.length && (rows[end].marked || rows[end].cells.length === 0)) end++
  // A lone `th` below the column names heads the first group of rows.
  const named = rows.slice(start, end).findLastIndex((row) => ownCells(row) > 1 || row.origins?.includes(FROM_ABOVE))
  if (named >= 0) end = start + named + 1
  const followsData = rows.slice(0, start).some((row) => filledCells(row) > 1)
  return followsData && (named < 0 || end === rows.length) ? [0, 0] : [start, end]
}

function joinLabels(heading: GridRow[], read: (cell: Cell) => string, joiner: string): string[] {
  const labels: string[] = []
  for (const [depth, { cells, origins }] of heading.entries()) {
    let label = ''
    for (const [column, cell] of cells.entries()) {
      const origin = origins?.[column] ?? OWN
      if (cell !== undefined) label = read(cell)
      else if (origin === OWN) label = ''
      labels[column] ??= ''
      if (label === '' || (origin === FROM_ABOVE && depth > 0)) continue
      labels[column] += labels[column] ? joiner + label : label
    }
  }
  return labels
}
