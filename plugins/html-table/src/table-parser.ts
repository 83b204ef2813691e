import { detach, exceeded, type Message, type ReadContext, type SheetMetadata, type SpanOptions } from '@sheetlift/core'
import type { Attributes } from './attributes'
import { contentTags } from './cell-content'
import { LINE_BREAK } from './cell-text'
import { CharCodes } from './char-codes'
import { holdsEnteredValue } from './controls'
import { OpenElements } from './open-elements'
import { FlattenedTable, SheetTable, type SheetTableSetting, type TableParts } from './open-table'
import { AriaGrid } from './rules/aria-grid'
import { showsText, TableShape } from './rules/deep-nesting'
import type { PageSurvey } from './rules/page-survey'
import { TableLook } from './rules/table-look'
import type { FoundTable, TableHint, TableTarget } from './table-model'
import { TableRows } from './table-rows'
import type { Tag } from './tags'
import type { TokenHandler } from './token-handler'
import type { HtmlTokens } from './tokens'

export interface TableParserOptions {
  maxDepth: number
  includeHidden: boolean
  links: boolean
  markup: boolean
  spans: SpanOptions
  /** By table number. The parser adds to it when the file has to be read again. */
  hints: Map<number, TableHint>
  /** Where a table's rows go, or nothing to pass it over. */
  target(table: FoundTable): TableTarget | undefined
  /** With one, the tidy rules act. */
  survey?: PageSurvey
}

/** An open table. `…At` is a part's index among the open elements. */
interface TableState {
  parts: TableParts
  outer?: TableState
  /** 0 for a table made of roles, which no `maxDepth` counts. */
  depth: number
  shape: TableShape
  /** 0 when it is flattened. */
  number: number
  at: number
  /** The hidden element around the table, which does not hide the table's own sheet. */
  outerHiddenAt: number
  section?: Tag
  sectionAt: number
  inRow: boolean
  rowAt: number
  /** The open cell or caption. */
  cell?: Tag
  cellAt: number
}

/** The standard's table insertion modes, which decide where each cell, row and table starts and ends. */
export class TableParser implements TokenHandler {
  /** The tables that have a number, without those that a tidy rule adds. */
  tableCount = 0
  private readonly open = new OpenElements()
  private readonly setting: SheetTableSetting
  private readonly tbody: Tag
  private readonly tr: Tag
  private table?: TableState
  private readonly aria?: AriaGrid
  private ordinal = 0
  private templateDepth = 0
  private inNoscript = false
  private strayTextEnd = -1

  constructor(
    private readonly tokens: HtmlTokens,
    private readonly context: ReadContext,
    private readonly options: TableParserOptions,
  ) {
    const { includeHidden, links, markup, survey } = options
    const { tags, xhtml } = tokens
    const { open } = this
    this.setting = {
      context,
      tokens,
      open,
      tags: contentTags(tags),
      includeHidden,
      links,
      markup,
      xhtml,
      survey,
      keeping: 0,
    }
    this.aria = survey && new AriaGrid(tags)
    this.tbody = tags.named('tbody')
    this.tr = tags.named('tr')
  }

  get inTable(): boolean {
    return this.table !== undefined
  }

  text(text: string, start: number, end: number): void {
    const { table } = this
    const { survey } = this.options
    if (this.templateDepth > 0) return
    const textMatters = survey && (survey.lastTable !== undefined || table?.shape.hasRecords === false)
    if (textMatters && !this.open.hidden && showsText(text, start, end)) this.noticeText()
    if (!table) return
    if (table.cell) table.parts.content.characters(text, start, end)
    else this.textInTable(table, text, start, end)
  }

  rawText(tag: Tag | undefined, text: string): void {
    const { table } = this
    if (tag?.name === 'style') this.options.survey?.classes.add(text)
    if (!table || this.templateDepth > 0) return
    if (table.cell) table.parts.content.rawText(tag, text)
    else if ((!tag || tag.name === 'textarea') && text.trim()) this.warnOfStrayContent(table)
  }

  swallowedText(): void {
    if (this.templateDepth === 0) this.table?.parts.content.warnOfSwallowedText()
  }

