import type { GridRow } from './grid-row'
import type { Outline } from './outline'
import { FROM_LEFT, isFigure, isFilled, LABEL_AND_VALUE, lastFilled } from './row-shape'
import { mentionsTotal } from './total-label'

/** The header is looked for among this many rows that are not blank. */
export const HEAD_ROWS = 100
/** Rows that stay apart from a possible header on: the tallest header, and a record below it. */
const ROWS_FROM_HEADER = 9
/** Possible headers whose repeats are noticed: the first so many, and the latest so many. */
const REMEMBERED_HEADERS = 8

/**
 * Folds each run of like rows into its first, so that an ordinary file has a short outline however long it is.
 * Whatever a rule might ask about makes a row unlike the one above: see `opensBlock`, `isOdd` and `fitsRun`.
 */
export class Runs {
  private run?: GridRow
  /** Rows up to this index each stand alone. */
  private aloneUntil = 0
  private readonly firstHeaders: GridRow[] = []
  private readonly latestHeaders: GridRow[] = []
  private loneRows = 0
  private widest = 0
  private shortest = Number.POSITIVE_INFINITY
  /** A slot in which the records have figures. */
  private figureSlot = -1
  /** The slots left of `width` that no row has filled since one stood alone. */
  private emptySlots: number[] = []
  private width = 0

  constructor(
    private readonly outline: Outline,
    /** The rows that the options name as the header. Every row down to the last of them stands alone. */
    private readonly given = { from: 0, to: 0 },
    /** Rows with different numbers of fields are unlike. */
    private readonly evenRows = false,
  ) {}

  add(row: GridRow): void {
    const { run } = this
    if (!run) this.aloneUntil = row.index + HEAD_ROWS
    const opensBlock = !run || this.opensBlock(row, run)
    // Titles and notes come a few at a time. Many lone rows together are a list, and fold.
    this.loneRows = row.isLone ? this.loneRows + 1 : 0
    const isAlone = opensBlock || (row.isLone && this.loneRows <= ROWS_FROM_HEADER) || this.isOdd(row)
    const followsAlone = !run || run.index <= this.aloneUntil || run.number <= this.given.to
    if (run && !isAlone && !followsAlone && this.fitsRun(row, run)) {
      run.count++
      run.slots += row.slots
      return
    }
    this.end()
    this.run = row
    if (isAlone) this.aloneUntil = Math.max(this.aloneUntil, row.index)
    this.learnFrom(row, opensBlock || run.isLone)
    this.noteFilled(row, isAlone || followsAlone || row.isLone !== run?.isLone)
  }

  end(): void {
    if (this.run) this.outline.push(this.run)
  }

  /** Whether something other than the records above may start here. */
  private opensBlock(row: GridRow, run: GridRow): boolean {
    const isAfterBlank = row.number !== run.end
    return isAfterBlank || row.marked !== run.marked || (!row.isLone && this.hasWordForFigure(row) && !row.hasFigure)
  }

  /** Whether a row among records may be none. */
  private isOdd(row: GridRow): boolean {
    const isDetail = row.cells === LABEL_AND_VALUE && this.hasWordForFigure(row)
    return isDetail || this.repeatsHeader(row) || mentionsTotal(row.values[row.first])
  }

  private hasWordForFigure({ values }: GridRow): boolean {
    const value = this.figureSlot < 0 ? undefined : values[this.figureSlot]
    return typeof value === 'string' && !(value[0] >= '0' && value[0] <= '9') && isFilled(value)
  }

  private repeatsHeader(row: GridRow): boolean {
    return repeatsAny(row, this.firstHeaders) || repeatsAny(row, this.latestHeaders)
  }

  private fitsRun(row: GridRow, run: GridRow): boolean {
    const { values } = row
    if (row.isLone !== run.isLone || row.first !== run.first || !hasSameSpans(row, run)) return false
    if (this.evenRows && values.length !== run.values.length) return false
    // Only a row that is longer than the header is uneven or not by what it fills.
    if (this.evenRows && values.length > this.shortest && row.last !== run.last) return false
    for (const slot of this.emptySlots) {
      // A table on the right of an empty column may end here.
      if (isFilled(values[slot]) || isFilled(values[slot + 1]) !== isFilled(run.values[slot + 1])) return false
    }
    return row.last < this.width || lastFilled(values) < this.width
  }

  private learnFrom(row: GridRow, followsBreak: boolean): void {
    const isGiven = row.number >= this.given.from && row.number <= this.given.to
    if (isGiven || row.index === 0) remember(row, this.firstHeaders)
    if (!row.isLone || row.index === 0) this.shortest = Math.min(this.shortest, row.values.length)
    if (row.isLone) return
    const figureSlot = row.values.findIndex(isFigure)
    const mayBeHeader = followsBreak && (row.marked || figureSlot < 0)
    const isWidest = row.index < HEAD_ROWS && row.covered > this.widest
    if (mayBeHeader) this.aloneUntil = Math.max(this.aloneUntil, row.index + ROWS_FROM_HEADER)
    const staysKnown = row.index < HEAD_ROWS && this.firstHeaders.length < REMEMBERED_HEADERS
    if (mayBeHeader || isWidest) remember(row, staysKnown ? this.firstHeaders : this.latestHeaders)
    if (isWidest) this.widest = row.covered
    if (mayBeHeader || figureSlot >= 0) this.figureSlot = figureSlot
  }

  private noteFilled({ values }: GridRow, afresh: boolean): void {
    const empty = afresh ? [] : this.emptySlots.filter((slot) => !isFilled(values[slot]))
    if (afresh) this.width = 0
    for (const last = lastFilled(values); this.width <= last; this.width++) {
      if (!isFilled(values[this.width])) empty.push(this.width)
    }
    this.emptySlots = empty
  }
}

function repeatsAny(row: GridRow, headers: GridRow[]): boolean {
  for (const header of headers) if (row.repeats(header)) return true
  return false
}

function remember(row: GridRow, headers: GridRow[]): void {
  if (!repeatsAny(row, headers) && headers.push(row) > REMEMBERED_HEADERS) headers.shift()
}

/** The rows among which the header is looked for. They reach at least to the row `lastGiven`. */
export function headOf(rows: Outline, lastGiven = 0): GridRow[] {
  const head: GridRow[] = []
  for (const row of rows) if (head.push(row) >= HEAD_ROWS && row.number >= lastGiven) break
  return head
}

function hasSameSpans(row: GridRow, other: GridRow): boolean {
  const slots = Math.max(row.shape.origins?.length ?? 0, other.shape.origins?.length ?? 0)
  for (let slot = 0; slot < slots; slot++) {
    if ((row.origin(slot) === FROM_LEFT) !== (other.origin(slot) === FROM_LEFT)) return false
  }
  return true
}
