import {
  BLOCKS,
  childrenNamed,
  collapseSpaces,
  type HtmlParent,
  holdsTable,
  PREFORMATTED,
  visibleChildren,
} from './parse'

/** A line for each block, and a tab between cells. */
export function visibleText(page: HtmlParent): string {
  const lines = new Lines()
  lines.addChildren(page, false)
  return lines.finish().join('\n')
}

class Lines {
  private readonly done: string[] = []
  private line = ''
  private spaceIsDue = false

  addChildren(parent: HtmlParent, keepSpaces: boolean): void {
    for (const child of visibleChildren(parent)) {
      if (typeof child === 'string') this.addText(child, keepSpaces)
      else if (child.tagName === 'br') this.endLine(true)
      else if (child.tagName === 'tr' && !holdsTable(child)) this.addRow(child)
      else {
        const isBlock = BLOCKS.has(child.tagName) || child.tagName === 'td' || child.tagName === 'th'
        if (isBlock) this.endLine()
        this.addChildren(child, keepSpaces || PREFORMATTED.has(child.tagName))
        if (isBlock) this.endLine()
      }
    }
  }

  finish(): string[] {
    this.endLine()
    while (this.done.at(-1) === '') this.done.pop()
    return this.done
  }

  private addRow(row: HtmlParent): void {
    this.endLine()
    const cells = childrenNamed(row, 'td', 'th').map((cell) => {
      const lines = new Lines()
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
        this.line += part
      }
      return
    }
    const spaced = collapseSpaces(text)
    const words = spaced.replace(/^ | $/g, '')
    if (words) this.line += this.line && (this.spaceIsDue || spaced.startsWith(' ')) ? ` ${words}` : words
    this.spaceIsDue = spaced.endsWith(' ')
  }

  private endLine(evenIfBlank = false): void {
    if (this.line.trim()) this.done.push(this.line)
    else if (evenIfBlank && this.done.length > 0) this.done.push('')
    this.line = ''
  }
}
