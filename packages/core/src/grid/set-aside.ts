import type { ReadContext } from '../context'
import { say, setting } from '../message'
import type { Row, RowLog, SheetMetadata } from '../model'
import type { GridRow } from './grid-row'
import { asideOf, body, keptOf, type Table, type TablePlan } from './plan'

/** Metadata stays in memory, so it is bounded. */
const MOST_ROWS = 10_000

/** The values of each row that a run stands for. */
export function* valuesOf(run: GridRow, { traits }: Table, log: RowLog): Iterable<Row> {
  yield run.values
  if (run.count === 1) return
  for (const stored of log.slice(run.index + 1, run.count - 1).rows()) {
    yield stored.filter((_, at) => at % (traits.storedPerSlot ?? 1) === 0)
  }
}

/** The notes and totals among a table's rows, for its metadata. */
export function setAside(
  table: Table,
  plan: TablePlan,
  log: RowLog,
  context: ReadContext,
  sheet: string,
): SheetMetadata {
  if (!plan.isTotal && plan.asides.every(({ kind }) => kind === 'repeat')) return {}
  const notes: string[][] = []
  const totalRows: NonNullable<SheetMetadata['totalRows']> = []
  let unlisted = 0
  function list<Item>(items: Item[], item: Item): void {
    if (items.length < MOST_ROWS) items.push(item)
    else unlisted++
  }
  /** A band is a note if no record follows it. */
  let band: string[] | undefined
  let index = 0
  for (const run of body(table, plan)) {
    const kind = asideOf(run, plan)?.kind
    if (plan.isTotal?.(run)) list(totalRows, { row: run.number, ...(!kind && { index }), cells: run.texts() })
    if (!kind) {
      index += keptOf(run, plan)
      band = undefined
    }
    if (kind !== 'note' && kind !== 'section') continue
    for (const values of valuesOf(run, table, log)) {
      const note = kind === 'note' ? run.texts(values) : band
      if (note) list(notes, note)
      if (kind === 'section') band = run.texts(values)
    }
  }
  if (band) list(notes, band)
  if (unlisted > 0) {
    const message = say`The metadata lists only the first ${MOST_ROWS} notes and totals. Set ${setting('tidy', false)} to have them all as rows.`
    context.warn('notes_left_out', message, { sheet, count: unlisted })
  }
  return { ...(notes.length > 0 && { notes }), ...(totalRows.length > 0 && { totalRows }) }
}
