import { type Box, boundsOf, middleOf, widthOf } from '../page/model'
import { byLine, type Line, lineOf, type Phrase } from './lines'
import { countOf, overlapOf } from './model'

/** In font sizes. */
const NARROWEST_PROSE = 12
const WIDEST_LEADING = 1.2
const DEEPEST_INDENT = 3
const FEWEST_WORDS = 5
const FEWEST_LINES = 3
/** So many lines of prose are a column of the page, whatever stands beside them. */
const LINES_OF_PAGE_COLUMN = 6
/** A line of prose fills this share of its paragraph's width. */
const FULL_LINE = 0.8

const isWordy = (phrase: Phrase): boolean =>
  phrase.words.length >= FEWEST_WORDS && widthOf(phrase) >= NARROWEST_PROSE * phrase.size

/** Stacks of full lines, most of which start in mid-sentence. */
function paragraphsOf(lines: Line[]): Phrase[][] {
  const stacks: Phrase[][] = []
  for (const phrase of lines.flatMap(({ phrases }) => phrases).filter(isWordy)) {
    const stack = stacks.findLast((each) => {
      const above = each[each.length - 1]
      const isAlike = overlapOf(above, phrase) > FULL_LINE * Math.max(widthOf(above), widthOf(phrase))
      const isNext = phrase.top > above.top && phrase.top - above.bottom < WIDEST_LEADING * phrase.size
      return isNext && isAlike && Math.abs(above.left - phrase.left) < DEEPEST_INDENT * phrase.size
    })
    if (stack) stack.push(phrase)
    else stacks.push([phrase])
  }
  return stacks.filter(
    (stack) => stack.length >= FEWEST_LINES && 2 * countOf(stack, ({ text }) => /^\p{Ll}/u.test(text)) >= stack.length,
  )
}

/** Parts a page that is set in columns, so that the lines of a zone hold no text from the column beside it. */
export function zonesOf(lines: Line[], levels: readonly Box[]): Line[][] {
  const paragraphs = paragraphsOf(lines).sort((a, b) => b.length - a.length)
  const prose = new Set(paragraphs.flat())
  for (const paragraph of paragraphs) {
    const box = boundsOf(paragraph)
    const level = lines.filter((line) => middleOf(line) > box.top && middleOf(line) < box.bottom)
    const beside = level.flatMap(({ phrases }) => phrases).filter((phrase) => overlapOf(phrase, box) < 0)
    if (paragraph.length < LINES_OF_PAGE_COLUMN && !beside.some((phrase) => prose.has(phrase))) continue
    const [before, after] = [beside.filter(({ left }) => left < box.left), beside.filter(({ left }) => left > box.left)]
    if (Math.max(before.length, after.length) < FEWEST_LINES) continue
    const isProseLeft = after.length >= before.length
    const gutter = isProseLeft ? (box.right + boundsOf(after).left) / 2 : (boundsOf(before).right + box.left) / 2
    const crosses = ({ left, right }: Box) => left < gutter && right > gutter
    const isBarred = (line: Line, neighbour: Line) =>
      line.phrases.some(crosses) ||
      levels.some((rule) => crosses(rule) && (rule.top - middleOf(line)) * (rule.top - middleOf(neighbour)) < 0)
    let [from, to] = [lines.indexOf(level[0]), lines.indexOf(level[level.length - 1])]
    while (from > 0 && !isBarred(lines[from - 1], lines[from])) from--
    while (to + 1 < lines.length && !isBarred(lines[to + 1], lines[to])) to++
    const phrases = lines.slice(from, to + 1).flatMap((line) => line.phrases)
    const side = (isLeft: boolean) => byLine(phrases.filter(({ left }) => left < gutter === isLeft)).map(lineOf)
    return [lines.slice(0, from), side(true), side(false), lines.slice(to + 1)].flatMap((part) => zonesOf(part, levels))
  }
  return lines.length > 0 ? [lines] : []
}
