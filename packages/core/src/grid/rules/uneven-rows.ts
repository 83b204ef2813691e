import type { Row } from '../../model'
import { keptOf, records, type TableRule } from '../plan'
import { lastFilled } from '../row-shape'

/** A row with more or fewer fields than the header often means that values have shifted. */
export const unevenRows: TableRule = (table, plan) => {
  const { evenRows, headerSelection, headerPlan } = table.traits
  // Under header selection the preamble is data too, and it is uneven by nature.
  if (!evenRows || headerSelection) return undefined
  let measure: Row | undefined = headerPlan?.labels?.map(() => true) ?? plan.header.at(-1)?.values
  let first: { reason: string; offset?: number } | undefined
  let count = 0
  for (const row of records(table, plan)) {
    measure ??= row.values
    const reason = unevenness(row.values, row.number, measure)
    if (reason === undefined) continue
    first ??= { reason, offset: row.shape.offset }
    count += keptOf(row, plan)
  }
  if (!first) return undefined
  const warning = { code: 'uneven_rows', count, offset: first.offset }
  return { choice: { rule: 'uneven-rows', reason: first.reason, alternatives: [], warning } }
}

/** What is wrong with a row's number of fields. A delimiter at the end of only some lines is no fault. */
export function unevenness(values: Row, number: number, header: Row): string | undefined {
  const least = lastFilled(header) + 1
  if (values.length >= least && lastFilled(values) < header.length) return undefined
  const fields = values.length === 1 ? '1 field' : `${values.length} fields`
  const expected = values.length < least ? least : header.length
  return `Row ${number} has ${fields} instead of ${expected}. Check that its values are in the right columns.`
}
