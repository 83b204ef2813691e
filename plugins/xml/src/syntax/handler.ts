/** A start tag's attributes, decoded. The object is reused for the next tag. */
export class XmlAttributes {
  length = 0
  readonly names: string[] = []
  readonly values: string[] = []
  /** `xsi:nil="true"`, once namespaces are resolved. */
  nil = false

  get(name: string): string | undefined {
    for (let index = 0; index < this.length; index++) if (this.names[index] === name) return this.values[index]
    return undefined
  }

  add(name: string, value: string): void {
    this.names[this.length] = name
    this.values[this.length++] = value
  }
}

/** Receives a well-formed document. Text between two pieces of markup arrives whole. */
export interface XmlHandler {
  open(name: string, attributes: XmlAttributes): void
  /** Decoded text or CDATA. */
  text(text: string): void
  /** Text that is only white space, as indexes because most handlers ignore it. */
  space(source: string, start: number, end: number): void
  close(): void
}
