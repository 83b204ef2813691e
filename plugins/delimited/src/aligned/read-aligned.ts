import {
  type Draft,
  exceeded,
  Grid,
  type GridOptions,
  type ReadContext,
  runSteps,
  type Steps,
  say,
  setting,
  type TextFile,
  tidied,
} from '@sheetlift/core'
import type { Cut, Layout } from './layout'
import { visibleLine } from './marks'
import { type Alignment, type Line, type LineHandler, TableLines } from './table-lines'

/** More lines of text in a row than this are kept as rows, so that they need not wait in memory. */
const MOST_WAITING_LINES = 100
const MISALIGNED = say`A line does not keep to the columns. Its values were kept whole, but may be in the wrong ones. Set ${setting('tidy', false)} to keep the lines as they are.`
const SHORTENED = 'The shell printed dots in place of some rows or columns. Export the result as CSV to get them all.'

export function* readAligned(
  file: TextFile,
  alignment: Alignment,
  options: GridOptions,
  context: ReadContext,
): Steps<Draft[]> {
  const sheets = new AlignedSheets(options, context)
  const lines = new TableLines(alignment, sheets)
  let rest = ''
  let offset = 0
  const add = (line: string): void => lines.add({ text: visibleLine(line), offset })
  yield* file.feed({
    write(chunk) {
      let start = 0
      for (const { 0: lineEnd, index } of chunk.matchAll(/\r\n?|\n/g)) {
        const line = rest + chunk.slice(start, index)
        if (line.length > context.limits.maxCellLength) throw exceeded(context.limits, 'maxCellLength')
        add(line)
        offset += line.length + lineEnd.length
        start = index + lineEnd.length
        rest = ''
      }
      rest += chunk.slice(start)
      if (rest.length > context.limits.maxCellLength) throw exceeded(context.limits, 'maxCellLength')
    },
    end() {
      add(rest)
      lines.end()
    },
  })
  return yield* sheets.finish()
}

/** Makes a sheet of each table. One with the header of the table before it is a further page of that. */
class AlignedSheets implements LineHandler {
  private readonly drafts: Draft[] = []
  private sheet?: { grid: Grid; name: string; header: string; isBoxed: boolean }
  private tables = 0
  private waiting: Line[] = []
  private notes: string[][] = []

  constructor(
    private readonly options: GridOptions,
    private readonly context: ReadContext,
  ) {}

  table(rows: string[][], { isBoxed, width }: Layout): void {
    const header = JSON.stringify(rows)
    if (header === this.sheet?.header) {
      this.noteWaiting()
      return
    }
    runSteps(this.endSheet())
    if (++this.tables > this.context.limits.maxSheets) throw exceeded(this.context.limits, 'maxSheets')
    const name = `Sheet${this.tables}`
    const grid = new Grid(name, this.options, this.context, { evenRows: true })
    this.sheet = { grid, name, header, isBoxed }
    const reason = isBoxed
      ? 'The text is a table drawn with lines, which were left out with the padding.'
      : 'The text is lined up in columns with spaces, and was split there.'
    this.context.choose(tidied('aligned-text', reason), name)
    // Above one column, a title would pass for its header.
    if (width === 1) this.noteWaiting()
    this.addWaiting()
    for (const row of rows) grid.add(row, { inHead: true })
    if (isBoxed && rows[0]?.includes('…')) this.context.warn('shortened_table', SHORTENED, { sheet: name })
  }

  record({ cells, isClean }: Cut, offset: number): void {
    this.addWaiting()
    if (this.sheet?.isBoxed && cells.every((cell) => cell === '·')) {
      this.context.warn('shortened_table', SHORTENED, { sheet: this.sheet.name, offset })
      return
    }
    if (!isClean) this.context.warn('misaligned_line', MISALIGNED, { sheet: this.sheet?.name, offset })
    if (cells.some(({ length }) => length > this.context.limits.maxCellLength)) {
      throw exceeded(this.context.limits, 'maxCellLength')
    }
    this.sheet?.grid.add(cells, { offset })
  }

  text(line: Line): void {
    if (line.text === '' && this.waiting.at(-1)?.text === '') return
    if (this.waiting.push(line) > MOST_WAITING_LINES && this.sheet) this.addWaiting()
  }

  note(text: string): void {
    this.notes.push([text])
  }

  *finish(): Steps<Draft[]> {
    // Text below a box or a shell's last words is no row. The grid judges that below other tables.
    if (this.sheet?.isBoxed || this.notes.length > 0) this.noteWaiting()
    this.addWaiting()
    yield* this.endSheet()
    return this.drafts
  }

  private addWaiting(): void {
    if (this.waiting.length === 0) return
    for (const { text, offset } of this.waiting.splice(0)) this.sheet?.grid.add([text.trim()], { offset })
  }

  private noteWaiting(): void {
    for (const { text } of this.waiting.splice(0)) if (text !== '') this.note(text.trim())
  }

  private *endSheet(): Steps<void> {
    if (!this.sheet) return
    const drafts = yield* this.sheet.grid.finish()
    const last = drafts.at(-1)
    if (last && this.notes.length > 0) {
      last.metadata = { ...last.metadata, notes: [...(last.metadata?.notes ?? []), ...this.notes] }
    }
    this.notes = []
    this.drafts.push(...drafts)
  }
}
