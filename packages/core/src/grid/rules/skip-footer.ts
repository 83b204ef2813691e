import { countOf, records, type TableRule } from '../plan'

/** Ends the data `skipFooter` records early. */
export const skipFooter: TableRule = (table, plan) => {
  const { skipFooter: skipped } = table.options
  if (!skipped) return undefined
  let toKeep = countOf(records(table, plan), plan) - skipped
  let dataTo = plan.dataFrom - 1
  for (const row of records(table, plan)) {
    if (toKeep <= 0) break
    dataTo = row.number + Math.min(row.count, toKeep) - 1
    toKeep -= row.count
  }
  return { dataTo }
}
