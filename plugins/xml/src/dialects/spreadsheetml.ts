import {
  type Draft,
  detach,
  exceeded,
  Grid,
  type GridOptions,
  isFilled,
  numberText,
  type ReadContext,
  runSteps,
  type Span,
  SpanFiller,
  uniqueNames,
} from '@sheetlift/core'
import { linkText } from '../cells/link-formula'
import { padToMask, type ZeroMask, zeroMask } from '../cells/zero-mask'
import type { XmlAttributes } from '../syntax/handler'
import { withLineFeeds } from '../syntax/line-ends'
import type { Dialect } from './dialect'

export const SPREADSHEETML = 'urn:schemas-microsoft-com:office:spreadsheet'

interface Format {
  code: string
  mask?: ZeroMask
}

/** Excel's own limit. */
const MOST_COLUMNS = 16_384
const GENERAL: Format = { code: '' }

/** Excel 2003's XML workbook. */
export class SpreadsheetML implements Dialect {
  private readonly path: string[] = []
  /** They are finished last, when the names that a split-off table must not take are known. */
  private readonly filledGrids = new Set<Grid>()
  private readonly takenNames = new Set<string>()
  private readonly numberFormats = new Map<string, Format>()
  private readonly spans: SpanFiller<string>
  private date1904 = false
  private styleId = ''
  private sheetName = ''
  private grid?: Grid
  private rowNumber = 0
  private blankRowsAfter = 0
  private cells: (string | undefined)[] = []
  private starting: Span<string>[] = []
  private nextColumn = 0
  private cell = { column: 0, across: 0, down: 0, format: GENERAL, formula: '', type: '', hasData: false }
  /** The formats that a cell without a style of its own takes. */
  private rowFormat?: Format
  private columnFormats: Format[] = []
  private dataDepth = 0
  private value = ''

  /** `raw` is the workbook reader's, which hands such files on. */
  constructor(
    private readonly options: GridOptions & { raw?: boolean },
    private readonly context: ReadContext,
  ) {
    this.spans = new SpanFiller<string>(context, { across: true, down: true }, (text) => text)
  }

  open(name: string, attributes: XmlAttributes): void {
    const parent = this.path[this.path.length - 1]
    this.path.push(name)
    if (name === 'Cell' && parent === 'Row') this.startCell(attributes)
    else if (name === 'Data' && parent === 'Cell') {
      this.dataDepth = this.path.length
      this.cell.type = attributes.get('Type') ?? ''
      this.cell.hasData = true
    } else if (name === 'Row' && parent === 'Table') {
      this.skipRows(Math.max(0, count(attributes.get('Index')) - this.rowNumber - 1))
      this.blankRowsAfter = count(attributes.get('Span'))
      this.rowFormat = this.formatOf(attributes)
    } else if (name === 'Column' && parent === 'Table') this.addColumns(attributes)
    else if (name === 'Worksheet') this.startSheet(attributes)
    else if (name === 'Style') this.styleId = detach(attributes.get('ID') ?? '')
    else if (name === 'NumberFormat') this.addFormat(detach(attributes.get('Format') ?? ''))
    else if (name === 'Date1904') this.date1904 = true
    else if (name === 'Comment')
      this.context.warn('comment_left_out', "A cell's comment was left out.", { sheet: this.sheetName })
  }

  text(text: string): void {
    if (this.dataDepth === 0) return
    this.value += text
    if (this.value.length > this.context.limits.maxCellLength) throw exceeded(this.context.limits, 'maxCellLength')
  }

  space(source: string, start: number, end: number): void {
    if (this.dataDepth > 0) this.text(withLineFeeds(source.slice(start, end)))
  }

  close(): void {
    if (this.path.length === this.dataDepth) this.dataDepth = 0
    const name = this.path.pop()
    const parent = this.path[this.path.length - 1]
    if (name === 'Cell' && parent === 'Row') this.endCell()
    else if (name === 'Row' && parent === 'Table') {
      this.endRow()
      this.skipRows(this.blankRowsAfter)
    } else if (name === 'Worksheet') {
      if (this.filledGrids.size > this.context.limits.maxSheets) throw exceeded(this.context.limits, 'maxSheets')
      this.grid = undefined
    }
  }

  finish(): Draft[] {
    const drafts = [...this.filledGrids].flatMap((grid) => runSteps(grid.finish()))
    if (drafts.length > this.context.limits.maxSheets) throw exceeded(this.context.limits, 'maxSheets')
    const names = uniqueNames(drafts.map(({ name }) => name))
    return drafts.map((draft, index) => ({ ...draft, name: names[index] }))
  }

