import { effectOf, shiftedText } from './effects'
import {
  BLOCKS,
  childrenNamed,
  collapseSpaces,
  type HtmlElement,
  type HtmlParent,
  holdsLines,
  holdsTable,
  PREFORMATTED,
  tickBox,
  visibleChildren,
} from './elements'

/** A line for each block, and a tab between cells. */
export function visibleText(page: HtmlParent): string {
  const lines = new Lines()
  lines.addChildren(page, false)
  return lines.finish().join('\n')
}

const STRIKE = '~~'

class Lines {
  private readonly done: string[] = []
  private line = ''
  private spaceIsDue = false
  private strikeIsOpen = false

  constructor(private isStruck = false) {}

  addChildren(parent: HtmlParent, keepSpaces: boolean): void {
    for (const child of visibleChildren(parent)) {
      if (typeof child === 'string') this.addText(child, keepSpaces)
      else this.addElement(child, keepSpaces)
    }
  }

  private addElement(element: HtmlElement, keepSpaces: boolean): void {
    const tag = element.tagName
    const effect = effectOf(element)
    const box = tickBox(element)
    const wasStruck = this.isStruck
    this.isStruck ||= effect === 'del'
    if (tag === 'br') this.endLine(true)
    else if (box) this.addText(` ${box} `, false)
    else if (tag === 'tr' && !holdsTable(element)) this.addRow(element)
    else if (effect === 'sup' || effect === 'sub') this.addShifted(element, effect, keepSpaces)
    else {
      const isBlock = BLOCKS.has(tag) || tag === 'td' || tag === 'th'
      if (isBlock) this.endLine()
      this.addChildren(element, keepSpaces || PREFORMATTED.has(tag))
      if (isBlock) this.endLine()
    }
    this.isStruck = wasStruck
  }

  private addShifted(element: HtmlElement, effect: 'sup' | 'sub', keepSpaces: boolean): void {
    if (holdsLines(element)) {
      this.addText(' ', false)
      this.addChildren(element, keepSpaces)
      return
    }
    const inner = new Lines()
    inner.addChildren(element, true)
    const text = inner.done.concat(inner.closedLine()).join(' ')
    const words = text.trim()
    this.addText(
      text.replace(words, () => shiftedText(collapseSpaces(words), effect)),
      keepSpaces,
    )
  }

  finish(): string[] {
    this.endLine()
    while (this.done.at(-1) === '') this.done.pop()
    return this.done
  }

  private addRow(row: HtmlParent): void {
    this.endLine()
    const cells = childrenNamed(row, 'td', 'th').map((cell) => {
      const lines = new Lines(this.isStruck || effectOf(cell) === 'del')
      lines.addChildren(cell, false)
      return collapseSpaces(lines.finish().join(' ')).trim()
    })
    this.line = cells.join('\t')
    this.endLine()
  }

  private addText(text: string, keepSpaces: boolean): void {
    if (keepSpaces) {
      for (const [index, part] of text.split('\n').entries()) {
        if (index > 0) this.endLine(true)
        this.addWords('', part)
      }
      return
    }
    const spaced = collapseSpaces(text)
    const words = spaced.replace(/^ | $/g, '')
    this.addWords(this.line && (this.spaceIsDue || spaced.startsWith(' ')) ? ' ' : '', words)
    this.spaceIsDue = spaced.endsWith(' ')
  }

  private addWords(space: string, words: string): void {
    if (!words) return
    if (this.isStruck) this.line += space + (this.strikeIsOpen ? '' : STRIKE) + words
    else this.line = this.closedLine() + space + words
    this.strikeIsOpen = this.isStruck
  }

  private closedLine(): string {
    return this.strikeIsOpen ? this.line + STRIKE : this.line
  }

  private endLine(evenIfBlank = false): void {
    if (this.line.trim()) this.done.push(this.closedLine())
    else if (evenIfBlank && this.done.length > 0) this.done.push('')
    this.line = ''
    this.strikeIsOpen = false
  }
}