  startTag(tag: Tag, attributes: Attributes): void {
    if (tag.role === 'template' && !(attributes.selfClosing && this.tokens.xhtml)) this.templateDepth++
    if (this.templateDepth > 0) return
    if (tag.name === 'style' && !this.inNoscript) this.options.survey?.classes.startSheet(attributes)
    else if (tag.name === 'noscript') this.inNoscript = true
    if (!this.aria || this.table?.depth) this.place(tag, attributes)
    else this.startTagAmongRoles(this.aria, tag, attributes)
  }

  private startTagAmongRoles(aria: AriaGrid, written: Tag, attributes: Attributes): void {
    const meant = aria.start(written, attributes)
    const hasRole = meant !== written
    if (hasRole && meant.role === 'table') {
      if (this.table) this.closeTable(this.table)
      this.options.survey?.startTagInBody(written, attributes)
      return
    }
    // It starts with its first row, since many an element with the role only wraps a real table.
    if (hasRole && meant.role === 'row' && !this.table)
      this.startTable(this.tokens.tags.named('table'), aria.attributes, true)
    this.place(meant, attributes)
  }

  private place(tag: Tag, attributes: Attributes): void {
    const { table } = this
    if (!table) this.startTagInBody(tag, attributes)
    else if (table.cell) this.startTagInCell(table, tag, attributes)
    else if (table.inRow) this.startTagInRow(table, tag, attributes)
    else this.startTagInTable(table, tag, attributes)
  }

  endTag(tag: Tag): void {
    const { table, aria } = this
    if (tag.name === 'style') this.options.survey?.classes.endSheet()
    else if (tag.name === 'noscript') this.inNoscript = false
    if (this.templateDepth > 0) this.endTagInTemplate(tag)
    else {
      const meant = aria && !table?.depth ? aria.end(tag) : tag
      if (table) this.endTagInTable(table, meant)
      if (!table || (meant !== tag && !this.table)) this.options.survey?.endTagInBody(tag)
    }
  }

  wholeCell(tag: Tag, attributes: Attributes, value: string): boolean {
    const { table } = this
    if (!table?.inRow || table.cell || this.templateDepth > 0) return false
    if (!table.parts.wholeCell(tag, attributes, value)) return false
    if (value !== '' && !table.shape.hasRecords) {
      table.shape.startCell()
      this.noticeText()
    }
    return true
  }

  endOfFile(unclosed: string | undefined, offset: number): void {
    if (unclosed) {
      this.context.warn('unclosed_markup', `A ${unclosed} is never closed, so nothing after it was read.`, { offset })
    }
    while (this.table) {
      const { parts } = this.table
      if (parts instanceof SheetTable)
        parts.warn('unclosed_table', 'The file ends inside the table. It may be cut short.')
      this.closeTable(this.table)
    }
  }

  private noticeText(): void {
    const { survey } = this.options
    if (survey) survey.lastTable = undefined
    if (this.table?.inRow) this.table.shape.fill()
  }

  private startTagInBody(tag: Tag, attributes: Attributes): void {
    if (tag.role === 'table') {
      this.startTable(tag, attributes)
      return
    }
    this.tokens.prefixes.declare(attributes)
    this.options.survey?.startTagInBody(tag, attributes)
    if (tag.role === 'cell') {
      const message = 'A cell that stands in no table was left out. Look for a missing <table> or an early </table>.'
      this.context.warn('cell_outside_table', message, { offset: this.tokens.offset })
    } else if (tag.prefix && /:t[dh]$/.test(tag.name)) {
      const message = `A cell written as <${tag.name}> was left out, because its prefix is not bound to XHTML's namespace.`
      this.context.warn('prefixed_cell', message, { offset: this.tokens.offset })
    } else if (tag.name === 'frameset') {
      const message = 'The page shows other files in frames, as a workbook saved as a web page does. Use those files.'
      this.context.warn('frames_not_read', message, { offset: this.tokens.offset })
    }
  }

  /** Also the "in caption" mode. */
  private startTagInCell(table: TableState, tag: Tag, attributes: Attributes): void {
    if (tag.role === 'table') this.startTable(tag, attributes)
    else if (tag.isTablePart) {
      this.closeCell(table)
      this.place(tag, attributes)
    } else table.parts.content.startTag(tag, attributes)
  }

