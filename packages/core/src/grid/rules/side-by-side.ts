import { tidied } from '../../tidy'
import type { CutRule, Part } from '../cut'
import { isWords, namedSlots, profileOf, textAt } from '../evidence'
import { GridRow } from '../grid-row'
import { isFilled } from '../row-shape'

type Slots = [first: number, last: number]

interface Side {
  slots: Slots
  header: GridRow
  records: GridRow[]
  isTitled: boolean
  /** The number of the row below its last. */
  end: number
}

/** Empty columns part tables. They also space out one table, so the sides must differ in more than their place. */
export const sideBySide: CutRule = ({ head, rows }) => {
  if (rangesOf(head).length < 2) return undefined
  const ranges = rangesOf(rows)
  const sides = ranges.flatMap((slots) => sideAt(slots, head, rows) ?? [])
  if (sides.length < 2 || sides.length < ranges.length) return undefined
  if (!sides.slice(1).every((side, index) => standsApart(side, sides[index]))) return undefined
  const parts: Part[] = sides.map(({ slots }, index) => ({
    // A title or a note may stand in the empty columns.
    slots: [index === 0 ? 0 : slots[0], (sides[index + 1]?.slots[0] ?? Number.POSITIVE_INFINITY) - 1],
  }))
  parts[0].choice = tidied('side-by-side', `${parts.length} tables stand side by side, and each is a sheet.`)
  return parts
}

/** The stretches of columns between those that only titles and notes fill. */
function rangesOf(rows: Iterable<GridRow>): Slots[] {
  const filled: boolean[] = []
  for (const row of rows) {
    if (!row.isLone) for (let slot = row.first; slot <= row.last; slot++) filled[slot] ||= isFilled(row.values[slot])
  }
  const ranges: Slots[] = []
  for (let slot = 0; slot < filled.length; slot++) {
    if (filled[slot] && filled[slot - 1]) ranges[ranges.length - 1][1] = slot
    else if (filled[slot]) ranges.push([slot, slot])
  }
  return ranges
}

function sideAt(slots: Slots, head: GridRow[], rows: Iterable<GridRow>): Side | undefined {
  const within = ({ number, index, values, shape }: GridRow) =>
    new GridRow(number, index, values.slice(slots[0], slots[1] + 1), {
      origins: shape.origins?.slice(slots[0], slots[1] + 1),
    })
  const own = head.map(within).filter((row) => row.cells > 0)
  const [header, ...records] = own.filter((row) => !row.isLone)
  if (records.length === 0 || !isWords(header) || header.cells < slots[1] - slots[0]) return undefined
  let end = header.end
  for (const row of rows) if (row.number === end && within(row).cells > 0) end = row.end
  // With holes in it, the side is a few optional columns.
  const isSolid = records.filter(({ number }) => number >= end).length <= 1
  return isSolid ? { slots, header, records, isTitled: own[0] !== header && own[0].first === 0, end } : undefined
}

function standsApart(side: Side, left: Side): boolean {
  const profile = profileOf(side.records)
  const repeatsLabel = textAt(side.header, 0) === textAt(left.header, 0)
  // Figures alone belong to the labels on their left.
  if (profile[0] === 'figure' && !profile.includes('text'))
    return repeatsLabel && left.slots[0] === 0 && side.end !== left.end
  if (side.end !== left.end) return true
  const isFarApart = side.slots[0] - left.slots[1] > 2 && namedSlots(side.header, profile).length > 0
  return repeatsLabel || isFarApart || (side.isTitled && left.isTitled)
}
