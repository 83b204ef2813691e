import type { GridRow } from '../grid-row'
import { countOf, records, type TableRule } from '../plan'

/** A paged report repeats its header on each page. */
export const repeatedHeader: TableRule = (table, plan) => {
  if (!table.traits.dropRepeatedHeader) return undefined
  const matches = (row: GridRow): boolean => plan.header.some((names) => row.repeats(names))
  const count = countOf(records(table, plan), plan, matches)
  if (count === 0) return undefined
  return {
    asides: [...plan.asides, { kind: 'repeat', matches }],
    choice: {
      rule: 'repeated-header',
      reason: 'A row that repeats the header was left out.',
      alternatives: [{ effect: 'read every row as data', options: { header: false } }],
      warning: { code: 'repeated_header_row', count },
    },
  }
}
