import {
  findHeader,
  GridRow,
  HEAD_ROWS,
  lastFilled,
  type ReadContext,
  say,
  setting,
  type TextReader,
  unevenness,
  type Value,
} from '@sheetlift/core'
import {
  declaredDelimiter,
  detectDialect,
  isMarkLine,
  RowSplitter,
  warnOfStrayQuote,
} from '@sheetlift/plugin-delimited/parser'
import { Columns, SHEET } from './columns'
import type { CsvOptions } from './options'

interface FileRow {
  fields: string[]
  /** From 1. */
  number: number
  offset: number
}

/** Turns chunks of CSV into rows of values. The whole-text conversions and `streamCsv` both run it. */
export class CsvReader implements TextReader {
  readonly columns: Columns
  /** Rows of the file that are done, blank ones too. */
  rowsRead = 0
  private readonly splitter: RowSplitter
  private leading: FileRow[] | undefined = []
  private header: string[] = []

  /** `head` is the start of the text, for detection. `take` gets values in the order of `columns.headers`. */
  constructor(
    head: string,
    private readonly options: CsvOptions,
    private readonly context: ReadContext,
    private readonly take: (values: Value[]) => void,
  ) {
    const declared = declaredDelimiter(head)
    this.columns = new Columns(options, context)
    this.splitter = new RowSplitter({
      ...detectDialect(head, {
        delimiter: options.delimiter ?? declared,
        quote: options.quote,
        escape: options.escape,
      }),
      unwrap: true,
      limits: context.limits,
      onRow: (fields, offset) => {
        const number = ++this.rowsRead
        if (isMarkLine(fields, offset, declared)) return
        this.addRow({ fields, number, offset })
      },
      onStrayQuote: (offset, isInner) => warnOfStrayQuote(context, SHEET, offset, isInner),
    })
  }

  get offset(): number {
    return this.splitter.offset
  }

  write(text: string): void {
    this.splitter.write(text)
  }

  end(): void {
    this.splitter.end()
    if (this.leading?.length) this.settle(this.leading)
    this.columns.warnOfUnknownNames()
  }

  private addRow(row: FileRow): void {
    const { leading } = this
    if (lastFilled(row.fields) < 0 && (this.options.skipEmpty !== false || leading?.length === 0)) return
    if (!leading) this.addData(row)
    else if (leading.push(row) === HEAD_ROWS) this.settle(leading)
  }

  private settle(rows: FileRow[]): void {
    this.leading = undefined
    const hasHeader = this.options.hasHeader !== false
    const start = hasHeader ? this.headerIndex(rows) : 0
    const { fields } = rows[start]
    this.header = fields
    const data = rows.slice(hasHeader ? start + 1 : 0)
    const width = data.reduce((most, row) => Math.max(most, lastFilled(row.fields) + 1), lastFilled(fields) + 1)
    this.columns.add(Array.from({ length: width }, (_, index) => (hasHeader ? (fields[index] ?? '') : '')))
    for (const row of data) this.addData(row)
  }

  /** Passes over a title above the table, as the delimited reader does. */
  private headerIndex(rows: FileRow[]): number {
    const head = rows.map(({ fields, number }, index) => new GridRow(number, index, fields)).filter((row) => row.cells)
    const count = findHeader(head).from
    if (count > 0) {
      const message = say`A row above the header was left out. To keep every row, set ${setting('hasHeader', false)}.`
      this.context.warn('preamble', message, { sheet: SHEET, count, offset: rows[0].offset })
    }
    return head[count].index
  }

  private addData({ fields, number, offset }: FileRow): void {
    const { columns, context } = this
    const filled = lastFilled(fields) + 1
    const problem = filled > 0 ? unevenness(fields, number, this.header) : undefined
    if (problem) context.warn('uneven_rows', problem, { sheet: SHEET, offset })
    if (filled > columns.width) columns.add(new Array(filled - columns.width).fill(''))
    if (fields.length < columns.width) context.addPadding(1, columns.width, fields.length)
    this.take(columns.values(fields, number))
  }
}
