import type { ReadContext } from '@sheetlift/core'
import type { XmlAttributes } from './handler'

/** The values that a DOCTYPE's `ATTLIST` gives to attributes that a tag leaves out. */
export class AttributeDefaults {
  private readonly byElement = new Map<string, Map<string, string>>()

  constructor(private readonly context: ReadContext) {}

  declare(element: string, attribute: string, value: string): void {
    const defaults = this.byElement.get(element) ?? new Map<string, string>()
    if (!defaults.has(attribute)) defaults.set(attribute, value)
    this.byElement.set(element, defaults)
  }

  /** Whether the element has any. They are added as written, still to be decoded. */
  addTo(element: string, attributes: XmlAttributes): boolean {
    const defaults = this.byElement.get(element)
    if (!defaults) return false
    const written = new Set(attributes.names.slice(0, attributes.length))
    for (const [name, value] of defaults) {
      if (written.has(name)) continue
      this.context.addCells(1, value)
      attributes.add(name, value)
    }
    return true
  }
}
