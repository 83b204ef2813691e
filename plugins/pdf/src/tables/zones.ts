import { type Box, boundsOf, middleOf, widthOf } from '../page/model'
import { FLUSH } from './columns'
import { byLine, isAmount, type Line, lineOf, type Phrase } from './lines'
import { countOf, overlapOf, splitBefore } from './model'
import { snapped } from './rules'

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
const FEWEST_RULES = 4
/** In points. */
const TALLEST_ROW = 40
/** This share of a side panel's lines may be level with a record by chance. */
const MOST_LEVEL = 0.4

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

/** A blank strip down the page, and the lines that it is known to run through. */
interface Gutter {
  x: number
  lines: Line[]
}

const linesLevelWith = (box: Box, lines: Line[]): Line[] =>
  lines.filter((line) => middleOf(line) > box.top && middleOf(line) < box.bottom)

/** The gutter between a box and the side of it that has more phrases. */
function gutterBeside(box: Box, lines: Line[]): (Gutter & { beside: Phrase[] }) | undefined {
  const level = linesLevelWith(box, lines)
  const outside = level.flatMap(({ phrases }) => phrases).filter((phrase) => overlapOf(phrase, box) < 0)
  const [before, after] = [outside.filter(({ left }) => left < box.left), outside.filter(({ left }) => left > box.left)]
  if (Math.max(before.length, after.length) < FEWEST_LINES) return undefined
  return after.length >= before.length
    ? { x: (box.right + boundsOf(after).left) / 2, lines: level, beside: after }
    : { x: (boundsOf(before).right + box.left) / 2, lines: level, beside: before }
}

function gutterBesideProse(lines: Line[]): Gutter | undefined {
  const paragraphs = paragraphsOf(lines).sort((a, b) => b.length - a.length)
  const prose = new Set(paragraphs.flat())
  for (const paragraph of paragraphs) {
    const gutter = gutterBeside(boundsOf(paragraph), lines)
    if (gutter && (paragraph.length >= LINES_OF_PAGE_COLUMN || gutter.beside.some((phrase) => prose.has(phrase))))
      return gutter
  }
  return undefined
}

/** Text beside a stack of equal rules is a side panel's, unless it stands on the lines between them as labels do. */
function gutterBesideRules(lines: Line[], levels: readonly Box[]): Gutter | undefined {
  const stacks = snapped([...levels], ({ left }) => left).flatMap((stack) => snapped(stack, ({ right }) => right))
  for (const stack of stacks.filter(({ length }) => length >= FEWEST_RULES)) {
    const runs = splitBefore(
      stack.sort((a, b) => a.top - b.top),
      (index) => stack[index].top - stack[index - 1].top > TALLEST_ROW,
    )
    for (const box of runs.filter(({ length }) => length >= FEWEST_RULES).map(boundsOf)) {
      const gutter = gutterBeside(box, lines)
      if (!gutter) continue
      const inside = gutter.lines.flatMap(({ phrases }) => phrases).filter((phrase) => overlapOf(phrase, box) > 0)
      const isLabel = (phrase: Phrase) => inside.some((other) => Math.abs(middleOf(other) - middleOf(phrase)) < FLUSH)
      const isBlank = !inside.some(({ left, right }) => left < gutter.x && right > gutter.x)
      if (
        isBlank &&
        countOf(inside, isAmount) >= FEWEST_LINES &&
        countOf(gutter.beside, isLabel) < MOST_LEVEL * gutter.beside.length
      )
        return gutter
    }
  }
  return undefined
}

/** Parts a page that is set in columns, so that the lines of a zone hold no text from the column beside it. */
export function zonesOf(lines: Line[], levels: readonly Box[]): Line[][] {
  const gutter = gutterBesideProse(lines) ?? gutterBesideRules(lines, levels)
  if (!gutter) return lines.length > 0 ? [lines] : []
  const crosses = ({ left, right }: Box) => left < gutter.x && right > gutter.x
  const isBarred = (line: Line, neighbour: Line) =>
    line.phrases.some(crosses) ||
    levels.some((rule) => crosses(rule) && (rule.top - middleOf(line)) * (rule.top - middleOf(neighbour)) < 0)
  let [from, to] = [lines.indexOf(gutter.lines[0]), lines.indexOf(gutter.lines[gutter.lines.length - 1])]
  while (from > 0 && !isBarred(lines[from - 1], lines[from])) from--
  while (to + 1 < lines.length && !isBarred(lines[to + 1], lines[to])) to++
  const phrases = lines.slice(from, to + 1).flatMap((line) => line.phrases)
  const side = (isLeft: boolean) => byLine(phrases.filter(({ left }) => left < gutter.x === isLeft)).map(lineOf)
  return [lines.slice(0, from), side(true), side(false), lines.slice(to + 1)].flatMap((part) => zonesOf(part, levels))
}
