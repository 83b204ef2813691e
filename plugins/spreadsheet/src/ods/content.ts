import { exceeded, type ReadContext } from '@sheetlift/core'
import { localName, type XmlAttributes, type XmlHandler } from '@sheetlift/plugin-xml/syntax'
import { attribute, TextCollector } from '@sheetlift/zip'
import { CellValues } from '../cells/cell-values'
import { GENERAL, type NumberFormat } from '../cells/number-format'
import type { ExcelParserOptions } from '../options'
import { SheetBuilder } from '../sheet/sheet-builder'
import { cellValue, countOf, type OdsCell, readCell } from './cell'
import type { OdsStyles } from './styles'

/** LibreOffice's own limit. */
const MOST_COLUMNS = 16_384
/** Their text is not a cell's. */
const NOT_CELL_TEXT = ['annotation', 'ruby-text', 'note', 'frame', 'shapes', 'custom-shape']

/** Reads the sheets of an OpenDocument `content.xml`. */
export class OdsContent extends TextCollector implements XmlHandler {
  readonly sheets: SheetBuilder[] = []
  isSpreadsheet = false
  private readonly path: string[] = []
  private table?: { sheet: SheetBuilder; values: CellValues } = undefined
  private cell?: OdsCell = undefined
  private cellDepth = 0
  private paragraphDepth = 0
  private skippedDepth = 0
  private paragraphs = 0
  private row = 0
  private rowTimes = 1
  private column = 0
  /** The padding formats of the columns, where LibreOffice states a style that most of a column's cells have. */
  private columnFormats: NumberFormat[] = []

  constructor(
    private readonly styles: OdsStyles,
    private readonly options: ExcelParserOptions,
    private readonly context: ReadContext,
  ) {
    super(context.limits)
  }

  open(written: string, attributes: XmlAttributes): void {
    const name = localName(written)
    const depth = this.path.push(name)
    if (this.skippedDepth > 0) return
    if (!this.table) {
      this.styles.open(name, attributes, this.path[depth - 2])
      this.isSpreadsheet ||= name === 'spreadsheet'
      if (name === 'table' && this.path[depth - 2] === 'spreadsheet') this.startSheet(attributes)
    } else if (this.cell) this.openInCell(name, attributes, depth)
    else if (name === 'table-cell' || name === 'covered-table-cell') {
      this.cell = readCell(attributes, this.styles, this.columnFormats[this.column] ?? GENERAL)
      this.cellDepth = depth
      this.paragraphs = 0
    } else if (name === 'table-row') {
      this.rowTimes = countOf(attribute(attributes, 'number-rows-repeated'))
      this.column = 0
    } else if (name === 'table-column') this.addColumns(attributes)
    else if (name === 'shapes') this.skippedDepth = depth
  }

  close(): void {
    const depth = this.path.length
    const name = this.path.pop()
    const { table, cell } = this
    if (!table || (this.skippedDepth > 0 && depth > this.skippedDepth)) return
    if (depth === this.skippedDepth) this.skippedDepth = 0
    else if (depth === this.paragraphDepth) this.paragraphDepth = 0
    else if (cell) {
      if (depth === this.cellDepth) this.endCell(cell, table.sheet, table.values)
    } else if (name === 'table-row') {
      table.sheet.endRow(this.row, this.rowTimes)
      this.row = Math.min(this.row + this.rowTimes, 2 ** 40)
    } else if (name === 'table') this.table = undefined
    this.collecting = this.paragraphDepth > 0
  }

  private startSheet(attributes: XmlAttributes): void {
    const { options, context, sheets } = this
    const name = attribute(attributes, 'name') || `Sheet${sheets.length + 1}`
    this.table = { sheet: new SheetBuilder(name, options, context), values: new CellValues(name, options, context) }
    if (sheets.push(this.table.sheet) > context.limits.maxSheets) throw exceeded(context.limits, 'maxSheets')
    this.row = 0
    this.columnFormats = []
  }

  private addColumns(attributes: XmlAttributes): void {
    const formats = this.columnFormats
    const first = formats.length
    const format = this.styles.formatOf(attribute(attributes, 'default-cell-style-name'))
    formats.length = Math.min(first + countOf(attribute(attributes, 'number-columns-repeated')), MOST_COLUMNS)
    if (format.mask) formats.fill(format, first)
  }

  private openInCell(name: string, attributes: XmlAttributes, depth: number): void {
    if (this.paragraphDepth === 0 && (name === 'p' || name === 'h')) {
      this.paragraphDepth = depth
      this.collecting = true
      if (this.paragraphs++ > 0) this.text('\n')
    } else if (name === 's') {
      const spaces = countOf(attribute(attributes, 'c'))
      this.checkRoomFor(spaces)
      this.context.addCells(spaces >> 6)
      this.text(' '.repeat(spaces))
    } else if (name === 'tab') this.text('\t')
    else if (name === 'line-break') this.text('\n')
    else if (NOT_CELL_TEXT.includes(name)) {
      if (name === 'annotation') this.table?.values.warnOfComment()
      this.skippedDepth = depth
      this.collecting = false
    }
  }

  private endCell(cell: OdsCell, sheet: SheetBuilder, values: CellValues): void {
    const { row: top, column: left } = this
    const { times, rows, columns } = cell
    const value = cellValue(cell, this.takeText(), values)
    this.cell = undefined
    this.column += times
    if (value === '') return
    this.context.addCells(times - 1, value)
    for (let column = left; column < left + times; column++) sheet.set(column, value)
    if (rows === 1 && columns === 1) return
    for (let row = top; row < top + this.rowTimes; row++) {
      sheet.merge({ top: row, left, bottom: row + rows - 1, right: left + columns - 1 })
    }
  }
}
