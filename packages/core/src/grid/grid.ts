import type { GridPlaces, ReadContext } from '../context'
import { columnLetters, finalHeaders } from '../headers'
import { exceeded } from '../limits'
import type { Draft, Row, RowLog, SheetMetadata } from '../model'
import { detach } from '../strings'
import { findHeader, isPlainlyData } from './find-header'
import type { HeaderPlan } from './header-detection'
import type { GridOptions } from './options'
import { FROM_ABOVE, FROM_LEFT, isFilled, LeadingRow, lastFilled, type RowShape, textOf } from './row-shape'

/** What a format adds to the rules that all grids share. */
export interface GridRules {
  /** Drop a row that only repeats the header, as paged reports have. */
  dropRepeatedHeader?: boolean
  /** Flatfile's header selection: keep every row, and name the columns `A`, `B`… */
  headerSelection?: boolean
  /** From `headerPlanFor`, in a format that takes Flatfile's `headerDetectionOptions`. */
  headerPlan?: HeaderPlan
  /** Keep the blank rows that have data below them. */
  keepBlankRows?: boolean
  /** Sees each row that is kept as data, with the last header row if there is one. */
  onData?: (values: Row, number: number, header: Row | undefined) => void
  /** Changes each row below the header before it is stored. */
  reviseData?: (stored: Row, number: number) => Row
  /** Changes the header's rows before they are joined into names. */
  reviseHeader?: (rows: Row[]) => Row[]
}

/** The header is looked for among this many rows that are not blank. */
const LEADING_ROWS = 100
const PLAIN: RowShape = {}

/** Turns rows of cells into a sheet: finds the header and the preamble, and drops blank rows and edge columns. */
export class Grid {
  private readonly log: RowLog
  private readonly range?: { from: number; to: number }
  private readonly places?: GridPlaces
  private rowNumber = 0
  private leading: LeadingRow[] | undefined = []
  private headerRows: LeadingRow[] = []
  /** The format marks a header above every filled row, and it has no names in it. */
  private hasBlankHeader = false
  private preamble: string[][] = []
  private readonly footer: ([values: Row, stored: Row, number: number] | undefined)[] = []
  private footerRows = 0
  private firstColumn = Number.POSITIVE_INFINITY
  private lastColumn = -1
  private slotsGiven = 0
  private repeatedHeaders = 0
  /** The number of the row that the next stored one follows, if no blank row is between. */
  private previousRow = 0

  constructor(
    private readonly name: string,
    private readonly options: GridOptions,
    private readonly context: ReadContext,
    private readonly rules: GridRules = {},
  ) {
    this.log = context.store.open()
    if (context.detected.grids) this.places = { preamble: [], header: [], data: [], firstColumn: 0 }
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
    if (last < 0) {
      if (this.leading?.length === 0 && (shape.inHead || shape.headerCells)) this.hasBlankHeader = true
      return
    }
    if (last >= this.context.limits.maxColumns) throw exceeded(this.context.limits, 'maxColumns')
    if (!this.leading) {
      this.addData(values, stored, number)
      return
    }
    this.leading.push(new LeadingRow(number, values, shape, stored))
    const lastRow = this.range?.to ?? this.rules.headerPlan?.lastRow ?? 0
    if (number >= lastRow && (this.range || this.leading.length >= LEADING_ROWS)) this.settle(this.leading)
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
    const written = this.headerRows.map(({ values }) => values)
    const labelRows = rules.reviseHeader?.(written) ?? written
    const headers = rules.headerSelection
      ? slots.map(columnLetters)
      : finalHeaders(
          slots.map((slot) => this.labelOf(slot, labelRows)),
          first + 1,
          report,
        )

    const metadata = { ...given }
    if (this.preamble.length > 0) metadata.preamble = this.preamble
    if (rules.headerSelection) metadata.rowHeaders = this.headerRows.map(({ number }) => number)
    if (this.places) context.detected.grids?.set(name, { ...this.places, firstColumn: first })
    this.warn()
    const hasMetadata = Object.keys(metadata).length > 0
    return { name, headers, metadata: hasMetadata ? metadata : undefined, log, layout: { kind: 'grid', slots } }
  }

  private settle(rows: LeadingRow[]): void {
    this.leading = undefined
    const { headerPlan, headerSelection } = this.rules
    const { header, dataFrom } = headerPlan ? headerPlan.choose(rows) : this.chooseHeader(rows)
    this.headerRows = header
    if (!headerSelection) {
      const inHeader = new Set(header)
      const above = rows.filter((row) => row.number < dataFrom && !inHeader.has(row))
      this.preamble = above.map(preambleTexts)
      if (this.places) {
        this.places.preamble = above.map(({ number }) => number)
        this.places.header = header.map(({ number }) => number)
      }
      this.previousRow = dataFrom - 1
      for (const row of header) this.widenTo(row.first, row.last)
      if (headerPlan?.labels) this.widenTo(0, headerPlan.labels.length - 1)
    }
    for (const row of rows) if (row.number > this.previousRow) this.addData(row.values, row.stored, row.number)
  }

  private chooseHeader(rows: LeadingRow[]): ReturnType<HeaderPlan['choose']> {
    const { range } = this
    if (range)
      return { header: rows.filter(({ number }) => number >= range.from && number <= range.to), dataFrom: range.to + 1 }
    const { from, to } = findHeader(rows)
    if (this.hasBlankHeader && from === 0 && isPlainlyData(rows[0])) return { header: [], dataFrom: rows[0].number }
    return { header: rows.slice(from, to), dataFrom: rows[to - 1].number + 1 }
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
    const { headerSelection, keepBlankRows, onData, reviseData } = this.rules
    // Under header selection, the row numbers that the user picks from have to be the file's.
    if (headerSelection || keepBlankRows) {
      this.context.addCells(number - 1 - this.previousRow)
      while (++this.previousRow < number) {
        this.log.push([])
        this.places?.data.push(this.previousRow)
      }
    }
    this.places?.data.push(number)
    onData?.(values, number, this.headerRows.at(-1)?.values)
    this.slotsGiven += values.length
    this.log.push(reviseData && number > (this.headerRows.at(-1)?.number ?? 0) ? reviseData(stored, number) : stored)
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

  private labelOf(slot: number, labelRows: Row[]): string {
    const labels = this.rules.headerPlan?.labels
    if (labels) return labels[slot] ?? ''
    const parts = this.headerRows.map((row, index) =>
      index > 0 && row.origin(slot) === FROM_ABOVE ? '' : textOf(labelRows[index][slot]),
    )
    return parts.join(' ')
  }

  private warn(): void {
    const { name: sheet, context, preamble, range } = this
    const { headerPlan } = this.rules
    if (range && this.headerRows.length === 0) {
      const problem = range.from > this.rowNumber ? `there are only ${this.rowNumber} rows` : 'that row is blank'
      context.warn('header_not_found', `The header option names row ${range.from}, but ${problem}.`, { sheet })
    } else if (headerPlan && this.headerRows.length === 0) {
      if (!headerPlan.labels) {
        context.warn('header_not_found', 'headerDetectionOptions names only blank or missing rows.', { sheet })
      }
      if (preamble.length > 0) context.warn('preamble', 'The skipped rows are in metadata.preamble.', { sheet })
    } else if (preamble.length > 0) {
      const rows = preamble.length === 1 ? '1 row above it is' : `${preamble.length} rows above it are`
      const message = `Row ${this.headerRows[0].number} is the header. ${rows} in metadata.preamble.`
      context.warn('preamble', range || headerPlan ? message : `${message} Set the header option if that is wrong.`, {
        sheet,
      })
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