  private startTagInRow(table: TableState, tag: Tag, attributes: Attributes): void {
    if (tag.role === 'cell') this.openCell(table, tag, attributes)
    else {
      if (tag.isTablePart) this.closeRow(table)
      this.startTagInTable(table, tag, attributes)
    }
  }

  /** Also the "in table body" mode. */
  private startTagInTable(table: TableState, tag: Tag, attributes: Attributes): void {
    switch (tag.role) {
      case 'cell':
        this.openRow(table)
        this.openCell(table, tag, attributes)
        break
      case 'row':
        this.openRow(table, attributes)
        break
      case 'section':
      case 'caption':
      case 'column':
        this.closeSection(table)
        if (tag.role === 'section') this.openSection(table, tag, attributes)
        if (tag.role === 'caption') this.openCell(table, tag, attributes)
        break
      case 'table':
        this.closeTable(table)
        this.startTable(tag, attributes)
        break
      default:
        if (tag.name === 'input' && holdsEnteredValue(attributes)) this.warnOfStrayContent(table)
    }
  }

  private endTagInTemplate(tag: Tag): void {
    if (tag.role === 'template') this.templateDepth--
  }

  /** The end tag of a part that is not open is ignored. */
  private endTagInTable(table: TableState, tag: Tag): void {
    if (tag === table.cell) this.closeCell(table)
    else if (tag.role === 'row' && table.inRow) this.closeRow(table)
    else if (tag === table.section) this.closeSection(table)
    else if (tag.role === 'table') this.closeTable(table)
    else if (table.cell && !tag.isTablePart) table.parts.content.endTag(tag)
  }

  /** A browser moves text that is in no cell to just before the table. */
  private textInTable(table: TableState, text: string, start: number, end: number): void {
    const { outer, parts } = table
    let first = start
    while (first < end && text.charCodeAt(first) <= CharCodes.Space) first++
    const continues = this.tokens.offset === this.strayTextEnd
    if (first === end && !continues) return
    this.strayTextEnd = this.tokens.offset + end - start
    if (outer) outer.parts.content.text.add(text, start, end)
    else if (!continues && parts instanceof SheetTable) {
      const written = parts.content.text.decode(text.slice(first, end)).trim()
      if (written) this.warnOfStrayContent(table)
      else this.strayTextEnd = -1
    }
  }

  private warnOfStrayContent({ parts }: TableState): void {
    parts.content.warn('text_outside_cells', 'Text that stands in the table but in no cell was left out.')
  }

  private startTable(tag: Tag, attributes: Attributes, ofRoles = false): void {
    const { survey, maxDepth } = this.options
    const { open, context, table: outer } = this
    // A prefixed tag may have shown the file to be XHTML.
    this.setting.xhtml = this.tokens.xhtml
    const depth = ofRoles ? 0 : (outer?.depth ?? 0) + 1
    if (depth > context.limits.maxNesting) throw exceeded(context.limits, 'maxNesting')
    if (outer && !open.hidden) outer.parts.content.text.separate(LINE_BREAK)
    const ordinal = ++this.ordinal
    const isAdded = ofRoles || survey?.lifted.has(ordinal)
    const flattened = outer !== undefined && depth > maxDepth && !isAdded
    const number = flattened ? 0 : survey && isAdded ? survey.numberAddedTable(this.tableCount) : ++this.tableCount
    const parts = flattened
      ? new FlattenedTable(outer.parts.content, this.setting)
      : this.sheetTable(number, attributes)
    const outerHiddenAt = flattened ? open.hiddenAt : open.reveal()
    const at = open.length
    this.table = {
      parts,
      outer,
      depth,
      shape: new TableShape(ordinal, outer?.shape, flattened),
      number,
      at,
      outerHiddenAt,
      section: undefined,
      sectionAt: 0,
      inRow: false,
      rowAt: 0,
      cell: undefined,
      cellAt: 0,
    }
    open.push(tag, parts.hidesContent(attributes))
    if (attributes.selfClosing && this.tokens.xhtml) this.closeTable(this.table)
  }

