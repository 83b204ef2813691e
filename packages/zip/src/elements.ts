import { detach, exceeded, type Limits } from '@sheetlift/core'
import { localName, type XmlAttributes, type XmlHandler } from '@sheetlift/plugin-xml/syntax'

/** An attribute under any prefix. */
export function attribute({ names, values, length }: XmlAttributes, name: string): string | undefined {
  for (let index = 0; index < length; index++) if (localName(names[index]) === name) return detach(values[index])
  return undefined
}

/** A handler for a part whose start tags say everything. Names come without their prefixes. */
export function onElements(visit: (name: string, attributes: XmlAttributes, parent?: string) => void): XmlHandler {
  const path: string[] = []
  return {
    open(name, attributes) {
      visit(localName(name), attributes, path.at(-1))
      path.push(localName(name))
    },
    text() {},
    space() {},
    close: () => void path.pop(),
  }
}

/** The base of a handler that gathers a cell's text from several elements. */
export abstract class TextCollector {
  protected collecting = false
  private collected = ''

  constructor(private readonly limits: Limits) {}

  text(text: string): void {
    if (!this.collecting) return
    this.checkRoomFor(text.length)
    this.collected += text
  }

  space(source: string, start: number, end: number): void {
    if (this.collecting) this.text(source.slice(start, end).replace(/\r\n?/g, '\n'))
  }

  protected checkRoomFor(length: number): void {
    if (this.collected.length + length > this.limits.maxCellLength) throw exceeded(this.limits, 'maxCellLength')
  }

  protected takeText(): string {
    const text = this.collected
    this.collected = ''
    return text
  }
}
