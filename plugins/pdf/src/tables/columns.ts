import { type Box, centreOf, middleOf } from '../page/model'
import { type Line, lineOf, type Phrase, phraseOf } from './lines'
import { type Extent, overlapOf, splitBefore } from './model'

/** Two columns stay apart when at most this share of the phrases in the emptier one reaches across. */
const MOST_CROSSING = 0.34
/** In font sizes: pieces of one column that are aligned differently lie no further apart. */
const WIDEST_MISALIGNMENT = 1
/** In font sizes: a name further than this to the right of a column of words is that of another, empty column. */
const FURTHEST_NAME = 10
/** A line of the header with fewer phrases than this share of the columns names groups of them. */
const MOST_GROUP_NAMES = 0.7
const [USUAL_SPACE, MONOSPACED_SPACE] = [0.3, 0.6]
/** A gap this many times the usual space may be the one between two columns. */
export const WIDER_THAN_SPACE = 1.35
/** In points: edges this close are aligned. */
export const FLUSH = 1.5

/** The stretches of the width that the lines' phrases fill, parted where few or none do. */
export function columnsOf(lines: readonly Line[]): Extent[] {
  const phrases = lines.flatMap((line) => (line.phrases.length > 1 ? line.phrases : []))
  const edges = phrases
    .flatMap(({ left, right }) => [
      [left, 1],
      [right, -1],
    ])
    .sort((a, b) => a[0] - b[0] || a[1] - b[1])
  const cuts: number[] = []
  let [depth, peak, valley, valleyAt] = [0, 0, 0, 0]
  for (const [index, [x, step]] of edges.entries()) {
    depth += step
    if (peak > 0 && step > 0 && valley <= MOST_CROSSING * Math.min(peak, depth)) {
      cuts.push(valleyAt)
      peak = 0
    }
    if (depth >= peak) peak = valley = depth
    else if (depth < valley) [valley, valleyAt] = [depth, (x + (edges[index + 1]?.[0] ?? x)) / 2]
  }
  return [Number.NEGATIVE_INFINITY, ...cuts].flatMap((from, index) => {
    const inside = phrases.filter(
      ({ left, right }) => left >= from && right <= (cuts[index] ?? Number.POSITIVE_INFINITY),
    )
    return inside.length > 0 ? [extentOf(inside)] : []
  })
}

export const extentOf = (parts: readonly Extent[]): Extent => ({
  left: Math.min(...parts.map(({ left }) => left)),
  right: Math.max(...parts.map(({ right }) => right)),
})

/** The indexes of the columns that a phrase reaches into. */
export function columnsUnder(phrase: Extent, columns: readonly Extent[]): number[] {
  const under: number[] = []
  for (let index = 0; index < columns.length; index++) if (overlapOf(phrase, columns[index]) > 0) under.push(index)
  return under
}

export function nearestColumn(phrase: Extent, columns: readonly Extent[]): number {
  const overlaps = columns.map((column) => overlapOf(phrase, column))
  return overlaps.indexOf(Math.max(...overlaps))
}

/** The body's columns, with those that only the header names, and without those that are halves of one. */
export function namedColumns(header: readonly Line[], body: readonly Line[], uprights: readonly Box[]): Extent[] {
  const columns = columnsOf(body)
  const lowest = header.findLast(({ phrases }) => phrases.length > 1)
  for (const line of header.toReversed().filter(({ phrases }) => phrases.length > 1)) {
    const namesGroups = line !== lowest && line.phrases.length < MOST_GROUP_NAMES * columns.length
    for (const phrase of line.phrases) {
      const isAtLeft = columns.every(({ left }) => left > phrase.right)
      if ((isAtLeft || !namesGroups) && columnsUnder(phrase, columns).length === 0) columns.push(extentOf([phrase]))
    }
  }
  columns.sort((a, b) => a.left - b.left)
  for (let index = columns.length - 1; index > 0; index--) {
    const [a, b] = [columns[index - 1], columns[index]]
    if (areHalves(a, b, header, body, uprights)) columns.splice(index - 1, 2, extentOf([a, b]))
  }
  return columns
}

