import type { Choice } from '../../choice'
import { advice, inMetadata, say, setting } from '../../message'
import { firstRecords, hasLabel, holdsValues, profileOf, textAt } from '../evidence'
import type { GridRow } from '../grid-row'
import { countOf, records, type TableRule } from '../plan'
import { LABEL_AND_VALUE } from '../row-shape'
import { isTotalWord, mentionsTotal } from '../total-label'

/** How many rows above a total are added up to prove it, and for how many totals that is tried. */
const MOST_SUMMED = 100
/** A column that this share of the records fill is one that a record has. */
const USUALLY_FILLED = 0.9
/** A last row of figures that leaves this many such columns blank is a total, even where the sum cannot be checked. */
const MANY_DESCRIBING = 3

const isLabelled = (row: GridRow): boolean => mentionsTotal(row.values[row.first])
const isDetail = (row: GridRow): boolean => row.cells <= LABEL_AND_VALUE && hasLabel(row) && !isLabelled(row)

/** Total rows are listed. They stay among the records unless `totals` is `'drop'`. */
export const totals: TableRule = (table, plan) => {
  const above: GridRow[] = []
  let labelled = 0
  let addsUp = false
  for (const row of records(table, plan)) {
    if (isLabelled(row) && labelled++ < MOST_SUMMED) addsUp ||= isSumOf(row, above)
    if ((!row.isLone || row.hasFigure) && above.push(row) > MOST_SUMMED) above.shift()
  }
  // A line such as `Balance: 12` may stand below the total.
  while (above.length > 0 && isDetail(above[above.length - 1])) above.pop()
  const last = above.pop()
  const sample = firstRecords(table, plan).filter((row) => !isLabelled(row) && row.number < (last?.number ?? 0))
  if (!last || sample.length === 0 || (labelled === 0 && last.first <= sample[0].first)) return undefined
  const profile = profileOf(sample)
  if (sample.length === 1 && profile.length <= LABEL_AND_VALUE) return undefined
  const isBlank = (row: GridRow, slot: number) => (row.kinds[slot] ?? 'blank') === 'blank'
  // The columns that say what a record is. A total has nothing to say in them.
  const describing = [...profile.keys()].filter(
    (slot) =>
      profile[slot] !== 'figure' &&
      sample.filter((row) => !isBlank(row, slot)).length >= USUALLY_FILLED * sample.length,
  )
  const isLong = above.some(({ count }) => count > 1)
  const lastIsSum = isLong ? isLargest(last, sample) : isSumOf(last, above)

  function isTotal(row: GridRow): boolean {
    const isLastSum = row.number === last?.number && lastIsSum
    if (row.count > 1) return false
    if (!isLabelled(row)) {
      const isOnlyFigures = row.number === last?.number && row.cells > 1 && describing.length >= MANY_DESCRIBING
      return (isLastSum || isOnlyFigures) && lacksLabel(row, sample)
    }
    if (!row.kinds.some(holdsValues) || row.kinds.filter((kind) => kind === 'text').length > 2) return false
    const others = describing.filter((slot) => slot !== row.first)
    const blanks = others.filter((slot) => isBlank(row, slot)).length
    if (profile[row.first] !== 'text' || isLastSum)
      return blanks > 0 || others.length === 0 || profile[row.first] === 'date'
    if (isTotalWord(textAt(row, row.first))) return blanks > 0 || others.length === 0
    // Total Wine is a shop.
    return blanks === others.length && (blanks > 1 || addsUp || row.covered > row.cells)
  }
  const count = countOf(records(table, plan), plan, isTotal)
  if (count === 0) return undefined
  const drops = table.options.totals === 'drop'
  const asides = drops ? [...plan.asides, { kind: 'total' as const, matches: isTotal }] : plan.asides
  return { isTotal, asides, choice: choiceOf(drops, count) }
}

/** Near enough to compare sums: the last mark is the decimal one, unless three digits follow it. */
function figureAt(row: GridRow, slot: number): number {
  const text = row.kinds[slot] === 'figure' || row.kinds[slot] === 'year' ? textAt(row, slot) : ''
  const [, whole, fraction] = /^(.*?)(?:[.,](\d{1,2}|\d{4,})\D*)?$/s.exec(text) ?? []
  return (/[-−(]/.test(text) ? -1 : 1) * Number(`0${whole.replace(/\D/g, '')}.${fraction ?? 0}`)
}

/** Whether a figure of the row is the sum of two or more of those directly above it. */
function isSumOf(row: GridRow, above: GridRow[]): boolean {
  return row.kinds.some((_, slot) => {
    const total = figureAt(row, slot)
    let sum = 0
    let terms = 0
    return (
      total !== 0 &&
      above.toReversed().some((each) => {
        const term = figureAt(each, slot)
        sum += term
        return term !== 0 && ++terms > 1 && Math.abs(sum - total) < 0.005
      })
    )
  })
}

/** Where rows are folded and cannot be added up: a figure far larger than any of the first in its column. */
const isLargest = (row: GridRow, sample: GridRow[]): boolean =>
  row.kinds.some(
    (_, slot) => figureAt(row, slot) > 3 * Math.max(1, ...sample.map((each) => Math.abs(figureAt(each, slot)))),
  )

const lacksLabel = (row: GridRow, sample: GridRow[]): boolean =>
  row.kinds.every((kind) => kind !== 'text' && kind !== 'date') && sample.every(({ first }) => first < row.first)

function choiceOf(drops: boolean, count: number): Choice {
  const other = drops ? 'keep' : 'drop'
  const reason = drops ? say`A total row is ${inMetadata('totalRows')}.` : 'A total row was kept among the records.'
  const message = say`${reason}${advice(say` Set ${setting('totals', other)} to ${other} it.`)}`
  return {
    rule: 'totals',
    reason,
    alternatives: [{ effect: `${other} the total rows`, options: { totals: other } }],
    warning: { code: 'total_rows', message, count },
  }
}
