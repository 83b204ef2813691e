import { tidied } from '../../tidy'
import { firstRecords, isWords, namedSlots, profileOf, textAt } from '../evidence'
import type { GridRow } from '../grid-row'
import type { TableRule } from '../plan'
import { isUnit } from './under-header'

/** One line of a name: a word or two, with no digit. */
const PART_OF_NAME = /^(?:[\p{L}\p{M}\p{Sc}#%.()/&-]{1,16}(?: |$)){0,2}$/u
const TYPE_NAME = /^(string|text|(var)?char|int(eger)?|float|double|decimal|numeric|bool(ean)?)$/i
const FEWEST_RECORDS = 2
/** A record may have words in place of fewer figures than this. */
const MANY_COLUMNS = 3

/** `Posting | Value | Amount` over `Date | Date`: each name goes on in the row below. */
export const wrappedHeader: TableRule = (table, plan) => {
  const [upper, second] = plan.header
  const [lower, ...below] = firstRecords(table, plan)
  if (!upper || second || upper.marked || lower?.number !== upper.end || lower.count > 1) return undefined
  const lines = [upper, lower].map((row) => row.texts().map((text) => text.trim()))
  if (!lines.flat().every((text) => PART_OF_NAME.test(text) && !TYPE_NAME.test(text))) return undefined
  const records = below.filter((row) => !isWords(row))
  if (records.length < FEWEST_RECORDS || !namesColumns(lower, records, below)) return undefined
  // Two rows that could each be the header alone say the names twice, as in two languages.
  const width = Math.max(upper.last, lower.last) + 1 - Math.min(upper.first, lower.first)
  if (lines.every((line) => new Set(line.filter(Boolean)).size === width)) return undefined
  const reason = `The names in row ${upper.number} go on in row ${lower.number}, so the two are one header.`
  return { header: [upper, lower], dataFrom: lower.end, choice: tidied('wrapped-header', reason) }
}

/** Whether a row's words stand over dates and figures, and are neither their units nor values that records have. */
function namesColumns(row: GridRow, records: GridRow[], below: GridRow[]): boolean {
  const profile = profileOf(records)
  const named = namedSlots(row, profile).filter((slot) => !isUnit(textAt(row, slot)))
  const recurs = (slot: number) => below.some((each) => textAt(each, slot) === textAt(row, slot))
  if (row.kinds.some((kind, slot) => kind === 'text' && recurs(slot))) return false
  // `Ash | absent | absent` is a record.
  const isOverText = row.kinds.some((kind, slot) => kind === 'text' && profile[slot] === 'text')
  const distinct = new Set(named.map((slot) => textAt(row, slot))).size
  const namesDate = named.some((slot) => profile[slot] === 'date')
  if (!isOverText) return namesDate && named.length > 1
  return distinct >= MANY_COLUMNS + (named.includes(records[0].first) ? 0 : 1)
}
