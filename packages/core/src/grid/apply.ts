import type { ReadContext } from '../context'
import { ROWS_PER_STEP } from '../format'
import { finalHeaders } from '../headers'
import type { Draft, Row, RowLog, Rows, SheetMetadata, Steps } from '../model'
import type { GridRow } from './grid-row'
import { asideOf, body, keptOf, preambleOf, records, type Table, type TablePlan } from './plan'
import { FROM_LEFT, textOf } from './row-shape'
import { joinedText } from './rules/phantom-columns'
import { setAside, valuesOf } from './set-aside'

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
  context.addPadding(rows.length, columns.length, slotsGiven)

  const metadata = { ...given, ...setAside(table, plan, log, context, name) }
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

  // With no header, the rule that found none has said how the columns are named.
  const isUnnamed = table.options.header === false || plan.choices.some(({ rule }) => rule === 'no-header')
  const report = isUnnamed ? undefined : { context, sheet: name }
  const all = plan.firstSection === undefined ? columns : [...columns, { slot: sectionSlot(plan), label: 'Section' }]
  const headers = finalHeaders(
    all.map(({ label }) => label),
    all.map(({ slot }) => slot + 1),
    report,
  )
  for (const choice of plan.choices) context.choose(choice, name)
  return {
    name,
    headers,
    place: `rows ${table.head[0].number} to ${plan.dataTo}`,
    metadata: Object.keys(metadata).length > 0 ? metadata : undefined,
    ...(header.length === 0 && { headerless: true }),
    log: rows,
    layout: { kind: 'grid', slots: all.map(({ slot }) => slot) },
  }
}

/** The first slot that no column uses. */
const sectionSlot = ({ columns }: TablePlan): number => (columns.at(-1)?.slot ?? 0) + 1

/** Records that lie together in the log, and stay as they are, need no copy. */
function viewOf(table: Table, plan: TablePlan, log: RowLog, numbers?: number[]): Rows | undefined {
  const { headerSelection, keepBlankRows, reviseData } = table.traits
  if (numbers || reviseData || plan.firstSection !== undefined || plan.columns.some(({ joined }) => joined))
    return undefined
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
  const joins = plan.columns.filter(({ joined }) => joined)
  const perSlot = table.traits.storedPerSlot ?? 1
  const width = sectionSlot(plan) * perSlot
  function rearranged(stored: Row, run: GridRow): Row {
    const row = stored.slice(0, width)
    while (row.length < width) row.push('')
    for (const { slot, joined = [] } of joins) {
      const own = joined.filter((each) => run.origin(each) !== FROM_LEFT)
      row[slot * perSlot] = joinedText(own.map((each) => textOf(stored[each * perSlot]).trim()))
    }
    if (section !== undefined) row.push(section)
    return row
  }
  function push(row: Row): void {
    numbers?.push(next)
    copy.push(row)
    next++
  }
  let section = plan.firstSection
  for (const run of body(table, plan)) {
    const aside = asideOf(run, plan)
    if (aside?.kind === 'section')
      for (const values of valuesOf(run, table, log)) section = run.texts(values).at(-1)?.trim()
    if (aside) continue
    // Under header selection, the row numbers that the user picks from have to be the file's.
    if (headerSelection || keepBlankRows) {
      context.addCells(run.number - next)
      while (next < run.number) push([])
    }
    next = run.number
    for (const stored of log.slice(run.index, keptOf(run, plan)).rows()) {
      const revised = reviseData && next > lastOfHeader ? reviseData(stored, next) : stored
      if (section) context.addCells(section.length >> 6)
      push(section === undefined && joins.length === 0 ? revised : rearranged(revised, run))
      if (copy.length % ROWS_PER_STEP === 0) yield
    }
  }
  return copy
}
