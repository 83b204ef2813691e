import { type Box, boundsOf, centreOf, middleOf, type Word } from '../page/model'
import { type Rules, SNAP, snapped } from './rules'

/** Rules that meet, and the closed areas between them. */
export interface Lattice extends Box {
  /** The places of its upright and its level lines, the outer edges among them. */
  xs: number[]
  ys: number[]
  /** Only those that hold words. */
  areas: Area[]
}

/** It covers the slots from `row` and `column` to `lastRow` and `lastColumn`. */
export interface Area {
  row: number
  column: number
  lastRow: number
  lastColumn: number
  words: Word[]
}

/** More slots than this are a map or graph paper. */
const MOST_SLOTS = 40_000
/** A rule parts two slots when it runs along this share of their border. */
const RULED_SHARE = 0.6

class Groups {
  private readonly parents: number[]

  constructor(size: number) {
    this.parents = Array.from({ length: size }, (_, index) => index)
  }

  of(member: number): number {
    const { parents } = this
    let at = member
    while (parents[at] !== at) at = parents[at] = parents[parents[at]]
    return at
  }

  join(a: number, b: number): void {
    this.parents[this.of(a)] = this.of(b)
  }
}

const meet = (level: Box, upright: Box): boolean =>
  upright.left >= level.left - SNAP &&
  upright.left <= level.right + SNAP &&
  level.top >= upright.top - SNAP &&
  level.top <= upright.bottom + SNAP

/** Each set of rules that meet one another, smallest first. */
export function networksOf({ levels, uprights }: Rules): (Rules & Box)[] {
  const groups = new Groups(levels.length + uprights.length)
  for (const [a, level] of levels.entries()) {
    for (let b = 0; b < uprights.length; b++) if (meet(level, uprights[b])) groups.join(a, levels.length + b)
  }
  const networks = new Map<number, Rules>()
  for (const [index, rule] of [...levels, ...uprights].entries()) {
    const network = networks.get(groups.of(index)) ?? { levels: [], uprights: [] }
    network[index < levels.length ? 'levels' : 'uprights'].push(rule)
    networks.set(groups.of(index), network)
  }
  const size = (box: Box) => (box.right - box.left) * (box.bottom - box.top)
  return [...networks.values()]
    .filter((network) => network.levels.length > 0 && network.uprights.length > 0)
    .map((network) => ({ ...network, ...boundsOf([...network.levels, ...network.uprights]) }))
    .sort((a, b) => size(a) - size(b))
}

const placesOf = (values: number[]): number[] =>
  snapped(values, (value) => value).map((group) => group[group.length >> 1])
export const slotAt = (places: number[], value: number): number =>
  Math.max(
    0,
    Math.min(
      places.length - 2,
      places.findLastIndex((place) => place <= value),
    ),
  )
const runsAlong = (from: number, to: number, start: number, end: number): boolean =>
  Math.min(to, end) - Math.max(from, start) >= RULED_SHARE * (end - start)

export function latticeOf(network: Rules & Box, words: readonly Word[]): Lattice | undefined {
  const { left, top, right, bottom, levels, uprights } = network
  const xs = placesOf([left, right, ...uprights.map((rule) => rule.left)])
  const ys = placesOf([top, bottom, ...levels.map((rule) => rule.top)])
  const [columns, rows] = [xs.length - 1, ys.length - 1]
  if (columns < 1 || rows < 1 || columns * rows > MOST_SLOTS) return undefined
  const uprightsAt = xs.map((x) => uprights.filter((rule) => Math.abs(rule.left - x) <= SNAP))
  const levelsAt = ys.map((y) => levels.filter((rule) => Math.abs(rule.top - y) <= SNAP))
  const held = Array.from({ length: columns * rows }, (): Word[] => [])
  for (const word of words) held[slotAt(ys, middleOf(word)) * columns + slotAt(xs, centreOf(word))].push(word)

  const areas: Area[] = []
  const isTaken = new Uint8Array(columns * rows)
  const isOpenLeft = (row: number, column: number) =>
    !uprightsAt[column].some((rule) => runsAlong(rule.top, rule.bottom, ys[row], ys[row + 1]))
  const isOpenAbove = (row: number, column: number) =>
    !levelsAt[row].some((rule) => runsAlong(rule.left, rule.right, xs[column], xs[column + 1]))
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      if (isTaken[row * columns + column]) continue
      const spanned = [column]
      for (let next = column + 1; next < columns && !isTaken[row * columns + next] && isOpenLeft(row, next); next++) {
        spanned.push(next)
      }
      const goesOn = (below: number) =>
        spanned.every((each) => isOpenAbove(below, each) && (each === column || isOpenLeft(below, each)))
      let lastRow = row
      while (lastRow + 1 < rows && goesOn(lastRow + 1)) lastRow++
      const slots: number[] = []
      for (let each = row; each <= lastRow; each++) for (const at of spanned) slots.push(each * columns + at)
      for (const slot of slots) isTaken[slot] = 1
      const inside = slots.flatMap((slot) => held[slot])
      if (inside.length > 0)
        areas.push({ row, column, lastRow, lastColumn: spanned[spanned.length - 1], words: inside })
    }
  }
  return { left, top, right, bottom, xs, ys, areas }
}
