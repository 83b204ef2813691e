import type { ReadContext } from '../context'
import { trimValueMarks } from '../invisible-marks'
import { exceeded } from '../limits'
import type { Draft, Row, RowLog, SheetMetadata, Steps } from '../model'
import { isTidy } from '../tidy'
import { applyPlan } from './apply'
import { cutTable } from './cut'
import { GridRow } from './grid-row'
import { type GridOptions, givenHeader } from './options'
import { Outline } from './outline'
import { type GridTraits, planTable, type Table } from './plan'
import { lastFilled, type RowShape } from './row-shape'
import { GRID_RULES, type GridRules } from './rules'
import { headOf, Runs } from './runs'

const PLAIN: RowShape = {}

/** Takes a reader's rows of cells. It stores and outlines them, and decides nothing until the last is in. */
export class Grid {
  private readonly log: RowLog
  private readonly outline: Outline
  private readonly runs: Runs
  /** The last row that the options name. */
  private readonly lastGiven: number
  private rowCount = 0
  private hasBlankHeader = false

  constructor(
    private readonly name: string,
    private readonly options: GridOptions,
    private readonly context: ReadContext,
    private readonly traits: GridTraits = {},
  ) {
    const lastRow = traits.headerPlan?.lastRow ?? 0
    const given = givenHeader(options) ?? { from: lastRow, to: lastRow }
    this.lastGiven = given.to
    this.log = context.store.open()
    this.outline = new Outline(context.store)
    this.runs = new Runs(this.outline, given, traits.evenRows)
  }

  /** The next row of the file, blank or not. If it turns out to be a record, `stored` is kept in its place. */
  add(values: Row, shape: RowShape = PLAIN, stored: Row = values): void {
    const { log, context } = this
    const number = ++this.rowCount
    trimValueMarks(values)
    if (stored !== values) trimValueMarks(stored)
    const last = lastFilled(values)
    if (last < 0) {
      if (log.length === 0 && (shape.inHead || shape.headerCells)) this.hasBlankHeader = true
      return
    }
    if (last >= context.limits.maxColumns) throw exceeded(context.limits, 'maxColumns')
    this.runs.add(new GridRow(number, log.length, values, shape))
    log.push(stored)
  }

  /** Counts blank rows that the file leaves out or repeats. */
  skip(rows: number): void {
    this.rowCount += rows
  }

  /** Plans the grid's sheets and makes them. None, when no cell is filled. */
  *finish(metadata: SheetMetadata = {}, rules: GridRules = GRID_RULES): Steps<Draft[]> {
    const { log, outline: rows, options, traits, hasBlankHeader, rowCount: lastRow, context } = this
    if (log.length === 0) return []
    this.runs.end()
    const head = headOf(rows, this.lastGiven)
    const whole: Table = {
      rows,
      head,
      options,
      traits,
      isTidy: isTidy(options) && !traits.headerSelection,
      hasBlankHeader,
      lastRow,
      choices: [],
    }
    const drafts: Draft[] = []
    let suffix = 1
    for (const table of cutTable(whole, rules.cuts, { log, store: context.store })) {
      const isFirst = drafts.length === 0
      let name = this.name
      while (!isFirst && (name === this.name || traits.takenNames?.has(name))) name = `${this.name}_${++suffix}`
      const source = { name, log, metadata: isFirst ? metadata : {} }
      const draft = yield* applyPlan(table, planTable(table, rules.tables), source, context)
      if (draft && drafts.push(draft) > context.limits.maxSheets) throw exceeded(context.limits, 'maxSheets')
      yield
    }
    return drafts.length > 1 ? asParts(drafts) : drafts
  }
}

/** The main sheet is the first, or a later one that is wider and has more cells. Each other sheet names it. */
function asParts(drafts: Draft[]): Draft[] {
  const cells = ({ headers, log }: Draft) => headers.length * log.length
  const main = drafts.reduce((best, draft) =>
    draft.headers.length > best.headers.length && cells(draft) > cells(best) ? draft : best,
  )
  // The first table's title is the last row above its header.
  const title = drafts[0].metadata?.preamble?.at(-1)?.filter(Boolean)
  if (title?.length === 1) drafts[0].metadata = { caption: title[0].trim(), ...drafts[0].metadata }
  return drafts.map((draft) =>
    draft === main ? draft : { ...draft, metadata: { ...draft.metadata, partOf: main.name } },
  )
}
