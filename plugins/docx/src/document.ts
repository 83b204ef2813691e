import { detach, exceeded, type ReadContext } from '@sheetlift/core'
import { localName, type XmlAttributes, type XmlHandler } from '@sheetlift/plugin-xml/syntax'
import { attribute } from '@sheetlift/zip'
import { Fields } from './fields'
import type { Numbering } from './numbering'
import type { DocxParserOptions } from './options'
import type { Styles } from './styles'
import { characterOf, raised, shownIn } from './symbols'
import { Tables } from './tables'
import { countValue, isOn, textValue } from './values'

interface Paragraph {
  text: string
  style?: string
  list?: string
  level?: number
  /** Its mark is deleted or hidden, so it runs on into the next. */
  runsOn?: boolean
  keepsWithNext?: boolean
  hasPicture?: boolean
}

interface Run {
  style?: string
  font?: string
  isHidden?: boolean
  isRaised?: boolean
}

/** The properties from before a tracked change, and the reading aid above East Asian text. */
const NOT_SHOWN = /Change$|^rt$/
const CHARACTERS = new Map(Object.entries({ tab: '\t', ptab: '\t', br: '\n', cr: '\n', noBreakHyphen: '-' }))
/** What stands before each part of an equation. Without it, a half would read as 12. */
const EQUATION_SIGNS = new Map(Object.entries({ num: '', den: '/', sup: '^', sub: '_', rad: '√' }))
const EMBEDDED = 'The document embeds a file, such as a workbook or a web page. Its tables were left out.'

/** Reads the body of a document as Word shows it once every change is accepted. */
export class DocumentReader implements XmlHandler {
  readonly tables: Tables
  private readonly path: string[] = []
  /** The depth of the element whose content is being passed over. */
  private skippedAt = 0
  private readonly fields = new Fields()
  /** A text box has paragraphs inside a paragraph. */
  private readonly paragraphs: Paragraph[] = []
  private run: Run = {}
  private runOn = ''
  /** For each open content control, whether it only shows its prompt. */
  private readonly prompts: boolean[] = []
  /** For each open set of alternatives, whether one was read. */
  private readonly alternatives: boolean[] = []
  /** Where in its paragraph each open part of an equation starts. */
  private readonly equationParts: number[] = []
  private readonly brackets: { begChr: string; endChr: string }[] = []

  constructor(
    private readonly styles: Styles,
    private readonly numbering: Numbering,
    private readonly options: DocxParserOptions,
    private readonly context: ReadContext,
  ) {
    this.tables = new Tables(options, context)
  }

  open(qualifiedName: string, attributes: XmlAttributes): void {
    const { path } = this
    const name = localName(qualifiedName)
    const parent = path.at(-1)
    path.push(name)
    if (this.skippedAt) return
    if (this.isPassedOver(name, parent)) this.skippedAt = path.length
    else if (parent === 'rPr') this.runProperty(name, attributes)
    else if (parent === 'pPr' || parent === 'numPr') this.paragraphProperty(name, attributes)
    else if (parent === 'tblPr' || parent === 'trPr' || parent === 'tcPr') this.tableProperty(name, attributes)
    else if (parent === 'ffData' || path.at(-3) === 'ffData') this.fields.setting(name, attributes, parent)
    else this.content(name, attributes, parent)
  }

  text(text: string): void {
    if (this.skippedAt || this.path.at(-1) !== 't') return
    const shown = shownIn(this.run.font, text)
    this.fields.sawResult()
    this.write(this.run.isRaised ? raised(shown) : shown)
  }

  space(source: string, start: number, end: number): void {
    if (this.path.at(-1) === 't') this.text(source.slice(start, end))
  }

