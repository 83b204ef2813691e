import { boxAt } from '../page/matrix'
import type { Word } from '../page/model'
import { UPRIGHT } from '../page/words'
import { linesIn } from './areas'
import type { Area, Lattice } from './lattice'
import { byLine, isValue, kindOfText, type Line, MID_SENTENCE, withoutLeaders } from './lines'
import { countOf, type PageTable, type TableCell } from './model'
import { SNAP } from './rules'
import { joinLines, textOfLine } from './text'

/** What the rules settle. Where they leave several rows or columns in one cell, the text's alignment has to tell. */
export type Ruling = 'cells' | 'columns' | 'outline'

const TALLEST_HEADER = 4
const SHORTEST_LIST = 5
/** In a table at least this share of the slots is filled. In a chart's grid it is less. */
const LEAST_FILLED = 0.3
/** Rules miss rows or columns when more than this share of the values shares its cell with another. */
const MOST_CROWDED = 0.3

export function rulingOf({ areas }: Lattice): Ruling {
  const held = areas.map(linesIn)
  const sum = (count: (lines: Line[]) => number) => held.reduce((total, lines) => total + count(lines), 0)
  const hasValue = (line: Line) => line.phrases.some(isValue)
  const values = sum((lines) => countOf(lines, hasValue))
  const beside = sum((lines) => countOf(lines, (line) => hasValue(line) && line.phrases.length > 1))
  if (beside > 1 && beside > (MOST_CROWDED * values) / 2) return 'outline'

  // A figure in brackets under another belongs to it.
  const isBareValue = ({ phrases }: Line) =>
    phrases.every(({ kind }) => kind !== 'text') && !/^[([]/.test(phrases[0].text)
  const stacked = sum((lines) => (countOf(lines, isBareValue) > 1 ? countOf(lines, isBareValue) : 0))
  const isList = (lines: Line[]) =>
    lines.length >= SHORTEST_LIST && !lines.some(({ phrases }) => MID_SENTENCE.test(phrases[0].text))
  const isOneBodyRow = new Set(areas.map(({ row }) => row)).size <= 2 && countOf(held, isList) > 1
  return isOneBodyRow || hasUnruledRows(areas, held) || (stacked > 1 && stacked > MOST_CROWDED * values)
    ? 'columns'
    : 'cells'
}

/** Between two rules, a blank line runs through all the cells, and each starts again below it. */
function hasUnruledRows(areas: Area[], held: Line[][]): boolean {
  const restarts = held.map((lines) =>
    lines.filter((line, index) => index > 0 && line.top - lines[index - 1].bottom > line.size),
  )
  return areas.some(({ row }, first) => {
    if (restarts[first].length === 0 || row === areas[0].row) return false
    const inRow = restarts.filter((_, index) => areas[index].row === row)
    return (
      inRow.length > 1 &&
      restarts[first].some(({ top }) => inRow.every((lines) => lines.some((line) => Math.abs(line.top - top) < SNAP)))
    )
  })
}

/** The fewest slots such that each range has one: the others are only margins and double lines. */
function neededSlots(ranges: [first: number, last: number][]): number[] {
  const slots: number[] = []
  for (const [first, last] of ranges.toSorted((a, b) => a[1] - b[1]))
    if (!(first <= slots[slots.length - 1])) slots.push(last)
  return slots
}

function textOfCell(words: Word[]): string {
  const { turn } = words[0]
  const upright = turn === 0 ? words : words.map((word) => ({ ...word, ...boxAt(UPRIGHT[turn], word) }))
  const lines = byLine(upright)
    .map(withoutLeaders)
    .filter((line) => line.length > 0)
  return lines.length > 0 ? joinLines(lines.map(textOfLine)) : ''
}

export function ruledTable(lattice: Lattice): PageTable {
  const { areas, xs, left, top, right, bottom } = lattice
  const rows = neededSlots(areas.map(({ row, lastRow }) => [row, lastRow]))
  const slots = neededSlots(areas.map(({ column, lastColumn }) => [column, lastColumn]))
  const cells = areas.map((area) => ({
    text: textOfCell(area.words),
    row: rows.findIndex((row) => row >= area.row),
    column: slots.findIndex((slot) => slot >= area.column),
    rows: countOf(rows, (row) => row >= area.row && row <= area.lastRow),
    columns: countOf(slots, (slot) => slot >= area.column && slot <= area.lastColumn),
  }))
  const columns = slots.map((slot) => {
    const own = areas.filter(({ lastColumn }) => lastColumn === slot)
    return { left: xs[Math.max(...own.map(({ column }) => column))], right: xs[slot + 1] }
  })
  const isBold = (inFirstRow: boolean) =>
    areas.every(({ words }, index) => (cells[index].row === 0) !== inFirstRow || words[0].isBold)
  const headerRows = headerRowsOf(cells, rows.length, isBold(true) && !isBold(false))
  return { left, top, right, bottom, cells, columns, rowCount: rows.length, headerRows }
}

/** The first row, if it stands out or has words over values, and the rows that its spans reach or group. */
function headerRowsOf(cells: TableCell[], rowCount: number, standsOut: boolean): number {
  const holdsValue = ({ text }: TableCell) => ['figure', 'date'].includes(kindOfText(text))
  const first = cells.filter(({ row }) => row === 0)
  if (!standsOut && (first.some(holdsValue) || !cells.some(holdsValue))) return 0
  let count = 1
  const reachesOn = (cell: TableCell) =>
    cell.row < count &&
    (cell.row + cell.rows > count ||
      (cell.row + cell.rows === count &&
        countOf(
          cells,
          (below) =>
            below.row === count &&
            below.column >= cell.column &&
            below.column < cell.column + cell.columns &&
            !holdsValue(below),
        ) > 1))
  while (count < Math.min(TALLEST_HEADER, rowCount - 1) && cells.some(reachesOn)) count++
  return count
}

export function isWellFilled({ cells, columns, rowCount }: PageTable): boolean {
  const rowsWithPairs = new Set(cells.filter((cell, index) => cells[index - 1]?.row === cell.row).map(({ row }) => row))
  const filled = cells.reduce((total, cell) => total + cell.rows * cell.columns, 0)
  const namesAllColumns = countOf(cells, ({ row }) => row === 0) === columns.length
  return rowsWithPairs.size > 1 && (namesAllColumns || filled >= LEAST_FILLED * columns.length * rowCount)
}
