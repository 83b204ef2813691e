import { detach } from '@sheetlift/core'
import { localName, type XmlHandler } from '@sheetlift/plugin-xml/syntax'
import { TextCollector } from '@sheetlift/zip'

/** Office writes a character that XML cannot hold as `_x000D_`. */
export function unescapeText(text: string): string {
  if (!text.includes('_x')) return detach(text)
  return detach(text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16))))
}

/** The table of strings that cells refer to by index. Runs are joined, and phonetic guides left out. */
export class SharedStrings extends TextCollector implements XmlHandler {
  readonly strings: string[] = []
  private depth = 0
  private inItem = false
  private inGuide = false

  open(written: string): void {
    const name = localName(written)
    if (++this.depth === 2) this.inItem = name === 'si'
    else if (this.depth === 3) this.inGuide = name === 'rPh'
    this.collecting = name === 't' && this.inItem && !this.inGuide
  }

  close(): void {
    this.collecting = false
    if (this.depth-- === 2 && this.inItem) this.strings.push(unescapeText(this.takeText()))
  }
}
