import { inMetadata, say } from '../../message'
import { tidied } from '../../tidy'
import { textAt } from '../evidence'
import type { GridRow } from '../grid-row'
import { countOf, records, type TableRule } from '../plan'

const FEWEST_NAMES = 4

/** A table's foot often has the header again, with a name or two spelt otherwise. */
export const rewordedHeader: TableRule = (table, plan) => {
  const names = plan.header.at(-1)
  if (!names || names.cells < FEWEST_NAMES) return undefined
  const isName = (row: GridRow, slot: number) => textAt(names, slot) !== '' && textAt(row, slot) === textAt(names, slot)
  const matches = (row: GridRow): boolean =>
    row.count === 1 &&
    isName(row, names.first) &&
    4 * row.values.filter((_, slot) => isName(row, slot)).length > 3 * Math.max(row.covered, names.covered)
  const count = countOf(records(table, plan), plan, matches)
  if (count === 0) return undefined
  const reason = say`A row that nearly repeats the header is ${inMetadata('notes')}.`
  return { asides: [...plan.asides, { kind: 'note', matches }], choice: tidied('reworded-header', reason, count) }
}
