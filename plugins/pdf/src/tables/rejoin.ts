import { figuresOn, gapBetween, MOST_WRAPPED_LINES, WIDEST_ROW_GAP } from './aligned-lines'
import { isCaption } from './captions'
import { FLUSH } from './columns'
import { FEWEST_CELLS, isAmount, isPriced, type Line, type Phrase } from './lines'
import { countOf, overlapOf } from './model'

const TALLEST_LOOSE_HEADER = 3

const areFlush = (a: Phrase, b: Phrase): boolean =>
  Math.min(Math.abs(a.left - b.left), Math.abs(a.right - b.right)) < FLUSH

/** Ragged descriptions break a statement into several regions, or part it from its header. This joins them again. */
export function rejoined(regions: Line[][], lines: Line[]): Line[][] {
  const joined: Line[][] = []
  const from = (region: Line[]) => lines.indexOf(region[0])
  for (const region of regions.toSorted((a, b) => from(a) - from(b))) {
    const upTo = from(region) + region.length
    const index = joined.findLastIndex((above) => {
      const next = from(above) + above.length
      return from(region) - next <= MOST_WRAPPED_LINES && goesOn(above, lines.slice(next, upTo), region)
    })
    if (index < 0) joined.push(region)
    else joined.splice(index, joined.length, lines.slice(from(joined[index]), upTo))
  }
  return joined
}

/** `below` holds the lines from the end of `above` to the end of `region`. */
function goesOn(above: Line[], below: Line[], region: Line[]): boolean {
  const record = below.find(isPriced)
  if (!record || !region.includes(record)) return false
  const between = below.slice(0, below.indexOf(record))
  const run = [above[above.length - 1], ...between, record]
  if (
    between.some(isCaption) ||
    run.some((line, index) => index > 0 && gapBetween(run[index - 1], line) > WIDEST_ROW_GAP)
  )
    return false
  const last = record.phrases[record.phrases.length - 1]
  if (between.some(({ phrases }) => phrases.some((phrase) => overlapOf(phrase, last) > 0))) return false
  return isHeaderOf(above, record) || above.some((line) => isPriced(line) && isLike(line, record))
}

function isHeaderOf(header: Line[], record: Line): boolean {
  if (header.length > TALLEST_LOOSE_HEADER || header.some(figuresOn)) return false
  const [first, lastButOne] = [record.phrases[0], record.phrases[record.phrases.length - 2]]
  return header.some(
    ({ phrases, left, right }) =>
      phrases.length >= record.phrases.length && left < first.right && right > lastButOne.left,
  )
}

function isLike(earlier: Line, record: Line): boolean {
  const isInPlace = (phrase: Phrase) =>
    earlier.phrases.some((other) => other.kind === phrase.kind && areFlush(other, phrase))
  return countOf(record.phrases, isInPlace) >= FEWEST_CELLS && record.phrases.filter(isAmount).some(isInPlace)
}
