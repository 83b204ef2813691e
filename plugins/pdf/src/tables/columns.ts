import { type Box, centreOf, middleOf } from '../page/model'
import { type Line, lineOf, type Phrase, phraseOf } from './lines'
import { countOf, type Extent, overlapOf } from './model'

/** Two columns stay apart when at most this share of the phrases in the emptier one reaches across. */
const MOST_CROSSING = 0.34
/** In font sizes: pieces of one column that are aligned differently lie no further apart. */
const WIDEST_MISALIGNMENT = 1
/** In font sizes: a space this wide may be the gap between two columns. */
const NARROWEST_GAP = 0.2

/** The stretches of the width that the lines' phrases fill, parted where few or none do. */
export function columnsOf(lines: readonly Line[]): Extent[] {
  const phrases = lines.flatMap((line) => (line.phrases.length > 1 ? line.phrases : []))
  const edges = phrases.flatMap(({ left, right }) => [[left, 1], [right, -1]]).sort((a, b) => a[0] - b[0] || a[1] - b[1])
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
    const inside = phrases.filter(({ left, right }) => left >= from && right <= (cuts[index] ?? Number.POSITIVE_INFINITY))
    return inside.length > 0 ? [extentOf(inside)] : []
  })
}

export const extentOf = (parts: readonly Extent[]): Extent => ({
  left: Math.min(...parts.map(({ left }) => left)),
  right: Math.max(...parts.map(({ right }) => right)),
})

/** The indexes of the columns that a phrase reaches into. */
export const columnsUnder = (phrase: Extent, columns: readonly Extent[]): number[] =>
  [...columns.keys()].filter((index) => overlapOf(phrase, columns[index]) > 0)

export function nearestColumn(phrase: Extent, columns: readonly Extent[]): number {
  const overlaps = columns.map((column) => overlapOf(phrase, column))
  return overlaps.indexOf(Math.max(...overlaps))
}

/** The body's columns, with those that only the header names, and without those that are halves of one. */
export function namedColumns(header: readonly Line[], body: readonly Line[], uprights: readonly Box[]): Extent[] {
  const columns = columnsOf(body)
  for (const line of header.toReversed()) {
    if (line.phrases.length < 2) continue
    const isLowest = line === header.findLast(({ phrases }) => phrases.length > 1)
    for (const phrase of line.phrases) {
      const isCovered = header.some((other) => other.top > line.top && other.phrases.some((below) => overlapOf(below, phrase) > 0))
      const isBetween = !isLowest && columns.some(({ left }) => left < phrase.left) && columns.some(({ left }) => left > phrase.left)
      if (!isCovered && !isBetween && columnsUnder(phrase, columns).length === 0) columns.push(extentOf([phrase]))
    }
  }
  columns.sort((a, b) => a.left - b.left)
  const fills = (line: Line, column: Extent) => line.phrases.find((phrase) => overlapOf(phrase, column) > 0)
  for (let index = columns.length - 1; index > 0; index--) {
    const [a, b] = [columns[index - 1], columns[index]]
    const areBothFilled = [...header, ...body].some((line) => fills(line, a) && fills(line, b) && fills(line, a) !== fills(line, b))
    const y = middleOf(body[0])
    const isWalled = uprights.some(({ left, top, bottom }) => left > centreOf(a) && left < centreOf(b) && top < y && bottom > y)
    const isClose = b.left - a.right < WIDEST_MISALIGNMENT * body[0].size
    if (!areBothFilled && !isWalled && (header.length > 0 || isClose)) columns.splice(index - 1, 2, extentOf([a, b]))
  }
  return columns
}

/** Parts the phrases that are two cells with little room between them. */
export function splitAtColumns(line: Line, columns: readonly Extent[], isHeader: boolean): Line {
  return lineOf(line.phrases.flatMap((phrase) => split(phrase, columns, isHeader, line.phrases.length)))
}

function split(phrase: Phrase, columns: readonly Extent[], isHeader: boolean, neighbours: number): Phrase[] {
  const under = columnsUnder(phrase, columns)
  if (under.length < 2 || (neighbours === 1 && phrase.kind === 'text')) return [phrase]
  const { words } = phrase
  const slots = words.map((word) => nearestColumn(word, columns))
  const starts = [...words.keys()].filter((index) => slots[index] !== slots[index - 1])
  const gaps = words.map((word, index) => (index === 0 ? 0 : (word.left - words[index - 1].right) / word.size))
  const inner = gaps.filter((_, index) => !starts.includes(index))
  // A name over several columns has even spaces, wherever they fall.
  const widestInner = isHeader ? 1.2 * Math.max(0.3, ...inner) : NARROWEST_GAP
  const isClean = countOf(words, (word) => columnsUnder(word, columns).length > 1) === 0
  if (!isClean || starts.slice(1).some((index) => gaps[index] < widestInner)) return [phrase]
  const parts = starts.map((start, index) => phraseOf(words.slice(start, starts[index + 1])))
  const isAligned = (part: Phrase, index: number) => index === 0 || part.kind !== 'text' || Math.abs(part.left - columns[slots[starts[index]]].left) < 1
  const isMonospacedName = isHeader && words[0].isMonospaced && inner.length > 0
  return (isHeader ? !isMonospacedName && (!words[0].isMonospaced || neighbours > 1) : parts.every(isAligned)) ? parts : [phrase]
}
