import { exceeded, type Limits } from '../limits'
import { type Attributes, TreeHandler } from './events'
import type { TreeOptions } from './options'
import { type Column, pickRecords, Slot, Slots } from './slots'

/** An open element. */
class Frame {
  slot!: Slot
  id = 0
  text = ''
  /** Stretches of text that children part. */
  textRuns = 0
  textFirst = false
  afterChild = false
  /** Its children went to another sheet, so it is no empty field. */
  isWrapper = false
  hasChildren = false
  nil = false
  valuesStart = 0
  piecesStart = 0
  attributesStart = 0
}

const INLINE_MARKUP = /^(?:a|b|br|code|em|i|small|span|strong|sub|sup|u)$/
/** Marks a block's edge until the sentence is whole. XML does not allow this character. */
const BLOCK_EDGE = '\uffff'
const EDGE_BETWEEN_WORDS = /(?<=[^\s\uffff])\uffff+(?=[^\s\uffff])/g

/** Turns each element that it is handed, with all in it, into a row. */
export class MarkupFlattener extends TreeHandler {
  readonly columns: Column[] = []
  readonly values: string[] = []
  length = 0
  private depth = 0
  private readonly frames: Frame[] = []
  private readonly slots: Slots
  private readonly root: Slot
  private elementCount = 0
  private hasSentence = false
  /** The depth of the open element that is known to be a sentence, or 0. What is in it makes no columns. */
  private sentenceDepth = 0
  private attributeLeftOut = false
  /** Every piece of text so far, for an element that turns out to have mixed content. */
  private readonly pieces: string[] = []
  private pieceCount = 0
  /** Attributes wait here, because their columns follow those of the element's children. */
  private readonly waitingColumns: Column[] = []
  private readonly waitingValues: string[] = []
  private waitingCount = 0

  /** An enclosing element's keys start with its name; a record's do not. */
  constructor(
    name: string,
    private readonly role: 'record' | 'enclosing',
    private readonly options: TreeOptions,
    private readonly limits: Limits,
    private readonly onMarkupLeftOut: () => void,
    private readonly onRow: (row: MarkupFlattener) => void,
  ) {
    super()
    this.slots = new Slots(options, limits)
    this.root = new Slot(role === 'record' ? '' : name, name)
  }

  override open(name: string, attributes: Attributes): void {
    const { keyAttribute } = this.options
    const key = this.depth > 0 && keyAttribute !== undefined ? attributes.get(keyAttribute)?.trim() : undefined
    if (this.depth === 0) this.length = this.pieceCount = 0
    const slot = this.depth === 0 ? this.root : this.slotFor(key || name)
    if (slot.isBlock) this.pieces[this.pieceCount++] = BLOCK_EDGE
    if (this.depth === this.frames.length) this.frames.push(new Frame())
    const frame = this.frames[this.depth++]
    frame.slot = slot
    frame.id = this.elementCount++
    frame.text = ''
    frame.textRuns = 0
    frame.hasChildren = frame.afterChild = frame.isWrapper = false
    frame.nil = attributes.nil
    frame.valuesStart = this.length
    frame.piecesStart = this.pieceCount
    frame.attributesStart = this.waitingCount
    for (let index = 0; index < attributes.length; index++) {
      if (key && attributes.names[index] === keyAttribute) continue
      this.waitingColumns[this.waitingCount] = this.slots.attribute(slot, attributes.names[index])
      this.waitingValues[this.waitingCount++] = attributes.values[index]
    }
  }

  override divert(): void {
    if (this.depth > 1 && this.role === 'record') this.frames[this.depth - 1].isWrapper = true
  }

  override text(text: string): void {
    const frame = this.frames[this.depth - 1]
    if ((frame.textRuns === 0 || frame.afterChild) && (!frame.hasChildren || text.trim() !== '')) {
      if (frame.textRuns++ === 0) frame.textFirst = !frame.hasChildren
      frame.afterChild = false
    }
    frame.text = frame.text === '' ? text : frame.text + text
    if (frame.text.length > this.limits.maxCellLength) throw exceeded(this.limits, 'maxCellLength')
    if (this.depth > 1 || this.role === 'record') this.pieces[this.pieceCount++] = text
  }

  override space(source: string, start: number, end: number): void {
    if (this.depth === 1 && this.role === 'enclosing') return
    const frame = this.frames[this.depth - 1]
    // Before any text this is nearly always indentation, which is not worth a string.
    const space = frame.text === '' ? ' ' : source.slice(start, end).replace(/\r\n?/g, '\n')
    if (frame.text !== '') frame.text += space
    this.pieces[this.pieceCount++] = space
  }

