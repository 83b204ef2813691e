import { detach, excerpt, type ReadContext, type Value } from '@sheetlift/core'
import { LONGEST_FORMULA, linkText, localName, type XmlAttributes, type XmlHandler } from '@sheetlift/plugin-xml/syntax'
import { TextCollector } from '@sheetlift/zip'
import type { CellValues } from '../cells/cell-values'
import { GENERAL, type NumberFormat } from '../cells/number-format'
import { damaged } from '../errors'
import type { SheetBuilder } from '../sheet/sheet-builder'
import { unescapeText } from './strings'

// worksheet > sheetData > row > c > v
const SECTION = 2
const ROW = 3
const CELL = 4
const CELL_PART = 5
/** A shared string that is longer counts as a copy, since a few bytes can repeat it. */
const LONG_STRING = 255

/** The column of `B7`, from 0; -1 without letters. */
function columnOf(reference: string): number {
  let column = 0
  for (let index = 0; index < reference.length; index++) {
    const letter = (reference.charCodeAt(index) | 0x20) - 0x60
    if (letter < 1 || letter > 26) break
    column = column * 26 + letter
  }
  return column - 1
}

/** The row of `B7` or `7`, from 0; `NaN` without digits. */
const rowOf = (reference: string): number => Number(/^[A-Za-z]*([1-9]\d{0,9})$/.exec(reference)?.[1]) - 1

/** Reads one worksheet part into a `SheetBuilder`. */
export class Worksheet extends TextCollector implements XmlHandler {
  private depth = 0
  private inData = false
  private inCell = false
  private inGuide = false
  private row = -1
  private rowIsNumbered = false
  private column = -1
  private type = 'n'
  private format = GENERAL
  private hasFormula = false
  private hasValue = false
  private inFormula = false
  private formula = ''
  private sharedId?: string = undefined
  /** The links that other cells repeat, by their id. */
  private readonly sharedLinks = new Map<string | undefined, string>()

  constructor(
    private readonly sheet: SheetBuilder,
    private readonly values: CellValues,
    private readonly strings: string[],
    private readonly styles: NumberFormat[],
    private readonly context: ReadContext,
  ) {
    super(context.limits)
  }

  open(written: string, attributes: XmlAttributes): void {
    const name = written.length === 1 ? written : localName(written)
    const depth = ++this.depth
    if (this.inCell) this.openInCell(name, attributes, depth)
    else if (depth === SECTION) this.inData = name === 'sheetData'
    else if (!this.inData) {
      if (name === 'mergeCell') this.addMerge(attributes.get('ref') ?? '')
    } else if (depth === CELL && name === 'c') this.startCell(attributes)
    else if (depth === ROW && name === 'row') {
      this.row++
      this.column = -1
      this.numberRow(attributes.get('r') ?? '')
    }
  }

  override text(text: string): void {
    if (!this.inFormula) super.text(text)
    else if (this.formula.length <= LONGEST_FORMULA) this.formula += text
  }

  close(): void {
    const depth = this.depth--
    this.collecting = this.inFormula = false
    if (depth === CELL && this.inCell) {
      this.inCell = false
      this.sheet.set(this.column, this.cellValue(this.takeText()))
    } else if (depth === ROW && this.inData) this.sheet.endRow(this.row)
  }

  private numberRow(reference: string): void {
    const row = rowOf(reference)
    this.rowIsNumbered = row >= 0
    if (this.rowIsNumbered) this.row = row
  }

  private startCell({ names, values, length }: XmlAttributes): void {
    this.inCell = true
    this.column++
    this.type = 'n'
    this.format = GENERAL
    this.hasFormula = false
    this.hasValue = false
    for (let index = 0; index < length; index++) {
      const name = names[index]
      if (name === 'r') {
        const column = columnOf(values[index])
        if (column >= 0) this.column = column
        if (!this.rowIsNumbered) this.numberRow(values[index])
      } else if (name === 't') this.type = values[index]
      else if (name === 's') this.format = this.styles[Number(values[index])] ?? GENERAL
    }
  }

  private openInCell(name: string, attributes: XmlAttributes, depth: number): void {
    if (depth > CELL_PART) {
      if (depth === CELL_PART + 1) this.inGuide = name === 'rPh'
      this.collecting = name === 't' && !this.inGuide
    } else if (name === 'v') {
      // Some writers give a cell both an inline string and a value.
      this.collecting = !this.hasValue
      this.hasValue = true
    } else if (name === 'is') {
      if (this.takeText() !== '' || this.type === 'n' || this.type === 's') this.type = 'inlineStr'
      this.hasValue = true
    } else if (name === 'f') {
      this.hasFormula = this.inFormula = this.collecting = true
      this.formula = ''
      this.sharedId = attributes.get('si')
    }
  }

  private link(stored: string): string | undefined {
    const { formula, sharedId, sharedLinks } = this
    if (sharedId !== undefined && linkText(formula, '')) sharedLinks.set(detach(sharedId), detach(formula))
    return linkText(formula || sharedLinks.get(sharedId), stored)
  }

  private cellValue(text: string): Value {
    const { type, values } = this
    const link = this.hasFormula ? this.link(type === 's' && text ? this.sharedString(text) : text) : undefined
    if (link !== undefined) return unescapeText(link)
    if (text === '') {
      if (this.hasFormula && !(this.hasValue && (type === 'str' || type === 'inlineStr'))) values.warnOfFormula()
      return ''
    }
    if (type === 's') return this.sharedString(text)
    if (type === 'n' || type === '') return values.number(text, this.format)
    if (type === 'b') return values.boolean(!/^\s*(?:0|false)\s*$/i.test(text))
    return type === 'd' ? values.isoDate(text, this.format) : unescapeText(text)
  }

  private sharedString(index: string): string {
    const text = this.strings[Number(index)]
    if (text === undefined) {
      throw damaged(`row ${this.row + 1} of "${excerpt(this.sheet.name)}" refers to a shared string that is missing`)
    }
    if (text.length > LONG_STRING) this.context.addCells(1, text)
    return text
  }

  private addMerge(reference: string): void {
    const [from, to = from] = reference.replaceAll('$', '').split(':')
    const range = { top: rowOf(from), left: columnOf(from), bottom: rowOf(to), right: columnOf(to) }
    if (range.left >= 0 && range.right >= range.left && range.bottom >= range.top) this.sheet.merge(range)
  }
}