  close(): void {
    const name = this.path.pop()
    if (this.skippedAt) {
      if (this.path.length < this.skippedAt) this.skippedAt = 0
    } else if (name === 'p') this.endParagraph()
    else if (name === 'tc') this.endCell()
    else if (name === 'tr') this.tables.current?.endRow()
    else if (name === 'tbl') this.tables.end()
    else if (name === 'sdt') this.prompts.pop()
    else if (name === 'AlternateContent') this.alternatives.pop()
    else if (name === 'e' && this.path.at(-1) === 'd') this.write(this.brackets.at(-1)?.endChr ?? '')
    else if (name === 'd') this.brackets.pop()
    else if (name && EQUATION_SIGNS.has(name)) this.endEquationPart(name)
  }

  private isPassedOver(name: string, parent: string | undefined): boolean {
    if (name === 'del' || name === 'moveFrom') return parent !== 'rPr' && parent !== 'trPr'
    if (name === 'tc') return this.tables.current?.row?.isLeftOut === true
    if (parent !== 'AlternateContent') return NOT_SHOWN.test(name)
    // A text box is written twice, for new readers and for old ones.
    const isRead = this.alternatives.pop() === true
    this.alternatives.push(true)
    return isRead
  }

  private content(name: string, attributes: XmlAttributes, parent: string | undefined): void {
    const table = this.tables.current
    switch (name) {
      case 'r':
        this.run = {}
        break
      case 'p':
        this.paragraphs.push({ text: this.runOn })
        this.runOn = ''
        break
      case 'tbl':
        this.addToCell(this.runOn)
        this.runOn = ''
        this.tables.start()
        break
      case 'gridCol':
        // The strict format may give a unit, and such a width is not judged.
        table?.addGridColumn(Number(attribute(attributes, 'w')))
        break
      case 'tr':
        if (table) table.row = { cells: [], indent: 0 }
        break
      case 'tc':
        if (table) table.cell = { text: '', columns: 1 }
        this.fields.reset()
        break
      case 'fldChar':
        this.write(this.fields.mark(attributes))
        break
      case 'sym':
      case 'symEx':
        this.write(shownIn(attribute(attributes, 'font'), characterOf(attribute(attributes, 'char'))))
        break
      case 'sdt':
        this.prompts.push(false)
        break
      case 'showingPlcHdr':
        this.prompts.splice(-1, 1, isOn(attributes))
        break
      case 'AlternateContent':
        this.alternatives.push(false)
        break
      case 'd':
        this.brackets.push({ begChr: '(', endChr: ')' })
        break
      case 'begChr':
      case 'endChr':
        Object.assign(this.brackets.at(-1) ?? {}, { [name]: textValue(attributes) ?? '' })
        break
      case 'chr':
        if (parent === 'naryPr') this.write(textValue(attributes) ?? '')
        break
      case 'e':
        if (parent === 'd') this.write(this.brackets.at(-1)?.begChr ?? '')
        break
      case 'blip':
      case 'imagedata':
      case 'chart':
        for (const paragraph of this.paragraphs) paragraph.hasPicture = true
        break
      case 'altChunk':
      case 'OLEObject':
        if (/^(?:Excel|Word)\./.test(attribute(attributes, 'ProgID') ?? '') || name === 'altChunk') {
          this.context.warn('embedded_file_left_out', EMBEDDED)
        }
        break
      default:
        if (parent === 'r') this.write(CHARACTERS.get(name) ?? '')
        else if (EQUATION_SIGNS.has(name)) this.equationParts.push(this.paragraphs.at(-1)?.text.length ?? 0)
    }
  }

  private runProperty(name: string, attributes: XmlAttributes): void {
    const { run } = this
    const owner = this.path.at(-3)
    const paragraph = this.paragraphs.at(-1)
    if (owner === 'pPr' && paragraph) {
      const isHidden = name === 'vanish' && isOn(attributes) && !this.options.includeHidden
      paragraph.runsOn ||= isHidden || name === 'del' || name === 'moveFrom'
    }
    if (owner !== 'r') return
    if (name === 'vanish') run.isHidden = isOn(attributes)
    else if (name === 'rStyle') run.style = textValue(attributes)
    else if (name === 'rFonts') run.font = attribute(attributes, 'ascii')
    else if (name === 'vertAlign') run.isRaised = textValue(attributes) === 'superscript'
  }

