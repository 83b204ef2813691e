import type { Box } from './model'

/** `a b c d e f`, as a PDF writes it. */
export type Matrix = ArrayLike<number>
export type Point = [x: number, y: number]

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0]

export const pointAt = (m: Matrix, x: number, y: number): Point => [
  m[0] * x + m[2] * y + m[4],
  m[1] * x + m[3] * y + m[5],
]

/** Applies `inner`, then `outer`. */
export const compose = (outer: Matrix, inner: Matrix): Matrix => [
  outer[0] * inner[0] + outer[2] * inner[1],
  outer[1] * inner[0] + outer[3] * inner[1],
  outer[0] * inner[2] + outer[2] * inner[3],
  outer[1] * inner[2] + outer[3] * inner[3],
  ...pointAt(outer, inner[4], inner[5]),
]

export const boxBetween = ([x1, y1]: Point, [x2, y2]: Point): Box => ({
  left: Math.min(x1, x2),
  top: Math.min(y1, y2),
  right: Math.max(x1, x2),
  bottom: Math.max(y1, y2),
})

export const boxAt = (m: Matrix, { left, top, right, bottom }: Box): Box =>
  boxBetween(pointAt(m, left, top), pointAt(m, right, bottom))
