import { type Box, centreOf } from '../page/model'
import { columnsUnder, FLUSH, nearestColumn } from './columns'
import type { Line, Phrase } from './lines'
import { countOf, type Extent, overlapOf, type TableCell } from './model'
import { rulesBetween } from './rules'
import { joinLines } from './text'

/** In font sizes: how far off the middle of its columns a centred name may be, and how much more for each column. */
const [OFF_CENTRE, OFF_CENTRE_PER_COLUMN] = [1, 0.25]
/** A column belongs to another name when that is this much nearer. */
const NEARER = 0.8

type Reach = [first: number, last: number]

interface Name {
  phrases: Phrase[]
  first: number
  last: number
  row: number
}

const shareColumns = (a: Name, b: Pick<Name, 'first' | 'last'>): boolean => a.first <= b.last && a.last >= b.first

/** Stacks a header's phrases into names, each in the row below the names that group it. */
export function headerCellsOf(lines: Line[], columns: Extent[], levels: readonly Box[]): TableCell[] {
  const names: Name[] = []
  for (const [index, line] of lines.entries()) {
    for (const phrase of line.phrases) {
      const [first, last] = reachOf(phrase, line, lines.slice(index + 1), columns, levels)
      const above = names.findLast((name) => shareColumns(name, { first, last }))
      const end = above?.phrases.at(-1)
      const isParted =
        end && end.top < phrase.top - 1 && rulesBetween(end, phrase, levels).some((rule) => overlapOf(rule, phrase) > 0)
      const isSameLine = end && line.phrases.includes(end)
      const isSecondLine =
        end && above && above.last > above.first && last > first && Math.abs(centreOf(end) - centreOf(phrase)) < FLUSH
      if (above && isSameLine) above.phrases.push(phrase)
      else if (above && !isParted && (isSecondLine || (above.first === first && above.last === last))) {
        Object.assign(above, { phrases: [...above.phrases, phrase], first, last })
      } else names.push({ phrases: [phrase], first, last, row: 0 })
    }
  }
  for (const [index, name] of names.entries()) {
    for (const above of names.slice(0, index))
      if (shareColumns(above, name)) name.row = Math.max(name.row, above.row + 1)
  }
  const rowCount = Math.max(...names.map(({ row }) => row)) + 1
  return names.map(({ phrases, first, last, row }) => {
    const below = names.filter((name) => name.row > row && shareColumns(name, { first, last }))
    const rows = Math.min(rowCount, ...below.map((name) => name.row)) - row
    return { text: joinLines(phrases.map(({ text }) => text)), row, column: first, rows, columns: last - first + 1 }
  })
}

/** The columns that a phrase names: those that its underline reaches, or over whose middle it stands. */
function reachOf(phrase: Phrase, line: Line, below: Line[], columns: Extent[], levels: readonly Box[]): Reach {
  const own = nearestColumn(phrase, columns)
  const comesWithin = (distance: number) =>
    below.find(({ phrases }) => phrases.some((each) => overlapOf(each, phrase) > -distance))
  const next = comesWithin(0) ?? comesWithin(2 * phrase.size) ?? below[0]
  if (!next) return [own, own]
  const others = line.phrases.filter((other) => other !== phrase)
  const rulesBelow = rulesBetween(phrase, next, levels).filter((rule) => holdsMiddleOf(rule, phrase))
  const underline = rulesBelow.find(
    (rule) => rule.left > columns[0].right && others.every((other) => overlapOf(rule, other) <= 0),
  )
  const underlined = underline ? [...columns.keys()].filter((index) => holdsMiddleOf(underline, columns[index])) : []
  if (underlined.length > 0) return ends(underlined)

  const under = columnsUnder(phrase, columns)
  const recurs = (name: Phrase) => next.phrases.some((other) => other !== name && other.text === name.text)
  const namesGroups = 2 * line.phrases.length < countOf(next.phrases, recurs)
  const isStacked = !namesGroups && next.phrases.some((each) => areAligned(each, phrase))
  if (isStacked && (own === 0 || (under.length === 1 && rulesBelow.length === 0))) return [own, own]
  const reach = ends(under.length > 0 ? under : [own])
  return own === 0 ? reach : widestCentred(phrase, reach, others, columns)
}

const ends = (indexes: number[]): Reach => [indexes[0], indexes[indexes.length - 1]]
const holdsMiddleOf = (rule: Extent, part: Extent): boolean => rule.left < centreOf(part) && rule.right > centreOf(part)
const areAligned = (a: Extent, b: Extent): boolean =>
  [centreOf(a) - centreOf(b), a.right - b.right, a.left - b.left].some((offset) => Math.abs(offset) < FLUSH)

function widestCentred(phrase: Phrase, [from, to]: Reach, others: Phrase[], columns: Extent[]): Reach {
  const distance = (name: Phrase, index: number) => Math.abs(centreOf(name) - centreOf(columns[index]))
  const isFree = (index: number) =>
    index > 0 &&
    index < columns.length &&
    others.every(
      (other) => overlapOf(other, columns[index]) <= 0 && distance(other, index) > NEARER * distance(phrase, index),
    )
  let [first, last] = [from, to]
  for (let start = from; start === from || isFree(start); start--) {
    for (let end = to; end === to || isFree(end); end++) {
      const offset = Math.abs((columns[start].left + columns[end].right) / 2 - centreOf(phrase)) / phrase.size
      if (offset < OFF_CENTRE + OFF_CENTRE_PER_COLUMN * (end - start) && end - start > last - first)
        [first, last] = [start, end]
    }
  }
  return [first, last]
}
