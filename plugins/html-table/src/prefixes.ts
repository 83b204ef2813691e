import type { Attributes } from './attributes'
import type { Tag, TagTable } from './tags'

const HTML_NAMESPACE = /^https?:\/\/www\.w3\.org\/(?:1999\/xhtml|TR\/(?:REC-)?x?html)/i
const MOST_PREFIXES = 100

/** The prefixes that a file binds to HTML's namespace, as in `<h:table>`. One holds from there to the file's end. */
export class HtmlPrefixes {
  private readonly bound = new Set<string>()

  constructor(private readonly tags: TagTable) {}

  declare(attributes: Attributes): void {
    attributes.forEachNamespace((prefix, uri) => {
      if (this.bound.size < MOST_PREFIXES && HTML_NAMESPACE.test(uri)) this.bound.add(prefix)
    })
  }

  /** The HTML element that a prefixed tag stands for, if it stands for one. */
  resolve({ name, prefix }: Tag): Tag | undefined {
    return this.bound.has(prefix) ? this.tags.named(name.slice(prefix.length + 1)) : undefined
  }
}
