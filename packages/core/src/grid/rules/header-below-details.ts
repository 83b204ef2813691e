import { tidied } from '../../tidy'
import { countsColumns, hasLabel, isWords, namedSlots, profileOf } from '../evidence'
import type { GridRow } from '../grid-row'
import type { Ruling, TableRule } from '../plan'
import { findHeader } from './find-header'

/** How far below the first guess the header may stand, and how many records show what it names. */
const MOST_DETAILS = 40
const SAMPLE_ROWS = 8

/** `Column1`, `Column2`: what a tool writes over a file whose header it did not find. */
const isPlaceholder = (row: GridRow): boolean =>
  row
    .texts()
    .every((text, slot) => /^(?:column|spalte|colonne|columna|field)[ _]?(\d+)$/i.exec(text)?.[1] === `${slot + 1}`)

/** A later, fuller row of words over typed records beats an account line or a format record above it. */
export const headerBelowDetails: TableRule = ({ head }, { header: [guess] }) => {
  if (!guess) return undefined
  const rows = head.filter((row) => row.number >= guess.number && !row.isLone)
  if (guess.isLone && !guess.marked && rows.length > 0 && countsColumns(rows[0])) return headedBy([rows[0]], guess)
  const isDetail = (row: GridRow) => !isWords(row) || hasLabel(row) || isPlaceholder(row)
  if (guess.shape.inHead || (guess.marked && !isDetail(guess))) return undefined
  for (let index = 1; index < Math.min(rows.length, MOST_DETAILS); index++) {
    const row = rows[index]
    const above = rows.slice(0, index)
    const fullest = Math.max(...above.map(({ cells }) => cells))
    const isAfterBreak = row.number > rows[index - 1].end
    // A row with no record under it, only a gap or a line of text, heads nothing.
    const isBarren = index === 1 && isAfterBreak && head.some((each) => each.isLone && each.number < guess.number)
    const isFuller =
      row.cells > fullest ||
      (isBarren &&
        row.cells === fullest &&
        namedSlots(row, profileOf(rows.slice(2, SAMPLE_ROWS))).length === row.cells) ||
      (isDetail(guess) && (isAfterBreak || hasLabel(guess)) && row.cells >= guess.cells)
    if (!isFuller || row.kinds.includes('figure') || hasLabel(row)) continue
    const records = rows.slice(index + 1, index + 1 + SAMPLE_ROWS)
    const reach = Math.max(...above.map(({ last }) => last))
    const isWider = records.length > 0 && records.every(({ values }) => values.length > reach + 1) && row.last > reach
    // Directly under a row of words, it may be the sub-names of groups.
    const standsApart = isAfterBreak
      ? isWider || isBarren || above.some(isDetail)
      : (isWider && isDetail(guess)) || hasLabel(guess)
    if (!standsApart || !(row.marked || namedSlots(row, profileOf(records)).length > 0)) continue
    const from = head.slice(head.indexOf(row))
    const header = row.marked ? from.slice(0, findHeader(from).to) : [row]
    return headedBy(header, guess)
  }
  return undefined
}

function headedBy(header: GridRow[], guess: GridRow): Ruling {
  const reason = `Row ${header[0].number} names the records below it, and row ${guess.number} does not.`
  // The warning of the preamble says this.
  const choice = { ...tidied('header-below-details', reason), warning: undefined }
  return { header, dataFrom: header[header.length - 1].number + 1, choice }
}
