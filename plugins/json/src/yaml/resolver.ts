import { exceeded, excerpt, limitError, type ReadContext, type Scalar } from '@sheetlift/core'
import type { Alias, ParsedNode, Scalar as ScalarNode, YAMLMap } from 'yaml'
import { load } from './library.cjs'
import { invalid, placed } from './parse'
import { plainScalar } from './scalars'

/** A mapping, which has `keys`, or a sequence. Aliases share it, so nothing is expanded until it is played. */
export class Collection {
  /** The values in it once expanded. Long text counts once for each 64 characters. */
  readonly size: number = 1
  readonly height: number = 1

  constructor(
    readonly offset: number,
    readonly values: Resolved[],
    readonly keys?: string[],
  ) {
    for (const key of keys ?? []) this.size += key.length >> 6
    for (const value of values) {
      this.size += sizeOf(value)
      if (value instanceof Collection) this.height = Math.max(this.height, value.height + 1)
    }
  }
}

export type Resolved = Collection | Scalar

const sizeOf = (value: Resolved): number => (value instanceof Collection ? value.size : 1 + (String(value).length >> 6))

const OWN_KEY = -1
const STANDARD_TAG = 'tag:yaml.org,2002:'
const TYPED_TAGS = ['int', 'float', 'bool', 'null'].map((name) => STANDARD_TAG + name)

/** Resolves the types, aliases and merge keys of one file's documents. */
export class Resolver {
  private readonly yaml = load()
  /** `value` is absent while the node is still being resolved. */
  private readonly anchors = new Map<string, { node: ParsedNode; value?: Resolved }>()
  private expanded = 0

  constructor(
    private readonly text: string,
    private readonly context: ReadContext,
  ) {}

  document(root: ParsedNode): Resolved {
    this.anchors.clear()
    return this.resolve(root)
  }

  private resolve(node: ParsedNode | null): Resolved {
    if (!node) return null
    const { yaml, context } = this
    if (yaml.isAlias(node)) return this.alias(node)
    const [offset] = node.range
    if (node.tag && node.tag !== '!' && !node.tag.startsWith(STANDARD_TAG)) {
      context.warn('tag_ignored', `A tag such as ${excerpt(node.tag)} was left out, and its value kept.`, { offset })
    }
    const anchored: { node: ParsedNode; value?: Resolved } = { node }
    if (node.anchor) this.anchors.set(node.anchor, anchored)
    if (yaml.isScalar(node)) anchored.value = this.scalar(node)
    else {
      const collection = yaml.isMap(node)
        ? this.mapping(node as YAMLMap.Parsed)
        : new Collection(
            offset,
            node.items.map((item) => this.resolve(item as ParsedNode)),
          )
      if (collection.height > context.limits.maxNesting) throw placed(exceeded(context.limits, 'maxNesting'), offset)
      anchored.value = collection
    }
    return anchored.value
  }

  private scalar({ source, tag, type, range }: ScalarNode.Parsed): Scalar {
    const { limits } = this.context
    if (source.length > limits.maxCellLength) throw placed(exceeded(limits, 'maxCellLength'), range[0])
    if (!tag) return type === 'PLAIN' ? plainScalar(source) : source
    // The tag says that `+44` is a number.
    return TYPED_TAGS.includes(tag) ? plainScalar(source.replace(/^\+(?=[1-9][\d.]*$)/, '')) : source
  }

  private alias({ source: name, range: [offset] }: Alias.Parsed): Resolved {
    const anchored = this.anchors.get(name)
    if (!anchored) throw invalid(`the alias *${excerpt(name)} has no anchor before it`, offset)
    if (anchored.value === undefined)
      throw invalid(`the alias *${excerpt(name)} makes a cycle: it is inside its own anchor`, offset)
    this.expanded += sizeOf(anchored.value)
    const limit = this.context.limits.maxAddedCells
    if (this.expanded > limit) {
      throw placed(limitError('maxAddedCells', limit, 'Aliases expand to more than', 'values'), offset)
    }
    return anchored.value
  }

  /** A key of the mapping itself wins over a merged one, and an earlier merge over a later one. */
  private mapping({ items, range }: YAMLMap.Parsed): Collection {
    const keys: string[] = []
    const values: Resolved[] = []
    // From the first merge on: the place of each merged key, or OWN_KEY.
    let places: Map<string, number> | undefined
    for (const pair of items) {
      const key = this.keyText(pair.key)
      const value = this.resolve(pair.value)
      if (key === '<<' && this.yaml.isScalar(pair.key) && pair.key.type === 'PLAIN') {
        places ??= new Map(keys.map((name) => [name, OWN_KEY]))
        for (const source of mergeSources(value, pair.key.range[0])) merge(source, keys, values, places)
        continue
      }
      const place = places?.get(key) ?? OWN_KEY
      places?.set(key, OWN_KEY)
      values[place === OWN_KEY ? keys.push(key) - 1 : place] = value
    }
    return new Collection(range[0], values, keys)
  }

  /** A key is text as written, whatever type it would have as a value. */
  private keyText(key: ParsedNode | null): string {
    if (!key) return ''
    this.resolve(key)
    const node = (this.yaml.isAlias(key) && this.anchors.get(key.source)?.node) || key
    return this.yaml.isScalar(node) ? node.source : this.text.slice(node.range[0], node.range[1])
  }
}

function merge(source: Collection, keys: string[], values: Resolved[], places: Map<string, number>): void {
  const start = keys.length
  source.keys?.forEach((key, index) => {
    // A key that the source itself repeats is kept each time.
    if ((places.get(key) ?? start) < start) return
    places.set(key, keys.push(key) - 1)
    values.push(source.values[index])
  })
}

function mergeSources(value: Resolved, offset: number): Collection[] {
  const sources = value instanceof Collection && !value.keys ? value.values : [value]
  if (sources.every((source) => source instanceof Collection && source.keys)) return sources as Collection[]
  throw invalid('a merge key (<<) takes a mapping or a list of mappings', offset)
}