/** One column looks like two when its name or its dashes are aligned otherwise than its figures. */
function areHalves(
  a: Extent,
  b: Extent,
  header: readonly Line[],
  body: readonly Line[],
  uprights: readonly Box[],
): boolean {
  const phraseIn = (line: Line, column: Extent) => line.phrases.find((phrase) => overlapOf(phrase, column) > 0)
  const fillsBoth = (line: Line) => phraseIn(line, a) && phraseIn(line, b) && phraseIn(line, a) !== phraseIn(line, b)
  const y = middleOf(body[0])
  const isWalled = uprights.some(
    ({ left, top, bottom }) => left > centreOf(a) && left < centreOf(b) && top < y && bottom > y,
  )
  if (isWalled || header.some(fillsBoth) || body.some(fillsBoth)) return false
  const names = header.findLast((line) => phraseIn(line, a) || phraseIn(line, b))
  if (names && phraseIn(names, a) === phraseIn(names, b)) return true
  const holdsFigures = (column: Extent) => body.some((line) => phraseIn(line, column)?.kind === 'figure')
  // Debits and credits never share a line either.
  if (holdsFigures(a) && holdsFigures(b)) return false
  const holdsWords = body.some((line) => phraseIn(line, a)?.kind === 'text')
  if (holdsWords && b.left - a.right > FURTHEST_NAME * body[0].size) return false
  return header.length > 0 || b.left - a.right < WIDEST_MISALIGNMENT * body[0].size
}

/** A header's lowest line names single columns. Those above it may name groups. */
type Part = 'groups' | 'names' | 'body'

/** Parts the phrases that are two cells with little room between them. */
export function splitAtColumns(line: Line, columns: readonly Extent[], part: Part): Line {
  return lineOf(line.phrases.flatMap((phrase) => split(phrase, columns, part, line.phrases.length)))
}

function split(phrase: Phrase, columns: readonly Extent[], where: Part, neighbours: number): Phrase[] {
  const { words } = phrase
  if (words.length < 2 || columnsUnder(phrase, columns).length < 2 || (neighbours === 1 && phrase.kind === 'text'))
    return [phrase]
  const gaps = words.slice(1).map((word, index) => (word.left - words[index].right) / word.size)
  const partsAt = (isCut: (gap: number, index: number) => boolean) =>
    splitBefore(words, (index) => isCut(gaps[index - 1], index)).map(phraseOf)
  const areCells = (parts: Phrase[]) =>
    parts.every((part) => columnsUnder(part, columns).length <= 1) &&
    new Set(parts.map((part) => nearestColumn(part, columns))).size === parts.length

  const usualSpace = words[0].isMonospaced ? MONOSPACED_SPACE : Math.min(USUAL_SPACE, ...gaps)
  const atWideGaps = partsAt((gap) => gap > WIDER_THAN_SPACE * usualSpace)
  if (areCells(atWideGaps)) return atWideGaps
  const byColumn = partsAt(
    (_, index) => nearestColumn(words[index], columns) !== nearestColumn(words[index - 1], columns),
  )
  const isAligned = (part: Phrase) => {
    const column = columns[nearestColumn(part, columns)]
    const isFlush = Math.min(Math.abs(part.left - column.left), Math.abs(part.right - column.right)) < FLUSH
    return isFlush || (where !== 'names' && part.kind !== 'text')
  }
  const inTwo = gaps.map((_, cut) => partsAt((_, index) => index === cut + 1))
  return (
    [...inTwo, byColumn].find(
      (parts) => areCells(parts) && (where === 'names' ? parts.some(isAligned) : parts.every(isAligned)),
    ) ?? [phrase]
  )
}
