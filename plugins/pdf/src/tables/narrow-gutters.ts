import type { Word } from '../page/model'
import { FLUSH, WIDER_THAN_SPACE } from './columns'
import { FEWEST_CELLS, type Line, lineOf, phraseOf } from './lines'
import { splitBefore } from './model'

/** In font sizes. */
const NARROWEST_GUTTER = 0.42

const wordsOn = ({ phrases }: Line): Word[] => phrases.flatMap(({ words }) => words)

/**
 * A column set to the right and the next one set to the left may be hardly more than a space apart.
 * The header shows where: at a wide space that no record writes into, and that the records keep flush with.
 */
export function partedAtNarrowGutters(lines: Line[], headerLines: number): Line[] {
  const records = lines
    .slice(headerLines)
    .filter(({ phrases }) => phrases.length >= FEWEST_CELLS)
    .map(wordsOn)
  const isGutter = (before: Word, after: Word) => {
    const x = (before.right + after.left) / 2
    const isFlush = ({ left, right }: Word) =>
      Math.min(Math.abs(right - before.right), Math.abs(left - after.left)) < FLUSH
    return (
      records.length > 0 &&
      records.every((words) => words.some(isFlush) && !words.some(({ left, right }) => left < x && right > x))
    )
  }
  const gutters = (lines[headerLines - 1]?.phrases ?? []).flatMap(({ words, size }) => {
    const gaps = words.slice(1).map((word, index) => word.left - words[index].right)
    const narrowest = Math.max(NARROWEST_GUTTER * size, gaps.length > 1 ? WIDER_THAN_SPACE * Math.min(...gaps) : 0)
    return gaps.flatMap((gap, index) =>
      gap > narrowest && !words[index].isMonospaced && isGutter(words[index], words[index + 1])
        ? words[index].right + gap / 2
        : [],
    )
  })
  if (gutters.length === 0) return lines
  const parted = (words: Word[]) =>
    splitBefore(words, (index) => gutters.some((x) => words[index - 1].right <= x && words[index].left >= x)).map(
      phraseOf,
    )
  return lines.map((line, index) =>
    index === headerLines - 1 || line.phrases.length >= FEWEST_CELLS
      ? lineOf(line.phrases.flatMap(({ words }) => parted(words)))
      : line,
  )
}
