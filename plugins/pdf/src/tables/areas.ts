import { middleOf, type Word } from '../page/model'
import { isCaption, isNote } from './captions'
import { type Area, type Lattice, slotAt } from './lattice'
import { isValue, type Line, linesOf, MID_SENTENCE } from './lines'
import { countOf } from './model'
import { SNAP } from './rules'

/** A row across the whole table with more words than this is a title or a note. */
const LONGEST_HEADING = 8
const FEWEST_UNRULED_LABELS = 3

export const linesIn = ({ words }: Area): Line[] =>
  linesOf(
    words.filter(({ turn }) => turn === 0),
    [],
  )

/** Where a rule is left out but the text keeps to the slots on both sides of it, an area is several cells. */
export function withOpenAreasParted(lattice: Lattice): Lattice {
  const { xs, ys } = lattice
  const open = lattice.areas.filter((area) => keepsToColumns(area, xs))
  // A value beside an empty cell does not span it.
  const isBesideBlank = (area: Area) =>
    open.some(
      ({ column, lastColumn, row }) => column === area.column && lastColumn === area.lastColumn && row < area.row,
    ) && linesIn(area).every(({ phrases }) => phrases.every(isValue))
  const areas = lattice.areas
    .flatMap((area) => (open.includes(area) || isBesideBlank(area) ? partedAcross(area, xs) : area))
    .flatMap((area) => (keepsToRows(area, ys) ? partedDown(area, ys) : area))
  return { ...lattice, areas: areas.sort((a, b) => a.row - b.row || a.column - b.column) }
}

function keepsToColumns(area: Area, xs: number[]): boolean {
  if (area.column === area.lastColumn) return false
  const lines = linesIn(area)
  const spans = lines.map(({ phrases }) =>
    phrases.map(({ left, right }) => [slotAt(xs, left + SNAP), slotAt(xs, right - SNAP)]),
  )
  const areApart = (line: number[][]) =>
    line.length > 1 && line.every(([first], index) => index === 0 || first > line[index - 1][1])
  return spans.some(areApart) && spans.every((line) => line.length === 1 || areApart(line))
}

function partedAcross(area: Area, xs: number[]): Area[] {
  const parts: Area[] = []
  const pieces = [
    ...linesIn(area).flatMap(({ phrases }) => phrases),
    ...area.words.filter(({ turn }) => turn > 0).map((word) => ({ ...word, words: [word] })),
  ]
  for (const { left, right, words } of pieces.sort((a, b) => a.left - b.left)) {
    const inset = Math.min(SNAP, (right - left) / 2)
    const [column, lastColumn] = [slotAt(xs, left + inset), slotAt(xs, right - inset)]
    const last = parts.at(-1)
    if (last && column <= last.lastColumn)
      Object.assign(last, { lastColumn: Math.max(last.lastColumn, lastColumn), words: [...last.words, ...words] })
    else parts.push({ ...area, column, lastColumn, words })
  }
  return parts
}

function keepsToRows(area: Area, ys: number[]): boolean {
  if (area.row === area.lastRow) return false
  const lines = linesIn(area)
  const rows = lines.map((line) => slotAt(ys, middleOf(line)))
  const starts = lines.filter((_, index) => rows[index] !== rows[index - 1])
  const isCut = (line: Line) => slotAt(ys, line.top + SNAP) !== slotAt(ys, line.bottom - SNAP)
  if (starts.length < 2 || lines.some(isCut)) return false
  if (starts.every(({ phrases }) => phrases[0].kind !== 'text')) return true
  const areLabels = 4 * countOf(starts, ({ phrases }) => MID_SENTENCE.test(phrases[0].text)) < starts.length
  return areLabels && starts.length >= FEWEST_UNRULED_LABELS && area.lastRow - area.row >= FEWEST_UNRULED_LABELS
}

function partedDown(area: Area, ys: number[]): Area[] {
  const rows = new Map<number, Word[]>()
  for (const word of area.words) {
    const row = slotAt(ys, middleOf(word))
    rows.set(row, [...(rows.get(row) ?? []), word])
  }
  return [...rows].map(([row, words]) => ({ ...area, row, lastRow: row, words }))
}

/** Leaves out the title and the notes that a frame holds above and below the table. */
export function withoutFrameText(lattice: Lattice): Lattice {
  const { areas, ys } = lattice
  const counts = ys.map(() => 0)
  for (const { row, lastRow } of areas) for (let each = row; each <= lastRow; each++) counts[each]++
  const [first, last] = [counts.findIndex((count) => count > 1), counts.findLastIndex((count) => count > 1)]
  if (first < 0) return { ...lattice, areas: [] }
  const inner = areas.filter(({ row, lastRow }) => row <= last && lastRow >= first)
  const left = Math.min(...inner.map(({ lastColumn }) => lastColumn))
  const right = Math.max(...inner.map(({ column }) => column))
  const isHeading = (area: Area) => {
    const lines = linesIn(area)
    const isShort = lines.length === 1 && area.words.length <= LONGEST_HEADING
    return isShort && area.lastRow === first - 1 && !isCaption(lines[0]) && !isNote(lines[0])
  }
  const isFrameText = (area: Area) =>
    area.column <= left && area.lastColumn >= right && (area.row > last || area.lastRow < first) && !isHeading(area)
  const kept = areas.filter((area) => !isFrameText(area))
  const top = ys[Math.min(...kept.map(({ row }) => row))]
  return { ...lattice, areas: kept, top, bottom: ys[Math.max(...kept.map(({ lastRow }) => lastRow)) + 1] }
}
