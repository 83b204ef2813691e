import { givenHeader } from '../options'
import type { Table, TablePlan, TableRule } from '../plan'
import { findHeader, isPlainlyData } from './find-header'

/** Places the header: where the options say, or else where the table starts. */
export const header: TableRule = (table) => {
  if (table.options.header === false) return undefined
  const placed = place(table)
  // Under header selection the user picks the header from all the rows.
  return table.traits.headerSelection ? { header: placed.header, dataFrom: 1 } : placed
}

function place({ head, options, traits, hasBlankHeader }: Table): Pick<TablePlan, 'header' | 'dataFrom'> {
  if (traits.headerPlan) return traits.headerPlan.choose(head)
  const given = givenHeader(options)
  if (given) {
    return { header: head.filter(({ number }) => number >= given.from && number <= given.to), dataFrom: given.to + 1 }
  }
  const { from, to } = findHeader(head)
  if (hasBlankHeader && from === 0 && isPlainlyData(head[0])) return { header: [], dataFrom: head[0].number }
  return { header: head.slice(from, to), dataFrom: head[to - 1].number + 1 }
}
