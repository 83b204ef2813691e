/** In points, from the top left corner of the page as it is held for reading. */
export interface Box {
  left: number
  top: number
  right: number
  bottom: number
}

export interface Word extends Box {
  text: string
  /** The font's size. */
  size: number
  isBold: boolean
  isMonospaced: boolean
  /** Quarter turns clockwise from the page's reading direction. */
  turn: number
}

export interface Fill extends Box {
  colour: string
}

export interface Page {
  number: number
  width: number
  height: number
  words: Word[]
  /** Level and upright lines, as boxes with no thickness. */
  rules: Box[]
  /** Filled rectangles, in the order they are painted. */
  fills: Fill[]
  /** The bounds of curves and slanted lines. */
  drawings: Box[]
  hasImage: boolean
}

export const widthOf = (box: Box): number => box.right - box.left
export const heightOf = (box: Box): number => box.bottom - box.top
export const centreOf = (box: Pick<Box, 'left' | 'right'>): number => (box.left + box.right) / 2
export const middleOf = (box: Box): number => (box.top + box.bottom) / 2

export function boundsOf(boxes: readonly Box[]): Box {
  let { left, top, right, bottom } = boxes[0]
  for (const box of boxes) {
    left = Math.min(left, box.left)
    top = Math.min(top, box.top)
    right = Math.max(right, box.right)
    bottom = Math.max(bottom, box.bottom)
  }
  return { left, top, right, bottom }
}

export function holdsCentreOf(outer: Box, inner: Box): boolean {
  const [x, y] = [centreOf(inner), middleOf(inner)]
  return x >= outer.left && x <= outer.right && y >= outer.top && y <= outer.bottom
}
