import { advice, say, theOption } from '../../message'
import { isTyped } from '../cell-kind'
import { firstRecords, profileOf, textAt } from '../evidence'
import type { GridRow } from '../grid-row'
import type { TableRule } from '../plan'
import { LABEL_AND_VALUE } from '../row-shape'

const MOST_DETAILS = 40
/** An address, or one word with a number in it that is no year. */
const CODE = /^(?=\S{4,60}$)(?:[^@]+@.+\.|[^(]*(?<!\d)(?!(?:19|20)\d\d(?!\d))\d{3})/

/** An unmarked first row with the dates and figures of the rows below it is a record. */
export const noHeader: TableRule = (table, plan) => {
  const [first, second] = plan.header
  if (!first || second || first.marked) return undefined
  if (isAllText(first) && !endsInCode(first) && !isLabelled(first)) return undefined
  const records = firstRecords(table, plan)
  const below = records.length > 0 ? records : table.head.filter((row) => row.number >= plan.dataFrom)
  if (below.length === 0 || !isRecord(first, below)) return undefined
  const reason = `Row ${first.number} has dates or figures like the rows below it, so it is a record, and the columns are numbered.`
  const message = say`${reason}${advice(say` Set ${theOption('header')} if it is the header.`)}`
  const alternatives = [{ effect: `read row ${first.number} as the header`, options: { header: first.number } }]
  return {
    header: [],
    dataFrom: first.number,
    choice: { rule: 'no-header', reason, alternatives, warning: { code: 'no_header', message } },
  }
}

function isRecord(row: GridRow, below: GridRow[]): boolean {
  const profile = profileOf(below)
  if (startsDetails(row, below)) return true
  if (isLabelled(row) && 2 * below.filter(isLabelled).length > below.length) return true
  if (isAllText(row)) return false
  const pairs = row.kinds.map((kind, slot) => `${kind} over ${profile[slot]}`)
  if (pairs.some((pair) => /^text over (figure|date|year)|^date over figure/.test(pair))) return false
  if (pairs.includes('date over date')) return true
  // A blank corner leaves the labels of the rows unnamed.
  if (below.every(({ first }) => first < row.first)) return false
  const figures = [...pairs.keys()].filter((slot) => /^figure over (figure|year)|^year over year/.test(pairs[slot]))
  const isWrittenAlike = (slot: number) => below.some((each) => hasFraction(each, slot) === hasFraction(row, slot))
  if (figures.length === 0 || !figures.some(isWrittenAlike)) return false
  const namesSizes = isSeries(row) && !(row.kinds[row.first] === 'figure' && below.every(isSeries))
  return !namesSizes
}

/** `Account | 12345` over `Name | Ann`, with or without a column of colons: each row is a label and its value. */
function startsDetails(row: GridRow, below: GridRow[]): boolean {
  const isPair = (each: GridRow) =>
    each.kinds[each.first] === 'text' && each.kinds.filter((kind) => kind !== 'blank' && kind !== 'none').length <= 2
  const hasColon = (each: GridRow) => textAt(each, row.first + 1) === ':'
  const hasLongFigure = row.kinds[row.last] === 'figure' && /\d{5}/.test(textAt(row, row.last))
  if (![row, ...below].every(isPair)) return false
  if (hasLongFigure || [row, ...below].every(hasColon)) return true
  // A column under a name holds one kind of value, and the values of labels are of all kinds.
  const kinds = new Set(below.map(({ kinds }) => kinds[row.last]).filter((kind) => kind === 'text' || isTyped(kind)))
  const labels = new Set(below.map((each) => textAt(each, row.first)))
  const isMixed = kinds.size > 1 && labels.size === below.length && below.length <= MOST_DETAILS
  const kind = row.kinds[row.last]
  return isMixed && (kind === 'figure' || (kind === 'date' && kinds.has('date')) || endsInCode(row))
}

/** `Invoice | INV-2041` or `Contact | ann@example.com`. No column has such a name. */
const endsInCode = (row: GridRow): boolean => row.cells === LABEL_AND_VALUE && CODE.test(textAt(row, row.last))

const isAllText = ({ kinds }: GridRow): boolean => kinds.every((kind) => kind === 'text' || kind === 'blank')

/** `Account: | 123 | Branch: | Ash`, where a label is followed by its value. */
function isLabelled(row: GridRow): boolean {
  const [label, value] = row.texts().filter(Boolean)
  return value === ':' || (/[:：]\s*$/.test(label) && value !== undefined && !/[:：]\s*$/.test(value))
}

const hasFraction = (row: GridRow, slot: number): boolean => /[.,]\d/.test(textAt(row, slot))

/** Figures that rise from column to column, as sizes, ages and rates do. */
function isSeries(row: GridRow): boolean {
  const start = row.kinds.findIndex((kind) => kind === 'figure' || kind === 'year')
  const texts = row.texts().slice(start)
  const values = texts.map((text) => Number.parseFloat(text.replace(',', '.')))
  const fewest = start === row.first || texts.some((text) => /[.,]/.test(text)) ? 3 : 2
  return (
    values.length >= fewest && values.every((value, index) => value > (values[index - 1] ?? Number.NEGATIVE_INFINITY))
  )
}
