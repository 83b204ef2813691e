import { columnLetters } from '../../headers'
import { records, type Table, type TablePlan, type TableRule } from '../plan'
import { FROM_ABOVE, isFilled, lastFilled, textOf } from '../row-shape'

/** The columns reach from the first slot that the header or a record fills to the last. */
export const columns: TableRule = (table, plan) => {
  const { headerSelection, headerPlan, reviseHeader } = table.traits
  const { first, last } = extentOf(table, plan)
  const written = plan.names ?? plan.header.map(({ values }) => values)
  const names = reviseHeader?.(written) ?? written

  function labelOf(slot: number): string {
    if (headerSelection) return columnLetters(slot)
    if (headerPlan?.labels) return headerPlan.labels[slot] ?? ''
    const parts = plan.header.map((row, index) =>
      index > 0 && row.origin(slot) === FROM_ABOVE ? '' : textOf(names[index][slot]),
    )
    return parts.join(' ')
  }
  const length = Math.max(0, last + 1 - first)
  return { columns: Array.from({ length }, (_, index) => ({ slot: first + index, label: labelOf(first + index) })) }
}

function extentOf(table: Table, plan: TablePlan): { first: number; last: number } {
  const { headerSelection, headerPlan } = table.traits
  const labels = headerSelection ? undefined : headerPlan?.labels
  let first = headerSelection || labels ? 0 : Number.POSITIVE_INFINITY
  let last = (labels?.length ?? 0) - 1
  for (const row of headerSelection ? [] : plan.header) {
    first = Math.min(first, row.first)
    last = Math.max(last, row.last)
  }
  for (const { values } of records(table, plan)) {
    first = Math.min(first, values.findIndex(isFilled))
    last = Math.max(last, lastFilled(values))
  }
  return { first, last }
}
