import type { ReadContext } from '../context'
import { ROWS_PER_STEP } from '../format'
import { finalHeaders } from '../headers'
import type { Draft, Row, RowLog, Rows, SheetMetadata, Steps } from '../model'
import { keptOf, preambleOf, records, type Table, type TablePlan } from './plan'

/** Where a sheet comes from. */
export interface SheetSource {
  name: string
  /** Every row of the grid that is not blank. */
  log: RowLog
  metadata: SheetMetadata
}

/** Makes the sheet that a plan describes. Nothing, when no cell of it is filled. */
export function* applyPlan(
  table: Table,
  plan: TablePlan,
  { name, log, metadata: given }: SheetSource,
  context: ReadContext,
): Steps<Draft | undefined> {
  const { columns, header } = plan
  const preamble = preambleOf(table, plan)
  if (columns.length === 0 && preamble.length === 0) return undefined

  const numbers = context.detected.grids ? [] : undefined
  const rows = viewOf(table, plan, log, numbers) ?? (yield* copyOf(table, plan, log, context, numbers))
  let slotsGiven = 0
  for (const row of records(table, plan)) slotsGiven += row.slots
  context.addCells(Math.max(0, rows.length * columns.length - slotsGiven))

  const metadata = { ...given }
  if (table.caption) metadata.caption ??= table.caption
  if (preamble.length > 0) metadata.preamble = preamble.map((row) => row.texts())
  if (table.traits.headerSelection) metadata.rowHeaders = header.map(({ number }) => number)
  const firstColumn = columns[0]?.slot ?? 0
  context.detected.grids?.set(name, {
    preamble: preamble.map(({ number }) => number),
    header: table.traits.headerSelection ? [] : header.map(({ number }) => number),
    data: numbers ?? [],
    firstColumn,
  })

  const report = table.options.header === false ? undefined : { context, sheet: name }
  const headers = finalHeaders(
    columns.map(({ label }) => label),
    firstColumn + 1,
    report,
  )
  for (const choice of plan.choices) context.choose(choice, name)
  return {
    name,
    headers,
    place: `rows ${table.head[0].number} to ${plan.dataTo}`,
    metadata: Object.keys(metadata).length > 0 ? metadata : undefined,
    log: rows,
    layout: { kind: 'grid', slots: columns.map(({ slot }) => slot) },
  }
}

/** Records that lie together in the log, and stay as they are, need no copy. */
function viewOf(table: Table, plan: TablePlan, log: RowLog, numbers?: number[]): Rows | undefined {
  const { headerSelection, keepBlankRows, reviseData } = table.traits
  if (numbers || reviseData) return undefined
  let start: number | undefined
  let count = 0
  for (const run of records(table, plan)) {
    start ??= run.index
    const needsBlankRows = (headerSelection || keepBlankRows) && run.number > plan.dataFrom + count
    if (needsBlankRows || run.index > start + count) return undefined
    count += keptOf(run, plan)
  }
  return log.slice(start ?? 0, count)
}

function* copyOf(table: Table, plan: TablePlan, log: RowLog, context: ReadContext, numbers?: number[]): Steps<Rows> {
  const { headerSelection, keepBlankRows, reviseData } = table.traits
  const lastOfHeader = plan.header.at(-1)?.number ?? 0
  const copy = context.store.open()
  let next = plan.dataFrom
  function push(row: Row): void {
    numbers?.push(next)
    copy.push(row)
    next++
  }
  for (const run of records(table, plan)) {
    // Under header selection, the row numbers that the user picks from have to be the file's.
    if (headerSelection || keepBlankRows) {
      context.addCells(run.number - next)
      while (next < run.number) push([])
    }
    next = run.number
    for (const stored of log.slice(run.index, keptOf(run, plan)).rows()) {
      push(reviseData && next > lastOfHeader ? reviseData(stored, next) : stored)
      if (copy.length % ROWS_PER_STEP === 0) yield
    }
  }
  return copy
}
