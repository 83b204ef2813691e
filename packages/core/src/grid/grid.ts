import type { ReadContext } from '../context'
import { columnLetters, finalHeaders } from '../headers'
import { exceeded } from '../limits'
import type { Draft, Row, RowLog, SheetMetadata } from '../model'
import { detach } from '../strings'
import { findHeader } from './find-header'
import type { GridOptions } from './options'
import { FROM_ABOVE, FROM_LEFT, isFilled, LeadingRow, lastFilled, type RowShape, textOf } from './row-shape'

/** What a format adds to the rules that all grids share. */
export interface GridRules {
  /** Drop a row that only repeats the header, as paged reports have. */
  dropRepeatedHeader?: boolean
  /** Flatfile's header selection: keep every row, and name the columns `A`, `B`… */
  headerSelection?: boolean
}

/** The header is looked for among this many rows that are not blank. */
const LEADING_ROWS = 100
const PLAIN: RowShape = {}

/** Turns rows of cells into a sheet: finds the header and the preamble, and drops blank rows and edge columns. */
export class Grid {
  private readonly log: RowLog
  private readonly range?: { from: number; to: number }
  private rowNumber = 0
  private leading: LeadingRow[] | undefined = []
  private headerRows: LeadingRow[] = []
  private preamble: string[][] = []
  private readonly footer: ([values: Row, stored: Row, number: number] | undefined)[] = []
  private footerRows = 0
  private firstColumn = Number.POSITIVE_INFINITY
  private lastColumn = -1
  private slotsGiven = 0
  private repeatedHeaders = 0

  constructor(
    private readonly name: string,
    private readonly options: GridOptions,
    private readonly context: ReadContext,
    private readonly rules: GridRules = {},
  ) {
    this.log = context.store.open()
    const { header } = options
    this.range = typeof header === 'number' ? { from: header, to: header } : header || undefined
    if (header === false) this.leading = undefined
  }

  /** Whether the next row may be the header, and so needs its `shape`. */
  get wantsShape(): boolean {
    return this.leading !== undefined
  }

  /** The next row of the file, blank or not. If it turns out to be data, `stored` is kept in its place. */
  add(values: Row, shape: RowShape = PLAIN, stored: Row = values): void {
    const number = ++this.rowNumber
    const last = lastFilled(values)
    if (last < 0) return
    if (last >= this.context.limits.maxColumns) throw exceeded(this.context.limits, 'maxColumns')
    if (!this.leading) {
      this.addData(values, stored, number)
      return
    }
    this.leading.push(new LeadingRow(number, values, shape, stored))
    if (this.range ? number >= this.range.to : this.leading.length >= LEADING_ROWS) this.settle(this.leading)
  }

  /** Counts blank rows that the file leaves out or repeats. */
  skip(rows: number): void {
    this.rowNumber += rows
  }

  /** Nothing, when no cell is filled. */
  finish(given: SheetMetadata = {}): Draft | undefined {
    if (this.leading?.length === 0) return undefined
    if (this.leading) this.settle(this.leading)
    if (this.lastColumn < 0 && this.preamble.length === 0) return undefined
    const { name, context, log, rules } = this

    const first = rules.headerSelection || this.lastColumn < 0 ? 0 : this.firstColumn
    const slots = Array.from({ length: this.lastColumn + 1 - first }, (_, index) => first + index)
    context.addCells(Math.max(0, log.length * slots.length - this.slotsGiven))
    const report = this.options.header === false ? undefined : { context, sheet: name }
    const headers = rules.headerSelection
      ? slots.map(columnLetters)
      : finalHeaders(
          slots.map((slot) => this.labelOf(slot)),
          first + 1,
          report,
        )

    const metadata = { ...given }
    if (this.preamble.length > 0) metadata.preamble = this.preamble
    if (rules.headerSelection) metadata.rowHeaders = this.headerRows.map(({ number }) => number)
    this.warn()
    const hasMetadata = Object.keys(metadata).length > 0
    return { name, headers, metadata: hasMetadata ? metadata : undefined, log, layout: { kind: 'grid', slots } }
  }

  private settle(rows: LeadingRow[]): void {
    this.leading = undefined
    const { range } = this
    const rowsBefore = (number: number): number => rows.filter((row) => row.number < number).length
    const { from, to } = range ? { from: rowsBefore(range.from), to: rowsBefore(range.to + 1) } : findHeader(rows)
    this.headerRows = rows.slice(from, to)
    if (!this.rules.headerSelection) {
      this.preamble = rows.slice(0, from).map(preambleTexts)
      for (const row of this.headerRows) this.widenTo(row.first, row.last)
    }
    for (const row of rows.slice(this.rules.headerSelection ? 0 : to)) this.addData(row.values, row.stored, row.number)
  }

  private addData(values: Row, stored: Row, number: number): void {
    if (this.rules.dropRepeatedHeader && this.repeatsHeader(values)) {
      this.repeatedHeaders++
      return
    }
    const { skipFooter } = this.options
    if (!skipFooter) {
      this.store(values, stored, number)
      return
    }
    const place = this.footerRows++ % skipFooter
    const released = this.footer[place]
    this.footer[place] = [values, stored, number]
    if (released) this.store(...released)
  }

  private store(values: Row, stored: Row, number: number): void {
    if (this.firstColumn > 0 || values.length > this.lastColumn + 1) {
      this.widenTo(values.findIndex(isFilled), lastFilled(values))
    }
    if (this.rules.headerSelection) {
      // Blank rows stay, so that the row numbers that the user picks from are the file's.
      this.context.addCells(number - 1 - this.log.length)
      while (this.log.length < number - 1) this.log.push([])
    }
    this.slotsGiven += values.length
    this.log.push(stored)
  }

  private widenTo(first: number, last: number): void {
    if (first < this.firstColumn) this.firstColumn = first
    if (last > this.lastColumn) this.lastColumn = last
  }

  private repeatsHeader(values: Row): boolean {
    for (const header of this.headerRows) {
      if (values[header.first] !== header.values[header.first] || lastFilled(values) > header.last) continue
      if (header.values.every((label, slot) => label === values[slot] || header.reads(slot, values[slot]))) return true
    }
    return false
  }

  private labelOf(slot: number): string {
    const parts = this.headerRows.map((row, index) =>
      index > 0 && row.origin(slot) === FROM_ABOVE ? '' : textOf(row.values[slot]),
    )
    return parts.join(' ')
  }

  private warn(): void {
    const { name: sheet, context, preamble, range } = this
    if (range && this.headerRows.length === 0) {
      const problem = range.from > this.rowNumber ? `there are only ${this.rowNumber} rows` : 'that row is blank'
      context.warn('header_not_found', `The header option names row ${range.from}, but ${problem}.`, { sheet })
    } else if (preamble.length > 0) {
      const rows = preamble.length === 1 ? '1 row above it is' : `${preamble.length} rows above it are`
      const message = `Row ${this.headerRows[0].number} is the header. ${rows} in metadata.preamble.`
      context.warn('preamble', range ? message : `${message} Set the header option if that is wrong.`, { sheet })
    }
    if (this.repeatedHeaders > 0) {
      const count = this.repeatedHeaders
      context.warn('repeated_header_row', 'A row that repeats the header was left out.', { sheet, count })
    }
  }
}

function preambleTexts(row: LeadingRow): string[] {
  const texts = row.values.map((value, slot) => (row.origin(slot) === FROM_LEFT ? '' : detach(textOf(value))))
  return texts.slice(0, lastFilled(texts) + 1)
}