  override close(): void {
    const frame = this.frames[--this.depth]
    if (this.depth < this.sentenceDepth) this.sentenceDepth = 0
    const { slot, attributesStart } = frame
    const text = frame.text === '' ? '' : frame.text.trim()
    if (!frame.hasChildren) {
      if (slot.name === 'br' && text === '') this.pieces[this.pieceCount++] = '\n'
      const isEmpty = this.waitingCount === attributesStart && (this.depth > 0 || this.role === 'record')
      if (text !== '' || frame.nil || (isEmpty && !frame.isWrapper)) this.add(slot.text, text)
    } else if (text !== '') {
      this.closeMixed(frame, text)
    }
    for (let index = attributesStart; index < this.waitingCount; index++) {
      this.add(this.waitingColumns[index], this.waitingValues[index])
    }
    if (slot.isBlock) this.pieces[this.pieceCount++] = BLOCK_EDGE
    this.waitingCount = attributesStart
    slot.start = frame.valuesStart
    slot.end = this.length
    if (this.depth > 0) return
    if (this.hasSentence) this.trimSentences()
    this.onRow(this)
  }

  private trimSentences(): void {
    this.hasSentence = false
    for (let index = 0; index < this.length; index++) {
      if (this.columns[index].attribute !== undefined) continue
      const value = this.values[index]
      const hasBlocks = value.includes(BLOCK_EDGE)
      this.values[index] = (
        hasBlocks ? value.replace(EDGE_BETWEEN_WORDS, '\n').replaceAll(BLOCK_EDGE, '') : value
      ).trim()
    }
  }

  private slotFor(name: string): Slot {
    const parent = this.frames[this.depth - 1]
    if (parent.textRuns > 0 && !parent.hasChildren && parent.text.trim() === '') parent.textRuns = 0
    const isSentence = this.depth > 1 ? parent.textRuns > 0 : parent.textRuns > 1 && this.role === 'record'
    if (isSentence) this.sentenceDepth ||= this.depth
    parent.hasChildren = parent.afterChild = true
    const slot = this.slots.child(parent.slot, name)
    if (this.sentenceDepth > 0) return slot
    const earlier = this.slots.occur(slot, parent.id)
    const { repeated = 'numbered' } = this.options
    if (earlier === 0 || repeated === 'join') return slot
    if (repeated === 'numbered') return this.slots.repeat(slot, earlier - 1)
    if (earlier === 1) {
      const first = this.slots.repeat(slot, 0)
      for (let index = slot.start; index < slot.end; index++) {
        this.columns[index] = this.slots.moved(this.columns[index], slot, first)
      }
    }
    return this.slots.repeat(slot, earlier)
  }

  private closeMixed(frame: Frame, ownText: string): void {
    const inside = this.columns.slice(frame.valuesStart, this.length)
    // A record's fields stay columns, unless they are only the markup of a sentence.
    const isSentence =
      this.depth > 0 ||
      (this.role === 'record' && (frame.textRuns > 1 || inside.every(({ slot }) => INLINE_MARKUP.test(slot.name))))
    if (!isSentence) {
      const at = frame.textFirst ? 0 : this.length
      this.columns.splice(at, 0, frame.slot.text)
      this.values.splice(at, 0, ownText)
      this.length++
      this.columns.length = this.values.length = this.length
      return
    }
    if (this.attributeLeftOut || inside.some(({ attribute }) => attribute !== undefined)) this.onMarkupLeftOut()
    this.attributeLeftOut = false
    for (const column of inside) column.absorbed = true
    // Concatenation copies nothing, and trimming waits for the record's end, so nested mixed content stays linear.
    let sentence = ''
    for (let index = frame.piecesStart; index < this.pieceCount; index++) sentence += this.pieces[index]
    if (sentence.length > this.limits.maxCellLength) throw exceeded(this.limits, 'maxCellLength')
    this.pieceCount = frame.piecesStart
    this.pieces[this.pieceCount++] = sentence
    this.length = frame.valuesStart
    this.add(frame.slot.text, sentence)
    this.hasSentence = true
  }

  private add(column: Column, value: string): void {
    if (this.sentenceDepth > 0) {
      if (this.pieceCount > this.limits.maxCellLength) throw exceeded(this.limits, 'maxCellLength')
      column.absorbed = true
      this.attributeLeftOut ||= column.attribute !== undefined
      return
    }
    if (this.length >= this.limits.maxColumns && this.options.repeated !== 'join') {
      throw exceeded(this.limits, 'maxColumns', pickRecords(this.options))
    }
    this.columns[this.length] = column
    this.values[this.length++] = value
  }
}
