import type { Row } from '../../model'
import { tidied } from '../../tidy'
import { firstRecords, hasLabel, namedSlots, profileOf, textAt } from '../evidence'
import type { GridRow } from '../grid-row'
import type { Table, TablePlan, TableRule } from '../plan'
import { FROM_ABOVE, FROM_LEFT } from '../row-shape'

const TALLEST_HEADER = 6
const FEWEST_CODES = 5

/** Group names over sub-names over figures are one header, marked or not. */
export const stackedHeader: TableRule = (table, plan) => {
  if (plan.header.length === 0) return undefined
  const lower = [...plan.header, ...subNames(table, plan)]
  const header = [...groupNames(table.head, lower), ...lower]
  if (header.length === plan.header.length) return undefined
  const [from, to] = [header[0].number, header[header.length - 1].number]
  const reason = `Rows ${from} to ${to} name groups and the columns in them, so they are one header.`
  return {
    header,
    names: isWrapped(header) ? undefined : spread(header),
    dataFrom: to + 1,
    choice: tidied('stacked-header', reason),
  }
}

const namesSlot = (row: GridRow, slot: number): boolean =>
  row.origin(slot) !== FROM_ABOVE && (row.kinds[slot] ?? 'blank') !== 'blank'

/** The rows of words below the header, down to the last that tells two columns of a group apart. */
function subNames(table: Table, plan: TablePlan): GridRow[] {
  const named = [...plan.header]
  const isGrouped = named.some((row) => row.shape.origins?.includes(FROM_LEFT))
  const below = table.head.filter(({ number }) => number >= plan.dataFrom).slice(0, TALLEST_HEADER)
  const records = firstRecords(table, plan)
  const typed = records.filter(({ kinds }) => kinds.includes('figure'))
  const profile = profileOf(typed.length > 0 ? typed : records.slice(1))
  let taken = 0
  for (const [index, row] of below.entries()) {
    const slots = [
      ...namedSlots(row, profile),
      ...(isGrouped && index === 0 ? wordsOverCodes(row, records.slice(1)) : []),
    ]
    const isHeldDown = isGrouped && row.shape.origins?.includes(FROM_ABOVE) && !row.kinds.includes('figure')
    if (!isHeldDown && slots.length === 0) break
    const isUnnamed = (slot: number) => slot > named[0].first && !named.some((above) => namesSlot(above, slot))
    const parts = isHeldDown ? [...row.kinds.keys()].filter((slot) => namesSlot(row, slot)) : slots
    const isClear = isHeldDown || isGrouped || slots.length > 1
    if (isClear && parts.some((slot) => isUnnamed(slot) && (!isHeldDown || taken === index))) taken = index + 1
    named.push(row)
  }
  return below.slice(0, taken)
}

/** The slots in which a row has no digit, over a column of codes that all have one. */
function wordsOverCodes(row: GridRow, records: GridRow[]): number[] {
  const hasDigit = (text: string) => /\d/.test(text)
  if (row.texts().some(hasDigit)) return []
  return [...row.kinds.keys()].filter((slot) => {
    const codes = records.map((each) => textAt(each, slot)).filter(Boolean)
    return row.kinds[slot] === 'text' && codes.length >= FEWEST_CODES && codes.every(hasDigit)
  })
}

/** The rows directly above the header, for as long as it has a name twice. Otherwise they stay the preamble. */
function groupNames(head: GridRow[], header: GridRow[]): GridRow[] {
  const rows = [...header]
  for (let index = head.indexOf(header[0]) - 1; index >= 0 && hasNameTwice(rows); index--) {
    const row = head[index]
    const isTitle = row.isLone && row.first <= rows[0].first
    if (isTitle || row.end !== rows[0].number || row.kinds.includes('figure') || hasLabel(row)) break
    rows.unshift(row)
  }
  return rows.slice(0, -header.length)
}

function hasNameTwice(header: GridRow[]): boolean {
  const names = spread(header)
  const lowest = header[header.length - 1]
  const labels = [...lowest.kinds.keys()]
    .filter((slot) => namesSlot(lowest, slot))
    .map((slot) => names.map((row) => row[slot]).join('\n'))
  return new Set(labels).size < labels.length
}

/** A group's name that is followed by gaps, not spanning them, also stands over the sub-names in those gaps. */
function spread(header: GridRow[]): Row[] {
  return header.map((row, index) => {
    const values = row.values.slice()
    if (row.shape.origins?.includes(FROM_LEFT)) return values
    const [upper, lower] = [header.slice(0, index), header.slice(index + 1)]
    const hasSubName = (slot: number) => lower.some((each) => namesSlot(each, slot))
    for (let slot = row.first + 1; slot <= Math.max(...lower.map(({ last }) => last)); slot++) {
      const startsGroup = textAt(row, slot) !== '' || upper.some((each) => namesSlot(each, slot))
      if (!startsGroup && hasSubName(slot) && hasSubName(slot - 1)) values[slot] = values[slot - 1]
    }
    return values
  })
}

/** A word that stands over one column alone is no group's name. If the names differ as they are, none is. */
function isWrapped([upper, lower, third]: GridRow[]): boolean {
  if (third) return false
  const slots = [...lower.kinds.keys()].filter((slot) => namesSlot(lower, slot))
  const isAlone = (slot: number) =>
    slot > lower.first && namesSlot(upper, slot) && (slot === lower.last || namesSlot(upper, slot + 1))
  const names = new Set(slots.map((slot) => `${textAt(upper, slot)} ${textAt(lower, slot)}`))
  return names.size === slots.length && upper.first >= lower.first && slots.some(isAlone)
}
