import { BoxedLayout, isBoxRule } from './boxed-layout'
import { type Cut, isFigure, isName, type Layout, rangesOf } from './layout'
import { isDashes, isPrompt, isRowCount, titleKey } from './marks'
import type { Measure } from './measure'
import { SpacedLayout } from './spaced-layout'

export interface Line {
  text: string
  offset: number
}

export interface LineHandler {
  /** A table, or a page of one, starts. Its header is one or more rows, or none where no line is marked as that. */
  table(header: string[][], layout: Layout): void
  record(cut: Cut, offset: number): void
  /** A line that is no row: a title, a note, or a blank line. */
  text(line: Line): void
  /** What a shell prints around its tables. */
  note(text: string): void
}

export interface Alignment {
  measure: Measure
  /** Where no rule shows the columns: those found from the spaces, and the line that they start at. */
  spaced?: { layout: Layout; firstLine: string; hasHeader: boolean }
  /** One run of dashes may start a table. */
  allowsOneColumn?: boolean
  /** A rule or a blank line stands under each record, so the lines between two may be one record. */
  partsRecords?: boolean
}

/** More lines than this between two rules are records. */
const MOST_HEADER_LINES = 3
const MOST_LINES_IN_ROW = 1000
const MOST_TITLES = 100
const DUCKDB_TYPE =
  /^(?:varchar|boolean|u?int\d+|double|float|date|time|decimal\(|blob|uuid|interval|json|struct\(|map\(|enum\()/

/** Tells the lines of aligned text apart. It holds the last few, since a rule makes a header of the lines above it. */
export class TableLines {
  private layout?: Layout
  private held: Line[] = []
  /** What stands between the last rule and the held lines. */
  private above: 'top' | 'rule' | 'rows' | 'text' = 'text'
  private header?: string
  private record?: { cut: Cut; offset: number }
  private unfinished?: Line & { lines: number }
  private readonly titles = new Set<string>()

  constructor(
    private readonly alignment: Alignment,
    private readonly handler: LineHandler,
  ) {}

  add(line: Line): void {
    const { text } = line
    const { layout, unfinished, alignment } = this
    if (unfinished && !isBoxRule(text) && unfinished.lines++ < MOST_LINES_IN_ROW) {
      unfinished.text += `\n${text}`
      if (!(layout as BoxedLayout).isUnfinished(unfinished.text)) this.endUnfinished()
      return
    }
    this.endUnfinished()
    if (alignment.spaced) this.addSpaced(line, alignment.spaced)
    else if (isBoxRule(text)) this.addBoxRule(text)
    else if (isDashes(text, layout ? 3 : 2)) this.addDashes(text)
    else if (layout instanceof BoxedLayout && layout.isUnfinished(text)) this.unfinished = { ...line, lines: 1 }
    else this.hold(line)
  }

  end(): void {
    this.endUnfinished()
    this.release()
    this.endRecord()
  }

  private endUnfinished(): void {
    if (this.unfinished) this.hold(this.unfinished)
    this.unfinished = undefined
  }

  private hold(line: Line): void {
    if (this.held.push(line) > MOST_HEADER_LINES) this.take(this.held.shift() as Line)
  }

  private release(keep = 0): void {
    for (const line of this.held.splice(0, Math.max(0, this.held.length - keep))) this.take(line)
  }

  private addSpaced(line: Line, { layout, firstLine, hasHeader }: NonNullable<Alignment['spaced']>): void {
    if (isDashes(line.text, this.layout ? 3 : 2)) return
    const starts = line.text === firstLine && (hasHeader || !this.layout)
    if (starts) this.start(layout, hasHeader ? [line] : [])
    if (!starts || !hasHeader) this.take(line)
  }

  private addBoxRule(rule: string): void {
    const layout = new BoxedLayout(rule)
    if (this.above === 'top' && this.takeTopOfBox(layout)) return
    const last = this.held.at(-1)
    const isUnderRow = last !== undefined && layout.cut(last.text)?.isClean === true
    const isAfterRule = this.above === 'rule' && !last
    this.release(isUnderRow ? 1 : 0)
    if (isUnderRow && this.above === 'text') {
      this.start(layout, this.held.splice(0))
      return
    }
    this.release()
    this.endRecord()
    if (layout.hasBorder && (this.above === 'text' || isAfterRule)) {
      this.layout = layout
      this.above = 'top'
    } else if (this.above !== 'text') {
      this.above = 'rule'
    }
  }

  /** The first part of a box is its header, or a title across its columns. */
  private takeTopOfBox(below: Layout): boolean {
    const { held, layout = below } = this
    const rows = held.map(({ text }) => layout.cut(text)?.cells ?? [text])
    if (below.width > 1 && rows.length === 1 && rows[0].length === 1) {
      this.handler.text({ ...held.splice(0)[0], text: rows[0][0] })
      this.layout = below
    } else if (rows.length > 0 && rows.every((cells) => cells.some(isName))) this.start(layout, held.splice(0))
    return held.length === 0
  }

  private addDashes(rule: string): void {
    const { measure, allowsOneColumn } = this.alignment
    const layout = new SpacedLayout(rangesOf(rule, /[^ ]+/g), measure)
    const namesIn = (line?: Line): string[] => {
      const cut = line && !isPrompt(line.text) ? layout.cut(line.text) : undefined
      return cut?.isClean && cut.cells.every(isName) ? cut.cells.filter(Boolean) : []
    }
    const names = namesIn(this.held.at(-1))
    const isHeader = names.length >= Math.max(allowsOneColumn ? 1 : 2, layout.width / 2)
    const upper = namesIn(this.held.at(-2))
    const isStacked = upper.length > 1 && !upper.some((name) => /[\d:]| {2}/.test(name))
    const isRepeat = this.held.at(-1)?.text === this.header
    this.release(isHeader ? 2 : 0)
    if (!isHeader) return
    if (!isStacked || this.above !== 'text') this.release(1)
    // Amid the rows, a rule stands over a total.
    if (this.above === 'text' || isRepeat) this.start(layout, this.held.splice(0))
    else this.release()
  }

  private start(layout: Layout, lines: Line[]): void {
    this.endRecord()
    this.layout = layout
    this.above = 'rows'
    this.header = lines.at(-1)?.text
    const header = lines.map(({ text }) => layout.cut(text)?.cells ?? [text.trim()])
    const types = layout.isBoxed && header.length === 2 && header[1].every((cell) => DUCKDB_TYPE.test(cell))
    this.handler.table(types ? [header[0]] : header, layout)
    if (types) this.handler.note(header[1].join(', '))
  }

  private take(line: Line): void {
    const { text, offset } = line
    const { layout, titles } = this
    const isShellText =
      (isRowCount(text) && (this.above === 'rule' || !layout?.isBoxed || !layout.cut(text))) || isPrompt(text)
    const isTitle = text === '' || this.isPageTitle(text)
    const cut = isShellText || isTitle ? undefined : layout?.cut(text)
    if (layout && cut) {
      if (this.above === 'top') this.start(layout, [])
      this.addRow(cut, offset)
      this.above = 'rows'
      return
    }
    this.endRecord()
    if (!layout && titles.size < MOST_TITLES && /\p{L}/u.test(text)) titles.add(titleKey(text))
    if (isShellText) this.handler.note(text.replace(/[│|]/g, '').trim().replace(/ {2,}/g, ' '))
    else this.handler.text(line)
    this.above = 'text'
  }

  private isPageTitle(text: string): boolean {
    return this.titles.size > 0 && !this.layout?.isBoxed && this.titles.has(titleKey(text))
  }

  private addRow(cut: Cut, offset: number): void {
    const open = this.record?.cut
    const isWrapped = this.alignment.partsRecords && cut.cells[0] === '' && !cut.cells.some(isFigure)
    if (open?.isClean && cut.isClean && (open.goOn || isWrapped)) {
      for (const [column, cell] of cut.cells.entries()) {
        if (open.goOn?.[column]) open.cells[column] = `${open.cells[column].slice(0, -1).trimEnd()}\n${cell}`
        else if (cell !== '') open.cells[column] += open.cells[column] === '' ? cell : `\n${cell}`
      }
      open.goOn = cut.goOn
      return
    }
    this.endRecord()
    this.record = { cut, offset }
  }

  private endRecord(): void {
    if (this.record) this.handler.record(this.record.cut, this.record.offset)
    this.record = undefined
  }
}
