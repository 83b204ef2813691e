import { boxAt, boxBetween, type Matrix, type Point, pointAt } from './matrix'
import { type Box, boundsOf, type Fill, heightOf, widthOf } from './model'

/** PDF.js writes a path as commands, each followed by its points: move, line, two kinds of curve, close. */
const POINTS_OF_COMMAND = [1, 1, 3, 2, 0]
const [MOVE, LINE, CLOSE] = [0, 1, 4]
const UNIT_SQUARE: Box = { left: 0, top: 0, right: 1, bottom: 1 }

/** A filled shape up to this thick is a line. */
const THICKEST_RULE = 3.2
/** How far the ends of a level or upright line may differ. */
const SLOPE = 0.8
/** A curve up to this size rounds a corner. */
const LARGEST_CORNER = 14

interface Side extends Box {
  isStraight: boolean
}

/** Sorts what a page paints into rules, fills and drawings. */
export class Shapes {
  readonly rules: Box[] = []
  readonly fills: Fill[] = []
  readonly drawings: Box[] = []

  stroke(path: ArrayLike<number>, matrix: Matrix, clip: Box): void {
    for (const sides of outlinesOf(path, matrix)) {
      if (isBoxy(sides)) for (const side of sides) side.isStraight && this.addRule(side, clip)
      else this.drawings.push(boundsOf(sides))
    }
  }

  fill(path: ArrayLike<number>, matrix: Matrix, clip: Box, colour: string): void {
    const outlines = outlinesOf(path, matrix)
    if (isFrame(outlines)) {
      for (const side of outlines[0]) this.addRule(side, clip)
      return
    }
    for (const sides of outlines) {
      const box = boundsOf(sides)
      if (isThin(box)) this.addRule(box, clip)
      else if (!isBoxy(sides)) this.drawings.push(box)
      else {
        const shown = intersection(box, clip)
        if (isThin(shown)) this.addRule(shown, clip)
        else this.fills.push({ ...shown, colour })
      }
    }
  }

  /** Some producers draw a line by stretching a picture of one pixel. Returns whether this is one. */
  addPictureAsRule(matrix: Matrix, clip: Box): boolean {
    const box = boxAt(matrix, UNIT_SQUARE)
    if (isThin(box)) this.addRule(box, clip)
    return isThin(box)
  }

  private addRule(box: Box, clip: Box): void {
    const { left, top, right, bottom } = intersection(box, clip)
    if (right < left - SLOPE || bottom < top - SLOPE) return
    const [x, y] = [(left + right) / 2, (top + bottom) / 2]
    this.rules.push(
      right - left >= bottom - top ? { left, right, top: y, bottom: y } : { left: x, right: x, top, bottom },
    )
  }
}

/** A shaded paragraph is painted line by line, which must not look like rows. Takes the fills of an upright page. */
export function withLinesJoined(fills: readonly Fill[]): Fill[] {
  const joined: Fill[] = []
  for (const fill of fills) {
    const last = joined.at(-1)
    const isNextLine = (above: Fill) =>
      [above.left - fill.left, above.right - fill.right, above.bottom - fill.top].every(
        (offset) => Math.abs(offset) < SLOPE,
      )
    if (last?.colour === fill.colour && isNextLine(last)) last.bottom = fill.bottom
    else joined.push(fill)
  }
  return joined
}

export const intersection = (a: Box, b: Box): Box => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
})

const isThin = (box: Box): boolean => Math.min(widthOf(box), heightOf(box)) <= THICKEST_RULE

const isBoxy = (sides: Side[]): boolean =>
  sides.some((side) => side.isStraight && Math.max(widthOf(side), heightOf(side)) > LARGEST_CORNER / 2) &&
  sides.every((side) => side.isStraight || Math.max(widthOf(side), heightOf(side)) <= LARGEST_CORNER) &&
  2 * sides.filter((side) => side.isStraight).length >= sides.length

/** A border that is filled between two outlines, one just inside the other. */
function isFrame(outlines: Side[][]): boolean {
  if (outlines.length !== 2 || !outlines.every(isBoxy)) return false
  const [a, b] = outlines.map(boundsOf)
  const edges = ['left', 'top', 'right', 'bottom'] as const
  return !isThin(a) && edges.every((edge) => Math.abs(a[edge] - b[edge]) <= THICKEST_RULE)
}

function outlinesOf(path: ArrayLike<number>, matrix: Matrix): Side[][] {
  const outlines: Side[][] = [[]]
  let start: Point = [0, 0]
  let from = start
  for (let at = 0; at < path.length; ) {
    const command = path[at]
    at += 1 + 2 * (POINTS_OF_COMMAND[command] ?? 0)
    const to = command === CLOSE ? start : pointAt(matrix, path[at - 2], path[at - 1])
    if (command === MOVE) {
      start = to
      outlines.push([])
    } else {
      const box = boxBetween(from, to)
      const isStraight = (command === LINE || command === CLOSE) && Math.min(widthOf(box), heightOf(box)) <= SLOPE
      outlines[outlines.length - 1].push({ ...box, isStraight })
    }
    from = to
  }
  return outlines.filter((sides) => sides.length > 0)
}
