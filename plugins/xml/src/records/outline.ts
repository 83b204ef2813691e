import { exceeded, type Limits } from '@sheetlift/core'
import type { XmlAttributes, XmlHandler } from '../syntax/handler'

/** All the elements at one path, and what they hold. */
export class PathNode {
  readonly children = new Map<string, PathNode>()
  count = 0
  /** The most of these elements within one parent. */
  mostSiblings = 0
  /** Texts and attributes, those of descendants included. */
  values = 0
  mostValuesInOne = 0
  hasAttributes = false
  hasText = false
  /** It carries the `keyAttribute`, so it is a field rather than a record. */
  keyed = false
  /** Its children that have this name and a number count as one element of this name. */
  numberedStem?: string = undefined

  siblings = 0
  parentCountSeen = 0
  valuesAtOpen = 0
  /** The child that opened last, and the one that followed this node then: in regular data, the one to come. */
  lastChild?: PathNode = undefined
  follower?: PathNode = undefined

  /** From the root element down. It shares its characters with the parent's. */
  readonly path: string

  constructor(
    readonly name: string,
    readonly parent?: PathNode,
  ) {
    this.path = parent?.parent ? `${parent.path}/${name}` : name
  }
}

/** Counts a document by path. Its size follows the document's structure, not its length. */
export class Outline implements XmlHandler {
  private readonly document = new PathNode('')
  private readonly nodes: PathNode[] = []
  /** The node of the innermost open element. */
  current = this.document
  private values = 0
  private textCounted = false

  constructor(
    private readonly limits: Limits,
    private readonly keyAttribute?: string,
  ) {}

  get root(): PathNode | undefined {
    return this.nodes[0]
  }

  open(name: string, attributes: XmlAttributes): void {
    const parent = this.current
    const expected = parent.lastChild?.follower
    const node = expected?.name === name ? expected : this.childOf(parent, name)
    parent.lastChild = node
    node.count++
    node.siblings = node.parentCountSeen === parent.count ? node.siblings + 1 : 1
    node.parentCountSeen = parent.count
    if (node.siblings > node.mostSiblings) node.mostSiblings = node.siblings
    node.valuesAtOpen = this.values
    if (attributes.length > 0) {
      this.values += attributes.length
      node.hasAttributes = true
      if (this.keyAttribute !== undefined && attributes.get(this.keyAttribute)) node.keyed = true
    }
    this.current = node
    this.textCounted = false
  }

  text(): void {
    this.current.hasText = true
    if (!this.textCounted) this.values++
    this.textCounted = true
  }

  space(): void {}

  close(): void {
    const node = this.current
    const values = this.values - node.valuesAtOpen
    node.values += values
    if (values > node.mostValuesInOne) node.mostValuesInOne = values
    this.current = node.parent as PathNode
    this.textCounted = false
  }

  /** Settles the counts after only the start of a document. */
  closeAll(): void {
    while (this.current !== this.document) this.close()
  }

  /** Clears the counts and keeps the nodes, so that a choice made from one pass applies to the next. */
  reset(): void {
    for (const node of this.nodes) {
      node.count = node.mostSiblings = node.values = node.mostValuesInOne = node.siblings = node.parentCountSeen = 0
    }
    this.current = this.document
  }

  /** From the next pass on, counts `row1`, `row2` in `parent` as `row`. */
  foldNumbered(parent: PathNode, stem: string): void {
    parent.numberedStem = stem
    parent.lastChild = undefined
    for (const [name, child] of parent.children) {
      child.follower = undefined
      if (stemOf(name) === stem) parent.children.delete(name)
    }
  }

  private childOf(parent: PathNode, written: string): PathNode {
    const { numberedStem } = parent
    const name = numberedStem !== undefined && stemOf(written) === numberedStem ? numberedStem : written
    let node = parent.children.get(name)
    if (!node) {
      if (this.nodes.length > mostPaths(this.limits)) throw exceeded(this.limits, 'maxColumns')
      node = new PathNode(name, parent)
      parent.children.set(name, node)
      this.nodes.push(node)
    }
    if (parent.lastChild) parent.lastChild.follower = node
    return node
  }
}

/** Wrappers and other sheets have paths too, so there may be several for each column. */
export const mostPaths = ({ maxColumns }: Limits): number => Math.max(100_000, 4 * maxColumns)

/** The `row` of `row12` or `row_12`. */
export const stemOf = (name: string): string | undefined => /^(.{0,99}?[^\d_.-])[_.-]?\d{1,15}$/.exec(name)?.[1]
