import { detach, exceeded, type Message, option, type SheetMetadata, say } from '@sheetlift/core'
import type { Attributes } from './attributes'
import { CellContent, type ContentSetting } from './cell-content'
import { LINE_BREAK, SPACE, withLineFeeds } from './cell-text'
import { hidesDigits, storedNumber } from './excel-number'
import { isUnderHeader, linesOfValue } from './rules/cell-tables'
import type { Holding, TableLook } from './rules/table-look'
import { columnSpan, rowSpan } from './slots'
import type { Cell, Section } from './table-model'
import type { TableRows } from './table-rows'
import type { Tag } from './tags'
import type { HtmlTokens } from './tokens'

/** What happens as the parts of an open table start and end. */
export interface TableParts {
  /** Where the content of its cells goes. */
  readonly content: CellContent
  startSection(tag: Tag, attributes?: Attributes): void
  startRow(attributes?: Attributes): void
  /** `tag` is a cell's or a caption's. */
  startCell(tag: Tag, attributes: Attributes): void
  endCell(tag: Tag): void
  /** The short way for most cells, which hold only tidy text. Returns false to have it go the long way. */
  wholeCell(tag: Tag, attributes: Attributes, value: string): boolean
  endRow(): void
  /** Whether this part hides what is in it from the cell around the table. */
  hidesContent(attributes?: Attributes): boolean
  end(): void
}

/** A table past `maxDepth`: its text stays in the cell around it. */
export class FlattenedTable implements TableParts {
  constructor(
    readonly content: CellContent,
    private readonly setting: ContentSetting,
  ) {}

  startSection(): void {}

  startRow(): void {
    this.separate(LINE_BREAK)
  }

  startCell(): void {
    this.separate(SPACE)
  }

  endCell(): void {}

  wholeCell(): boolean {
    return false
  }

  endRow(): void {
    this.separate(LINE_BREAK)
  }

  hidesContent(attributes?: Attributes): boolean {
    return attributes !== undefined && this.content.hides(attributes)
  }

  end(): void {
    this.separate(LINE_BREAK)
  }

  private separate(gap: number): void {
    if (!this.setting.open.hidden) this.content.text.separate(gap)
  }
}

export interface SheetTableSetting extends ContentSetting {
  tokens: HtmlTokens
  markup: boolean
  /** How many open cells are keeping their markup. */
  keeping: number
}

const OVERFLOW = /mso-ignore\s*:\s*colspan/i
const HIDDEN_CELL = say`A hidden cell was left out. Set ${option('includeHidden')} to keep it.`
const HIDDEN_ROW = say`A hidden row was left out. Set ${option('includeHidden')} to keep it.`

/** A table that makes a sheet: reads each cell and passes the visible ones on. */
export class SheetTable implements TableParts {
  readonly content: CellContent
  private sectionHidden = false
  private rowHidden = false
  private hiddenRowHasText = false
  private cellHidden = false
  private columns = 1
  private rowSpan = 1
  private markupStart = 0
  private inHead = false
  /** Excel's span for text that runs over the empty cells beside it. */
  private overflows = false
  /** Excel's `x:num` of the open cell. */
  private stored?: string = undefined

  /** Without `rows`, the table was not picked and is only passed over. */
  constructor(
    private readonly setting: SheetTableSetting,
    private readonly rows: TableRows | undefined,
    private readonly metadata: SheetMetadata,
    readonly warn: (code: string, message: Message) => void,
    readonly end: () => void,
    readonly look?: TableLook,
  ) {
    this.content = new CellContent(setting, warn)
  }

  startSection(tag: Tag, attributes?: Attributes): void {
    this.sectionHidden = attributes !== undefined && this.content.hides(attributes)
    this.inHead = tag.name === 'thead'
    this.rows?.startSection(tag.name as Section)
  }

  startRow(attributes?: Attributes): void {
    this.rowHidden = this.sectionHidden || (attributes !== undefined && this.content.hides(attributes))
    this.hiddenRowHasText = false
  }

