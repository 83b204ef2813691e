import { tidied } from '../../tidy'
import type { GridRow } from '../grid-row'
import { countOf, records, type TableRule } from '../plan'

/** A paged report repeats its header on each page. */
export const repeatedHeader: TableRule = (table, plan) => {
  const { isTidy, traits } = table
  // One word alone may well be a value of its own column.
  if (!traits.dropRepeatedHeader && !(isTidy && plan.header.some(({ cells }) => cells > 1))) return undefined
  const matches = (row: GridRow): boolean => plan.header.some((names) => row.repeats(names))
  const count = countOf(records(table, plan), plan, matches)
  if (count === 0) return undefined
  const reason = 'A row that repeats the header was left out.'
  const { alternatives, warning } = traits.dropRepeatedHeader
    ? { alternatives: [{ effect: 'read every row as data', options: { header: false } }], warning: {} }
    : tidied('repeated-header', reason)
  return {
    asides: [...plan.asides, { kind: 'repeat', matches }],
    choice: {
      rule: 'repeated-header',
      reason,
      alternatives,
      warning: { ...warning, code: 'repeated_header_row', count },
    },
  }
}
