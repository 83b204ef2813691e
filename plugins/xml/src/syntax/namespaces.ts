import { detach, localName } from '@sheetlift/core'
import type { XmlAttributes, XmlHandler } from './handler'

const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance'
const LOWER_X = 0x78
const MOST_CACHED_NAMES = 10_000

/**
 * Takes `xmlns` and `xsi:nil` out of the attributes, and gives each namespace one spelling: the first prefix that it
 * is used under, or none with `strip`.
 */
export class Namespaces implements XmlHandler {
  /** The root element's namespace. */
  rootUri?: string
  private depth = 0
  private readonly uris = new Map<string, string | undefined>()
  /** The bindings to restore, innermost last. */
  private readonly shadowed: { depth: number; prefix: string; uri: string | undefined }[] = []
  private readonly elementPrefixes = new Map<string, string>()
  private readonly attributePrefixes = new Map<string, string>()
  private readonly elementNames = new Map<string, string>()

  constructor(
    private readonly next: XmlHandler,
    private readonly strip = false,
    /** If given, attributes that `strip` would give one name keep their prefixes, and it is told that name. */
    private readonly onClash?: (name: string) => void,
  ) {}

  open(name: string, attributes: XmlAttributes): void {
    this.depth++
    attributes.nil = false
    if (attributes.length > 0) this.resolveAttributes(attributes)
    if (this.depth === 1) this.rootUri = this.uris.get(prefixOf(name))
    this.next.open(this.strip || this.shadowed.length > 0 ? this.elementName(name) : name, attributes)
  }

  text(text: string): void {
    this.next.text(text)
  }

  space(source: string, start: number, end: number): void {
    this.next.space(source, start, end)
  }

  close(): void {
    const { shadowed } = this
    while (shadowed.length > 0 && shadowed[shadowed.length - 1].depth === this.depth) {
      const { prefix, uri } = shadowed[shadowed.length - 1]
      shadowed.pop()
      if (uri === undefined) this.uris.delete(prefix)
      else this.uris.set(prefix, uri)
      this.elementNames.clear()
    }
    this.depth--
    this.next.close()
  }

  private resolveAttributes(attributes: XmlAttributes): void {
    const { names, values, length } = attributes
    let prefixed = false
    for (let index = 0; index < length; index++) {
      const name = names[index]
      if (isDeclaration(name)) this.bind(name.slice(6), values[index])
      prefixed ||= name === 'xmlns' || name.includes(':')
    }
    if (!prefixed) return
    const clashes = this.strip && this.onClash && length > 1 ? this.clashingNames(attributes) : undefined
    attributes.length = 0
    for (let index = 0; index < length; index++) {
      const name = names[index]
      const value = values[index]
      if (isDeclaration(name)) continue
      if (this.isNil(name)) attributes.nil = value.trim() === 'true' || value.trim() === '1'
      else if (clashes?.has(localName(name))) attributes.add(name, value)
      else attributes.add(name.includes(':') ? this.spelling(name, this.attributePrefixes) : name, value)
    }
  }

  private clashingNames({ names, length }: XmlAttributes): Set<string> {
    const seen = new Set<string>()
    const clashes = new Set<string>()
    for (const name of names.slice(0, length)) {
      if (isDeclaration(name) || this.isNil(name)) continue
      const local = localName(name)
      if (seen.has(local)) clashes.add(local)
      seen.add(local)
    }
    for (const name of clashes) this.onClash?.(name)
    return clashes
  }

  private isNil(name: string): boolean {
    return name.endsWith(':nil') && (name === 'xsi:nil' || this.uris.get(prefixOf(name)) === SCHEMA_INSTANCE)
  }

  private bind(prefix: string, uri: string): void {
    if (this.uris.get(prefix) === uri) return
    this.shadowed.push({ depth: this.depth, prefix, uri: this.uris.get(prefix) })
    this.uris.set(prefix, uri)
    this.elementNames.clear()
  }

  private elementName(written: string): string {
    let name = this.elementNames.get(written)
    if (name === undefined) {
      name = this.spelling(written, this.elementPrefixes)
      if (this.elementNames.size < MOST_CACHED_NAMES) this.elementNames.set(written, name)
    }
    return name
  }

  private spelling(name: string, firstPrefixes: Map<string, string>): string {
    if (this.strip) return localName(name) || name
    const prefix = prefixOf(name)
    const uri = this.uris.get(prefix)
    if (!uri) return name
    const first = firstPrefixes.get(uri)
    if (first === undefined && firstPrefixes.size < MOST_CACHED_NAMES) firstPrefixes.set(detach(uri), prefix)
    if (first === undefined || first === prefix) return name
    return first === '' ? localName(name) : `${first}:${localName(name)}`
  }
}

const isDeclaration = (name: string): boolean =>
  name.charCodeAt(0) === LOWER_X && (name === 'xmlns' || name.startsWith('xmlns:'))

const prefixOf = (name: string): string => name.slice(0, Math.max(0, name.indexOf(':')))