  private paragraphProperty(name: string, attributes: XmlAttributes): void {
    const paragraph = this.paragraphs.at(-1)
    if (!paragraph) return
    if (name === 'pStyle') paragraph.style = textValue(attributes)
    else if (name === 'numId') paragraph.list = textValue(attributes)
    else if (name === 'ilvl') paragraph.level = countValue(attributes)
    else if (name === 'keepNext') paragraph.keepsWithNext = isOn(attributes)
  }

  private tableProperty(name: string, attributes: XmlAttributes): void {
    const table = this.tables.current
    if (table && name === 'tblCaption') table.title = textValue(attributes)
    const { row, cell } = table ?? {}
    if (!row) return
    if (name === 'tblHeader') row.isHeader = isOn(attributes)
    else if (name === 'gridBefore') row.indent = countValue(attributes)
    else if (name === 'del' || name === 'moveFrom') row.isLeftOut = true
    else if (name === 'hidden' && isOn(attributes) && !this.options.includeHidden) {
      row.isLeftOut = true
      this.tables.warnOfHidden()
    }
    if (!cell) return
    if (name === 'gridSpan') cell.columns = Math.max(1, countValue(attributes))
    else if (name === 'cellDel') cell.isDeleted = true
    else if (name === 'cellMerge' && attribute(attributes, 'vMerge') === 'cont') cell.continues = 'down'
    else if (name === 'hMerge' && textValue(attributes) !== 'restart') cell.continues = 'across'
    else if (name === 'vMerge' && textValue(attributes) !== 'restart') cell.continues ??= 'down'
  }

  private write(text: string): void {
    const { run, styles } = this
    const paragraph = this.paragraphs.at(-1)
    if (text === '' || !paragraph || this.fields.isInCode || this.prompts.at(-1)) return
    const isHidden = run.isHidden ?? styles.get(run.style, 'isHidden') ?? styles.get(paragraph.style, 'isHidden')
    if (!isHidden || this.options.includeHidden) paragraph.text = this.checked(paragraph.text + text)
    else if (text.trim() !== '') this.tables.warnOfHidden()
  }

  private endEquationPart(name: string): void {
    const start = this.equationParts.pop()
    const paragraph = this.paragraphs.at(-1)
    const part = paragraph?.text.slice(start)
    if (!paragraph || !part) return
    const enclosed = /^(?:[\d.]+|.)$/u.test(part) ? part : `(${part})`
    paragraph.text = `${paragraph.text.slice(0, start)}${EQUATION_SIGNS.get(name)}${enclosed}`
  }

  private endParagraph(): void {
    const paragraph = this.paragraphs.pop() as Paragraph
    const cell = this.tables.current?.cell
    if (paragraph.runsOn) {
      this.runOn = paragraph.text
      return
    }
    const label = cell?.continues || cell?.isDeleted ? '' : this.numbering.next(paragraph)
    const text = (label === '' ? paragraph.text : `${label} ${paragraph.text}`).trim()
    if (cell) this.addToCell(text)
    else {
      const isCaption = this.styles.get(paragraph.style, 'isCaption') === true
      this.tables.paragraph(isCaption ? detach(text) : text, { ...paragraph, isCaption })
    }
  }

  private addToCell(paragraph: string): void {
    const cell = this.tables.current?.cell
    const text = paragraph.trim()
    if (cell && text !== '') cell.text = this.checked(cell.text === '' ? text : `${cell.text}\n${text}`)
  }

  private endCell(): void {
    const table = this.tables.current
    this.addToCell(this.runOn)
    this.runOn = ''
    if (!table?.cell) return
    const { limits } = this.context
    table.cell.text = detach(table.cell.text)
    if (table.row && table.row.cells.push(table.cell) > limits.maxColumns) throw exceeded(limits, 'maxColumns')
    table.cell = undefined
  }

  private checked(text: string): string {
    if (text.length > this.context.limits.maxCellLength) throw exceeded(this.context.limits, 'maxCellLength')
    return text
  }
}
