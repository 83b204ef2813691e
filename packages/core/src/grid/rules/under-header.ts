import { inMetadata, say } from '../../message'
import { tidied } from '../../tidy'
import { isWords, namedSlots, type Profile, profileOf, textAt } from '../evidence'
import type { GridRow } from '../grid-row'
import type { TableRule } from '../plan'

const UNIT =
  /^([([].{0,24}[)\]]|.{0,8}[\p{Sc}%‰°µμ²³/].{0,8}|[kmcdnMG]?(g|m|l|L|s|t|W|Wh|V|A|Pa|Hz|J|N|B|mol|bar)|h|hrs?|min|sec|days?|years?|lbs?|oz|ft|in|pcs|ppm|rpm|psi|deg ?[CF]?|K|EUR|USD|GBP|CHF|JPY|millions?|thousands?|percent)$/u
/** A record does not have words in place of this many figures. */
const MANY_COLUMNS = 4
const FEWEST_RECORDS = 2
const MOST_ROWS = 8
/** Of the rows that describe a time series, and of the periods that show it to be one. */
const MOST_FACTS = 16
const FEWEST_PERIODS = 6

export const isUnit = (text: string): boolean => UNIT.test(text) || UNIT.test(text.normalize('NFKC'))

/** Rows under the header that number its columns, give their units or say their names again are no records. */
export const underHeader: TableRule = (table, plan) => {
  if (plan.header.length === 0) return undefined
  const start = Math.min(...table.head.map(({ first }) => first))
  // One unit alone is a lone row too, but unlike a title it stands right of the first column.
  const rows = table.head.filter((row) => row.number >= plan.dataFrom && !(row.isLone && row.first <= start))
  const notes = factsOfSeries(rows)
  for (const [index, row] of rows.slice(0, notes.length > 0 ? 0 : MOST_ROWS).entries()) {
    const below = rows.slice(index + 1)
    if (row.count > 1 || !(numbersColumns(row, below) || describesColumns(row, below))) break
    notes.push(row.number)
  }
  if (notes.length === 0) return undefined
  const reason = say`A row under the header that numbers or describes the columns is ${inMetadata('notes')}.`
  return {
    asides: [...plan.asides, { kind: 'note', matches: ({ number }) => notes.includes(number) }],
    choice: tidied('under-header', reason, notes.length),
  }
}

/** `Unit`, `Frequency`, `Series ID`: labelled rows over nothing but periods and their figures. */
function factsOfSeries(rows: GridRow[]): number[] {
  const isPeriod = ({ kinds, first }: GridRow) => kinds[first] === 'date' || kinds[first] === 'year'
  const count = rows.findIndex(isPeriod)
  if (count < 2 || count > MOST_FACTS || rows.length < count + FEWEST_PERIODS) return []
  const [facts, periods] = [rows.slice(0, count), rows.slice(count, count + MOST_FACTS)]
  const slot = periods[0].first
  const isSeries = periods.every((row) => isPeriod(row) && !row.kinds.includes('text'))
  const areLabelled = facts.every(
    (row) => row.count === 1 && row.kinds[slot] === 'text' && !/\d/.test(textAt(row, slot)),
  )
  const describes = (row: GridRow) => row.kinds.filter((kind) => kind === 'text').length > 1 && isWords(row)
  return isSeries && areLabelled && 2 * facts.filter(describes).length >= count ? facts.map(({ number }) => number) : []
}

/** 1, 2, 3, over columns that hold something other than such numbers. */
function numbersColumns(row: GridRow, below: GridRow[]): boolean {
  const numbers = row.texts().filter(Boolean)
  if (numbers.length < 3 || !numbers.every((text, index) => text.replace(/[\s().]/g, '') === `${index + 1}`))
    return false
  const smallNumbers = (slot: number) => below.filter((each) => /^\d{1,2}$/.test(textAt(each, slot))).length
  const unlike = row.kinds.filter((kind, slot) => kind !== 'blank' && 10 * smallNumbers(slot) < below.length)
  return below.length > 0 && unlike.length >= Math.min(numbers.length / 2, MANY_COLUMNS)
}

function describesColumns(row: GridRow, below: GridRow[]): boolean {
  if (!isWords(row)) return false
  const records = below.filter((each) => !isWords(each))
  const profile: Profile = profileOf(records)
  const named = namedSlots(row, profile).filter((slot) => row.kinds[slot] === 'text')
  const recurs = (slot: number) => below.slice(MOST_ROWS).some((each) => textAt(each, slot) === textAt(row, slot))
  const fewest = named.length >= MANY_COLUMNS ? 1 : FEWEST_RECORDS
  if (records.length < fewest || named.length === 0 || named.some(recurs)) return false
  if (named.every((slot) => isUnit(textAt(row, slot)))) return true
  // Words over figures, and nothing where the records say what they are.
  const isOverText = row.kinds.some((kind, slot) => kind === 'text' && profile[slot] === 'text')
  if (!isOverText && records.every(({ first }) => first < row.first)) return true
  const distinct = new Set(named.map((slot) => textAt(row, slot))).size
  return distinct >= MANY_COLUMNS || (distinct > 2 && named.includes(records[0].first))
}
