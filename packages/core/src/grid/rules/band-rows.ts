import { inMetadata, say } from '../../message'
import { tidied } from '../../tidy'
import { extentOf, firstRecords, hasLabel, isOfColumnKind, profileOf, spansTable, textAt } from '../evidence'
import type { GridRow } from '../grid-row'
import { asideOf, body, preambleOf, type Table, type TablePlan, type TableRule } from '../plan'

/** Narrower than this, a cell that spans the table is likely a value for both columns. */
const FEWEST_COLUMNS = 3
/** A longer text tells more about the record above it, and heads nothing. */
const LONGEST_HEADING = 120

/** Rows of one cell that head groups of records become a last column, `Section`. */
export const bandRows: TableRule = (table, plan) => {
  const sample = firstRecords(table, plan).filter((row) => !plan.isTotal?.(row) && !asideOf(row, plan))
  if (sample.length === 0 || (plan.header.length > 0 ? plan.header : [sample[0]]).some(hasLabel)) return undefined
  const { first, width } = extentOf([...plan.header, ...sample])
  const isOutOfColumn = (row: GridRow) => row.first <= first && width >= FEWEST_COLUMNS && !isOfColumnKind(row, sample)
  // A record with only its first cell filled is not set off from the others by a blank row, or by the header again.
  const isSetOff = (row: GridRow) => row.first === first && width >= FEWEST_COLUMNS && row.count === 1 && eachIsSetOff
  // In a statement of labels and figures, a heading holds for only some of the lines below it.
  const profile = profileOf(sample)
  const isStatement = profile[first] !== 'date' && profile.filter((kind) => kind && kind !== 'figure').length < 2
  const eachIsSetOff = !isStatement && areLoneRowsSetOff(table, plan)
  const looksLikeBand = (row: GridRow) =>
    row.isLone && row.cells === 1 && (spansTable(row, width) || isOutOfColumn(row) || isSetOff(row))

  const seen = { bands: 0, spanning: 0, paragraphs: 0, records: 0, headsFirst: false, empty: false }
  /** The titles that stand over a repeat of the header. */
  let titles = 0
  let waiting: GridRow | undefined
  for (const row of body(table, plan)) {
    const aside = asideOf(row, plan)
    if (aside?.kind === 'repeat' && waiting) titles++
    if (aside) continue
    if (looksLikeBand(row)) {
      seen.empty ||= waiting !== undefined || row.count > 1
      waiting = row
    } else if (!row.isLone) {
      if (waiting) {
        if (textAt(waiting, waiting.first).length > LONGEST_HEADING) seen.paragraphs++
        seen.headsFirst ||= seen.records === 0
        seen.bands++
        if (waiting.covered > 1) seen.spanning++
      }
      seen.records += row.count
      waiting = undefined
    }
  }
  const title = preambleOf(table, plan).at(-1)
  const firstSection = titles > 0 && !seen.headsFirst && title?.isLone ? textAt(title, title.first) : undefined
  const isHeaded = seen.headsFirst || firstSection !== undefined
  const groups = seen.bands + (firstSection === undefined ? 0 : 1)
  // A line under each record is a detail of that record, and heads nothing.
  const partsRecords = seen.spanning > 1 && 2 * seen.bands < seen.records && width >= FEWEST_COLUMNS
  const isPlain = isHeaded && (groups > 1 || (seen.spanning > 0 && width >= FEWEST_COLUMNS && seen.records > 1))
  if ((!isPlain && !partsRecords) || 2 * seen.paragraphs > seen.bands) return undefined
  const rest = waiting || seen.empty ? say` A heading with no records is ${inMetadata('notes')}.` : ''
  const reason = say`A row that heads a group of records became the column Section.${rest}`
  return {
    firstSection: firstSection ?? '',
    asides: [...plan.asides, { kind: 'section', matches: looksLikeBand }],
    choice: tidied('band-rows', reason, groups),
  }
}

function areLoneRowsSetOff(table: Table, plan: TablePlan): boolean {
  let above: GridRow | undefined
  let isInDoubt = false
  for (const row of body(table, plan)) {
    if (isInDoubt && !row.isLone && !asideOf(row, plan)) return false
    const followsRecord = above !== undefined && !above.isLone && above.end === row.number && !plan.isTotal?.(above)
    isInDoubt = row.isLone && (isInDoubt || followsRecord)
    above = asideOf(row, plan) ? undefined : row
  }
  return true
}
