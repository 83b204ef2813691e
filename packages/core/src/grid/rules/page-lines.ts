import { inMetadata, say } from '../../message'
import { tidied } from '../../tidy'
import type { GridRow } from '../grid-row'
import { countOf, preambleOf, records, type TableRule } from '../plan'

const PAGE_NUMBER = /\b(page|seite|p[aá]gina|blatt|sida|side|strona)\b\W{0,3}\d/i
/** A page's own lines have few cells: a title, a date and the page's number. */
const MOST_CELLS = 4

/** A report that repeats its header on each page also repeats its title there, and numbers the page. */
export const pageLines: TableRule = (table, plan) => {
  if (!plan.asides.some(({ kind }) => kind === 'repeat')) return undefined
  const titles = preambleOf(table, plan)
  const most = Math.min(MOST_CELLS, Math.max(...plan.header.map(({ cells }) => cells)) - 1)
  const matches = (row: GridRow): boolean =>
    row.count === 1 &&
    (titles.some((title) => row.repeats(title)) || (row.cells <= most && PAGE_NUMBER.test(row.texts().join(' '))))
  const count = countOf(records(table, plan), plan, matches)
  if (count === 0) return undefined
  const reason = say`A line that each page repeats is ${inMetadata('notes')}.`
  return { asides: [...plan.asides, { kind: 'note', matches }], choice: tidied('page-lines', reason, count) }
}
