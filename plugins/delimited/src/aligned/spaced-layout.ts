import { type Cut, isFigure, type Layout, PHRASES, type Range, rangesOf } from './layout'
import { type Measure, MeasuredLine } from './measure'

const SPACE = 0x20

/** Columns that only spaces part. */
export class SpacedLayout implements Layout {
  readonly isBoxed = false
  readonly width: number

  constructor(
    private readonly columns: Range[],
    private readonly measure: Measure,
  ) {
    this.width = columns.length
  }

  cut(line: string): Cut | undefined {
    const measured = new MeasuredLine(line, this.measure)
    const cells = this.cellsBetweenGaps(measured)
    if (cells) return { cells, isClean: true }
    const phrases = rangesOf(measured.picture, PHRASES)
    return phrases.length > 1 ? { cells: this.placePhrases(measured, phrases), isClean: false } : undefined
  }

  private cellsBetweenGaps(line: MeasuredLine): string[] | undefined {
    const { columns } = this
    const cells: string[] = []
    let from = 0
    let isSqueezed = false
    for (let index = 1; index < columns.length; index++) {
      const gap = { start: columns[index - 1].end, end: columns[index].start }
      const { start, end } = widestSpace(line.picture, gap)
      if (start === end) return undefined
      const cell = line.slice(from, start).trim()
      if (start > gap.start || end < gap.end) {
        // One space may as well be inside a value, unless it is at a column's edge.
        const { end: nextEnd } = columns[index]
        const isFigureAfter =
          /^\S*\d$/.test(line.slice(end, nextEnd)) &&
          line.picture.length >= nextEnd &&
          (line.picture[nextEnd] ?? ' ') === ' '
        const isAtEdge = end === gap.end || isFigureAfter || (start === gap.start && isFigure(cell))
        if (end - start === 1 && !isAtEdge) return undefined
        isSqueezed = true
      }
      cells.push(cell)
      from = start
    }
    cells.push(line.slice(from).trim())
    // Padding inside a cell shows that a long value pushed the next one along.
    return isSqueezed && cells.some((cell) => cell.includes('  ')) ? undefined : cells
  }

  /** Keeps each phrase whole. With one for each column they go in order, and otherwise to where each starts. */
  private placePhrases(line: MeasuredLine, phrases: Range[]): string[] {
    const { columns, width } = this
    if (phrases.length === width) return phrases.map(({ start, end }) => line.slice(start, end))
    const cells = columns.map(() => '')
    let column = 0
    for (const { start, end } of phrases) {
      while (column < width - 1 && (start >= columns[column].end || cells[column] !== '')) column++
      cells[column] = `${cells[column]} ${line.slice(start, end)}`.trim()
    }
    return cells
  }
}

/** The longest run of spaces that reaches into the gap. A line goes on in spaces past its end. */
function widestSpace(picture: string, gap: Range): Range {
  let widest = { start: 0, end: 0 }
  for (let at = gap.start; at < gap.end; at++) {
    if (at >= picture.length) return { start: picture.length, end: Number.POSITIVE_INFINITY }
    if (picture.charCodeAt(at) !== SPACE) continue
    let start = at
    // Beyond the gap, one more space is enough to tell padding from a space between words.
    if (at === gap.start && picture.charCodeAt(at - 1) === SPACE) start--
    while (at <= gap.end && picture.charCodeAt(at) === SPACE) at++
    if (at - start > widest.end - widest.start) widest = { start, end: at }
  }
  return widest
}
