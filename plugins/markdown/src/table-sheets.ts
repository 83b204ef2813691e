import {
  type Draft,
  exceeded,
  Grid,
  isFilled,
  type ReadContext,
  runSteps,
  SheetliftError,
  say,
  setting,
} from '@sheetlift/core'
import type { TableHandler } from './find-tables'
import type { MarkdownParserOptions } from './options'

const LENIENT = setting('errorHandling', 'lenient', 'errorHandling to "lenient"')
const DASHES_MISMATCH = 'A header and the dashes under it have different numbers of cells'

/** Makes a sheet of each table that is found. */
export class TableSheets implements TableHandler {
  readonly drafts: Draft[] = []
  private tables = 0
  private lastMismatch = 0

  constructor(
    private readonly options: MarkdownParserOptions,
    private readonly context: ReadContext,
  ) {}

  acceptsMismatch(line: number): boolean {
    const { errorHandling } = this.options
    if (errorHandling === 'strict') throw malformed(DASHES_MISMATCH, line)
    // A line is looked at again each time that a block around it might end there.
    if (errorHandling !== 'lenient' && line > this.lastMismatch) {
      const message = say`${DASHES_MISMATCH}, so this is no table. Set ${LENIENT} to read it.`
      this.context.warn('not_a_table', message, { line })
      this.lastMismatch = line
    }
    return errorHandling === 'lenient'
  }

  table(header: string[], line: number, rows: Iterable<[string[], number]>): void {
    const { options, context } = this
    const sheet = `Table_${++this.tables}`
    if (options.maxTables && this.tables > options.maxTables) {
      context.warn('tables_left_out', `Tables after the first ${options.maxTables} were left out.`, { line })
      for (const _ of rows);
      return
    }
    const isNamed = header.some(isFilled)
    const grid = new Grid(sheet, { ...options, header: options.header ?? (isNamed && 1) }, context)
    this.add(grid, header)
    for (const [cells, at] of rows) {
      if (cells.length !== header.length) this.noteUnevenRow(sheet, cells.length, header.length, at)
      this.add(grid, cells)
    }
    const [draft] = runSteps(grid.finish())
    if (!draft) return
    if (!isNamed && options.header === undefined) {
      const count = draft.headers.length
      context.warn('blank_header', `A column with no header was named ${draft.headers[0]}.`, { sheet, count })
    }
    if (this.drafts.push(draft) > context.limits.maxSheets) throw exceeded(context.limits, 'maxSheets')
  }

  htmlTable(line: number): void {
    this.context.warn('html_table_left_out', 'A table written in HTML was left out. The HTML reader reads it.', {
      line,
    })
  }

  private add(grid: Grid, cells: string[]): void {
    const { limits } = this.context
    if (cells.some((cell) => cell.length > limits.maxCellLength)) throw exceeded(limits, 'maxCellLength')
    grid.add(cells)
  }

  private noteUnevenRow(sheet: string, cells: number, columns: number, line: number): void {
    const problem = `A row has ${cells} ${cells === 1 ? 'cell' : 'cells'} where the header has ${columns}`
    if (this.options.errorHandling === 'strict') throw malformed(problem, line)
    this.context.warn('uneven_rows', `${problem}. Every value was kept.`, { sheet, line })
  }
}

function malformed(problem: string, line: number): SheetliftError {
  const message = say`${problem}. Correct it, or set ${LENIENT}.`
  return new SheetliftError('malformed', message, { position: { line } })
}
