import { inMetadata, say } from '../../message'
import { tidied } from '../../tidy'
import type { GridRow } from '../grid-row'
import { countOf, preambleOf, records, type TableRule } from '../plan'

const PAGE_NUMBER = /\b(page|seite|p[aá]gina|blatt|sida|side|strona)\b\W{0,3}\d/i
/** A page's own lines have few cells: a title, a date and the page's number. */
const MOST_CELLS = 4

const PAGE_COUNT = /^\s*\d+\s+(of|von|de|di|sur|van|av|af|z|из)\s+\d+$/

/** `3 of 9`, at the right of an empty row. */
export const isPageCount = (row: GridRow): boolean =>
  row.cells <= 2 && row.first > MOST_CELLS && PAGE_COUNT.test(row.texts().join(' '))

/** A report that repeats its header on each page also repeats its title there, and numbers the page. */
export const pageLines: TableRule = (table, plan) => {
  const isPaged = plan.asides.some(({ kind }) => kind === 'repeat')
  if (!isPaged && table.caption === undefined) return undefined
  const titles = preambleOf(table, plan)
  const most = Math.min(MOST_CELLS, Math.max(...plan.header.map(({ cells }) => cells)) - 1)
  const matches = (row: GridRow): boolean =>
    row.count === 1 &&
    (isPageCount(row) ||
      (isPaged &&
        (titles.some((title) => row.repeats(title)) || (row.cells <= most && PAGE_NUMBER.test(row.texts().join(' '))))))
  const count = countOf(records(table, plan), plan, matches)
  if (count === 0) return undefined
  const reason = say`A line that each page repeats is ${inMetadata('notes')}.`
  return { asides: [...plan.asides, { kind: 'note', matches }], choice: tidied('page-lines', reason, count) }
}