  private startSheet(attributes: XmlAttributes): void {
    const { options, takenNames } = this
    this.sheetName = detach(attributes.get('Name') || `Sheet${this.filledGrids.size + 1}`)
    this.grid = new Grid(this.sheetName, options, this.context, { takenNames })
    this.rowNumber = 0
    this.columnFormats = []
    this.spans.clear()
  }

  private addFormat(code: string): void {
    this.numberFormats.set(this.styleId, { code, mask: this.options.raw ? undefined : zeroMask(code) })
  }

  private formatOf(attributes: XmlAttributes): Format | undefined {
    const id = attributes.get('StyleID')
    return id === undefined ? undefined : (this.numberFormats.get(id) ?? GENERAL)
  }

  private addColumns(attributes: XmlAttributes): void {
    const formats = this.columnFormats
    const first = Math.max(formats.length, count(attributes.get('Index')) - 1)
    formats.length = Math.min(first + count(attributes.get('Span')) + 1, MOST_COLUMNS)
    formats.fill(this.formatOf(attributes) ?? GENERAL, first)
  }

  private startCell(attributes: XmlAttributes): void {
    const column = Math.max(this.nextColumn, count(attributes.get('Index')) - 1)
    const across = count(attributes.get('MergeAcross'))
    const format = this.formatOf(attributes) ?? this.rowFormat ?? this.columnFormats[column] ?? GENERAL
    const formula = attributes.get('Formula') ?? ''
    this.cell = { column, across, down: count(attributes.get('MergeDown')), format, formula, type: '', hasData: false }
    this.nextColumn = column + across + 1
    this.value = ''
  }

  private endCell(): void {
    const { cells, context } = this
    const { column, across, down, format, formula, type, hasData } = this.cell
    const link = linkText(formula, this.value)
    if (formula && !hasData && link === undefined) {
      context.warn('formula_without_result', 'A formula has no stored result and reads as empty.', {
        sheet: this.sheetName,
      })
    }
    const text = link ?? cellText(this.value, type, format, this.date1904)
    if (text === '') return
    if (column >= context.limits.maxColumns) throw exceeded(context.limits, 'maxColumns')
    context.addCells(column - cells.length)
    while (cells.length < column) cells.push(undefined)
    cells.push(text)
    if (across > 0 || down > 0) this.starting.push({ cell: text, column, columns: across + 1, rowsLeft: down })
  }

  private endRow(): void {
    const { cells, origins } = this.spans.fill(this.cells, this.starting)
    this.grid?.add(cells, { origins })
    if (this.grid && !this.filledGrids.has(this.grid) && cells.some(isFilled)) {
      this.filledGrids.add(this.grid)
      this.takenNames.add(this.sheetName)
    }
    this.cells = []
    this.starting = []
    this.nextColumn = 0
    this.rowNumber++
  }

  private skipRows(rows: number): void {
    let left = rows
    for (; left > 0 && this.spans.active; left--) this.endRow()
    this.grid?.skip(left)
    this.rowNumber += left
  }
}

const count = (text: string | undefined): number => Math.max(0, Number.parseInt(text ?? '', 10) || 0)

function cellText(value: string, type: string, format: Format, date1904: boolean): string {
  if (type === 'Boolean') return /^\s*(1|true)\s*$/i.test(value) ? 'TRUE' : value.trim() === '' ? '' : 'FALSE'
  if (type === 'DateTime') return dateText(value.trim(), format.code, date1904)
  if (
    type !== 'Number' ||
    !/^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,3})?\s*$/i.test(value.slice(0, 400)) ||
    value.length > 400
  )
    return value
  // Exporters put long ids in number cells; only a fraction or an exponent can be float noise.
  const text = /^\d+$/.test(value) || !Number.isFinite(Number(value)) ? value : numberText(Number(value))
  return format.mask ? padToMask(text, format.mask) : text
}

const DAY = 86_400_000

function dateText(value: string, format: string, date1904: boolean): string {
  const [, date, time = '00:00:00', fraction = ''] =
    /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d:\d\d)(\.\d+)?)?$/.exec(value) ?? []
  if (!date) return value
  const milliseconds = /[1-9]/.test(fraction) ? fraction : ''
  const dayZero = date1904 ? '1904-01-01' : '1899-12-31'
  if (/\[h+\]/i.test(format)) {
    // Excel counts a 29 February 1900.
    const days = (Date.parse(date) - Date.parse(dayZero)) / DAY + Number(!date1904 && date >= '1900-03-01')
    return `${String(24 * days + Number(time.slice(0, 2))).padStart(2, '0')}${time.slice(2)}${milliseconds}`
  }
  if (date === '1899-12-31' || (date === dayZero && !/[dy]/i.test(format))) return time + milliseconds
  return time === '00:00:00' && !milliseconds ? date : `${date}T${time}${milliseconds}`
}
