import { type Box, type Fill, heightOf, middleOf, type Page, widthOf } from '../page/model'
import { isTypedRule } from './lines'
import { type Extent, overlapOf } from './model'

/** The lines that part a page, each whole however it was drawn. */
export interface Rules {
  levels: Box[]
  uprights: Box[]
}

/** In points: lines this close are one, and a line that stops this short of another meets it. */
export const SNAP = 3
const SHORTEST_RULE = 5
/** A rule is the table's own when it runs along this share of its width. */
const FULL_RULE = 0.8
const WHITE = '#ffffff'
/** A fill's background is looked for among this many before it. */
const FILLS_SEARCHED = 400
/** A fill above this share of the page is its background. */
const LARGEST_FILL = 0.7

/** Drawn lines, lines of typed dashes, and the edges of the fills that can be seen. */
export function rulesOf(page: Page): Rules {
  const typed = page.words.filter(isTypedRule).map((word) => levelAt(word, (word.top + word.bottom) / 2))
  const edges = visibleFills(page).flatMap((fill) => [
    levelAt(fill, fill.top),
    levelAt(fill, fill.bottom),
    transposed(levelAt(transposed(fill), fill.left)),
    transposed(levelAt(transposed(fill), fill.right)),
  ])
  const all = [...page.rules, ...typed, ...edges]
  return {
    levels: joined(all.filter((rule) => heightOf(rule) === 0)),
    uprights: joined(all.filter((rule) => heightOf(rule) > 0).map(transposed)).map(transposed),
  }
}

export const rulesBetween = (upper: Box, lower: Box, levels: readonly Box[]): Box[] =>
  levels.filter(({ top }) => top > middleOf(upper) && top < middleOf(lower))

export const runsAcross = (rule: Box, extent: Extent): boolean =>
  overlapOf(rule, extent) > FULL_RULE * (extent.right - extent.left)

const levelAt = ({ left, right }: Box, y: number): Box => ({ left, right, top: y, bottom: y })
const transposed = ({ left, top, right, bottom }: Box): Box => ({ left: top, top: left, right: bottom, bottom: right })

const encloses = (outer: Box, inner: Box): boolean =>
  outer.left < inner.left + 1 &&
  outer.right > inner.right - 1 &&
  outer.top < inner.top + 1 &&
  outer.bottom > inner.bottom - 1

/** Word processors paint each line of a shaded cell again, in the cell's colour. */
export function visibleFills({ fills, width, height }: Page): Fill[] {
  return fills.filter((fill, index) => {
    if (widthOf(fill) * heightOf(fill) > LARGEST_FILL * width * height) return false
    const behind = fills.slice(Math.max(0, index - FILLS_SEARCHED), index).findLast((other) => encloses(other, fill))
    return fill.colour !== (behind?.colour ?? WHITE)
  })
}

/** Groups values that lie within `SNAP` of the first of their group. */
export function snapped<Item>(items: readonly Item[], placeOf: (item: Item) => number): Item[][] {
  const groups: Item[][] = []
  for (const item of items.toSorted((a, b) => placeOf(a) - placeOf(b))) {
    const group = groups.at(-1)
    if (group && placeOf(item) - placeOf(group[0]) <= SNAP) group.push(item)
    else groups.push([item])
  }
  return groups
}

/** Joins level pieces end to end. */
function joined(pieces: Box[]): Box[] {
  return snapped(pieces, ({ top }) => top).flatMap((group) => {
    const y = group[group.length >> 1].top
    const rules: Box[] = []
    for (const piece of group.sort((a, b) => a.left - b.left)) {
      const last = rules.at(-1)
      if (last && piece.left <= last.right + SNAP) last.right = Math.max(last.right, piece.right)
      else rules.push(levelAt(piece, y))
    }
    return rules.filter((rule) => widthOf(rule) >= SHORTEST_RULE)
  })
}
