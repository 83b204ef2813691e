import type { Draft, Row, Rows } from '../model'
import { foldWhiteSpace } from '../strings'

/** Blocks that share less than this of their own fields hold different things. */
const SHARED_SHARE = 0.3
const LONGEST_NAME = 60

interface Shape {
  /** The first value of the first element around its rows. */
  title: string
  /** The fields that its rows have: their own, and those inherited too. */
  own: Set<number>
  all: Set<number>
  ranges: [first: number, end: number][]
}

/** A sheet for each shape of rows. `blocks` are `first row, end of rows, column, value…`, and the `own` fields come first. */
export function splitByShape(draft: Draft, blocks: Rows, own: number): { title: string; draft: Draft }[] {
  const shapes = shapesOf(draft, blocks, own)
  const covered = shapes.flatMap(({ ranges }) => ranges).reduce((sum, [first, end]) => sum + end - first, 0)
  if (shapes.length < 2 || covered < draft.log.length) return [{ title: '', draft }]
  return shapes.map(({ title, all, ranges }) => {
    const fields = [...all].sort((a, b) => a - b)
    const length = ranges.reduce((sum, [first, end]) => sum + end - first, 0)
    function* rows(): Iterable<Row> {
      let index = 0
      let range = 0
      for (const row of draft.log.rows()) {
        if (index >= ranges[range][1] && ++range === ranges.length) return
        if (index++ >= ranges[range][0]) yield row
      }
    }
    const layout = { kind: 'fields' as const, positions: draft.headers.map((_, field) => fields.indexOf(field)) }
    return {
      title,
      draft: { ...draft, headers: fields.map((field) => draft.headers[field]), layout, log: { length, rows } },
    }
  })
}

function shapesOf(draft: Draft, blocks: Rows, ownFields: number): Shape[] {
  const shapes: Shape[] = []
  const rows = draft.log.rows()[Symbol.iterator]()
  for (const block of blocks.rows()) {
    const [first, end, , title] = block as [number, number, number, unknown]
    const all = new Set<number>()
    for (let index = first; index < end; index++) {
      const row: Row = rows.next().value
      for (let at = 0; at < row.length; at += 2) all.add(row[at] as number)
    }
    const own = [...all].filter((field) => field < ownFields)
    const isAlike = ({ own: known }: Shape): boolean =>
      own.length === 0 ||
      known.size === 0 ||
      own.filter((field) => known.has(field)).length >= SHARED_SHARE * Math.min(own.length, known.size)
    let shape = shapes.find(isAlike)
    if (!shape) {
      shape = {
        title: foldWhiteSpace(String(title ?? '')).slice(0, LONGEST_NAME),
        own: new Set(),
        all: new Set(),
        ranges: [],
      }
      shapes.push(shape)
    }
    for (const field of own) shape.own.add(field)
    for (const field of all) shape.all.add(field)
    shape.ranges.push([first, end])
  }
  return shapes
}