  private lookOf(attributes: Attributes): TableLook | undefined {
    const { survey, includeHidden } = this.options
    if (!survey) return undefined
    survey.startTable()
    const around = this.table?.parts instanceof SheetTable ? this.table.parts.look : undefined
    if (around) around.holdsTables = true
    const isHidden = around?.isHidden || this.open.hidden || survey.inHiddenElement || survey.hides(attributes)
    const role = attributes.get('role')
    return new TableLook(
      isHidden && !includeHidden,
      role === 'presentation' || role === 'none',
      !attributes.any && !this.table,
      survey.lastTable,
    )
  }

  private sheetTable(number: number, attributes: Attributes): SheetTable {
    const { context, tokens, options } = this
    const look = this.lookOf(attributes)
    const id = attributes.get('id')
    const target = options.target({ number, id, look, classes: attributes.get('class')?.split(/\s+/) ?? [] })
    const rows = target && new TableRows(target, context, options.spans, options.hints.get(number), look !== undefined)
    const metadata: SheetMetadata = id ? { id: detach(id) } : {}
    const warn = (code: string, message: Message): void => {
      if (target) context.warn(code, message, { sheet: target.name, offset: tokens.offset })
    }
    const end = (): void => {
      const hint = rows?.end()
      if (hint) options.hints.set(number, hint)
      target?.end(metadata)
    }
    return new SheetTable(this.setting, rows, metadata, warn, end, look)
  }

  private openSection(table: TableState, tag: Tag, attributes?: Attributes): void {
    table.section = tag
    table.sectionAt = this.open.length
    table.parts.startSection(tag, attributes)
    this.open.push(tag, table.parts.hidesContent(attributes))
  }

  private openRow(table: TableState, attributes?: Attributes): void {
    if (!table.section) this.openSection(table, this.tbody)
    table.inRow = true
    table.shape.startRow()
    table.rowAt = this.open.length
    table.parts.startRow(attributes)
    this.open.push(this.tr, table.parts.hidesContent(attributes))
  }

  private openCell(table: TableState, tag: Tag, attributes: Attributes): void {
    table.cell = tag
    table.shape.startCell()
    table.cellAt = this.open.length
    table.parts.startCell(tag, attributes)
    this.open.push(tag, table.parts.hidesContent(attributes))
  }

  private closeCell(table: TableState): void {
    const { cell } = table
    if (!cell) return
    table.cell = undefined
    this.open.closeFrom(table.cellAt)
    table.parts.endCell(cell)
    if (cell.role === 'caption' && table.parts instanceof FlattenedTable) table.parts.endRow()
  }

  private closeRow(table: TableState): void {
    this.closeCell(table)
    if (!table.inRow) return
    table.inRow = false
    this.open.closeFrom(table.rowAt)
    table.parts.endRow()
  }

  private closeSection(table: TableState): void {
    this.closeRow(table)
    if (table.section) this.open.closeFrom(table.sectionAt)
    table.section = undefined
  }

  private closeTable(table: TableState): void {
    this.closeSection(table)
    this.open.closeFrom(table.at)
    this.open.hiddenAt = table.outerHiddenAt
    this.table = table.outer
    this.keepInCell(table)
    table.parts.end()
    if (this.options.survey && table.shape.hasText) this.surveyClosed(table, this.options.survey)
  }

  private keepInCell({ parts, outer }: TableState): void {
    const { survey, links } = this.options
    // A given depth says which tables are sheets, and only a sheet has columns of links.
    if (!survey?.wrappersAreFree || links || !(parts instanceof SheetTable && outer?.parts instanceof SheetTable))
      return
    if (outer.cell?.role === 'cell' && outer.parts.takeLines(parts)) survey.tally.add('cell-tables')
  }

  private surveyClosed({ shape, outer, depth, number }: TableState, survey: PageSurvey): void {
    outer?.shape.fill()
    if (shape.flattened) {
      if (shape.isGrid) survey.flattenGrid(shape, this.tokens.offset)
      return
    }
    survey.lastTable ??= number
    if (depth === 0) survey.tally.add('aria-grid')
    else if (depth > this.options.maxDepth && shape.isGrid) survey.tally.add('deep-nesting')
  }
}