  startCell(_tag: Tag, attributes: Attributes): void {
    const { setting } = this
    this.content.start = setting.open.length
    this.readCellAttributes(attributes)
    this.stored = attributes.any ? attributes.get('x:num') : undefined
    if (setting.markup) {
      this.markupStart = setting.tokens.tagEnd
      if (setting.keeping++ === 0) setting.tokens.keepSource(this.markupStart)
    }
  }

  endCell(tag: Tag): void {
    const { setting } = this
    const shown = this.content.take()
    const text = this.limited((this.stored && hidesDigits(shown) && storedNumber(this.stored)) || shown)
    const cell = setting.markup || setting.links ? this.richCell(text) : text
    if (tag.role === 'caption') this.addCaption(text)
    else if (this.rowHidden) this.hiddenRowHasText ||= text !== ''
    else if (!this.cellHidden) this.addCell(tag, cell, text, this.content.held)
    else if (text) this.warn('hidden_cell', HIDDEN_CELL)
  }

  wholeCell(tag: Tag, attributes: Attributes, value: string): boolean {
    const { markup, links, context } = this.setting
    if (markup || links || this.rowHidden || value.length > context.limits.maxCellLength) return false
    if (attributes.any && hidesDigits(value)) return false
    this.readCellAttributes(attributes)
    if (this.cellHidden) return false
    this.addCell(tag, value, value, 'text')
    return true
  }

  endRow(): void {
    this.look?.endRow()
    if (!this.rowHidden) this.rows?.endRow()
    else if (this.hiddenRowHasText) this.warn('hidden_row', HIDDEN_ROW)
  }

  hidesContent(): boolean {
    return false
  }

  /** Adds a nested table's text to the open cell, if that is a record's and the table only arranges its value. */
  takeLines({ look: nested, metadata }: SheetTable): boolean {
    const { look, content } = this
    if (!look || !nested || !this.rows || metadata.caption || this.rowHidden || this.cellHidden) return false
    const lines = this.columns === 1 && isUnderHeader(look) ? linesOfValue(nested) : undefined
    if (!lines?.length) return false
    for (const line of lines.flatMap((each) => each.split('\n'))) {
      content.text.addDecoded(line)
      content.text.separate(LINE_BREAK)
    }
    nested.isInCell = true
    return true
  }

  private addCell(tag: Tag, cell: Cell, text: string, holds: Holding): void {
    const { rows, columns, look } = this
    const isHeaderCell = tag.name === 'th'
    if (look && !look.isLong) look.addCell(text, holds, isHeaderCell || this.inHead)
    if (columns === 1 || !this.overflows || text === '') {
      rows?.addCell(cell, isHeaderCell, columns, this.rowSpan)
      return
    }
    this.setting.survey?.tally.add('text-overflow')
    rows?.addCell(cell, isHeaderCell, 1, this.rowSpan)
    rows?.addCell('', isHeaderCell, columns - 1, this.rowSpan)
  }

  private readCellAttributes(attributes: Attributes): void {
    if (attributes.any) {
      this.cellHidden = this.content.hides(attributes)
      this.columns = columnSpan(attributes.get('colspan'))
      this.rowSpan = rowSpan(attributes.get('rowspan'))
      this.overflows = this.columns > 1 && this.look !== undefined && OVERFLOW.test(attributes.get('style') ?? '')
    } else {
      this.cellHidden = false
      this.columns = this.rowSpan = 1
    }
  }

  private addCaption(text: string): void {
    const { caption } = this.metadata
    if (text) this.metadata.caption = this.limited(caption ? `${caption}\n${detach(text)}` : detach(text))
  }

  private limited(value: string): string {
    const { limits } = this.setting.context
    if (value.length > limits.maxCellLength) throw exceeded(limits, 'maxCellLength')
    return value
  }

  private richCell(text: string): Cell {
    const { setting, content } = this
    const link = this.limited([...new Set(content.links)].join('\n'))
    content.links = []
    if (!setting.markup) return { text: text || link, link }
    const markup = withLineFeeds(this.limited(setting.tokens.source(this.markupStart)).trim())
    if (--setting.keeping === 0) setting.tokens.keepSource(-1)
    // The cell around this one will hold a copy.
    else setting.context.addCells(1, markup)
    return { text: text || link, link, markup }
  }
}
