import { exceeded, type Limits } from '../limits'
import { detach } from '../strings'
import { type Attributes, type Scalar, TreeHandler } from './events'
import { stemOf } from './names'
import { mostPaths, type TreeOptions } from './options'
import { OuterLists } from './outer-lists'
import { ITEM, PathNode } from './path-node'

/** Stands for every key that comes once the outline is full, as the ids of a large keyed object do. */
const OTHER_KEYS = '*'

/** Counts a tree by path. Its size follows the tree's structure, not its length. */
export class Outline extends TreeHandler {
  private readonly document = new PathNode(-1, '', '')
  private readonly nodes: PathNode[] = []
  /** The node of the innermost open element or value. */
  current = this.document
  /** The node that closed last. */
  closed = this.document
  outer: OuterLists
  private values = 0
  private textCounted = false
  private nextKey?: string = undefined

  constructor(
    readonly options: TreeOptions,
    private readonly limits: Limits,
  ) {
    super()
    this.outer = new OuterLists(options, limits)
  }

  get root(): PathNode | undefined {
    return this.nodes[0]
  }

  override open(name: string, attributes: Attributes): void {
    const node = this.descend(name)
    if (attributes.length === 0) return
    const { keyAttribute } = this.options
    this.values += attributes.length
    node.hasAttributes = true
    if (keyAttribute !== undefined && attributes.get(keyAttribute)) node.keyed = true
  }

  override text(): void {
    this.current.hasText = true
    if (!this.textCounted) this.values++
    this.textCounted = true
  }

  override enter(isList: boolean): void {
    this.outer.enter(isList)
    this.descend(this.nextKey ?? ITEM)
  }

  override key(name: string): void {
    this.outer.key(name)
    this.nextKey = name
  }

  override scalar(value: Scalar): void {
    this.outer.scalar(value)
    this.descend(this.nextKey ?? ITEM)
    this.text()
    this.ascend()
  }

  override close(): void {
    if (!this.options.isMarkup) this.outer.close()
    this.ascend()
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
    this.nextKey = undefined
    this.outer = new OuterLists(this.options, this.limits)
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

  private descend(name: string): PathNode {
    const parent = this.current
    const expected = parent.lastChild?.follower
    const node = expected?.name === name ? expected : this.childOf(parent, name)
    parent.lastChild = node
    node.count++
    node.siblings = node.parentCountSeen === parent.count ? node.siblings + 1 : 1
    node.parentCountSeen = parent.count
    if (node.siblings > node.mostSiblings) node.mostSiblings = node.siblings
    node.valuesAtOpen = this.values
    this.current = node
    this.textCounted = false
    this.nextKey = undefined
    return node
  }

  private ascend(): void {
    const node = this.current
    this.closed = node
    const values = this.values - node.valuesAtOpen
    node.values += values
    if (values > node.mostValuesInOne) node.mostValuesInOne = values
    this.current = node.parent as PathNode
    this.textCounted = false
  }

  private childOf(parent: PathNode, written: string): PathNode {
    const { numberedStem } = parent
    const name = numberedStem !== undefined && stemOf(written) === numberedStem ? numberedStem : written
    const node = parent.children.get(name) ?? this.add(parent, name)
    if (parent.lastChild) parent.lastChild.follower = node
    return node
  }

  private add(parent: PathNode, written: string): PathNode {
    const { isMarkup, separator } = this.options
    const isFull = this.nodes.length > mostPaths(this.limits)
    if (isFull && isMarkup) throw exceeded(this.limits, 'maxColumns')
    const name = isFull ? OTHER_KEYS : detach(written)
    const step = parent.path && (isMarkup ? '/' : separator)
    const node =
      parent.children.get(name) ??
      new PathNode(this.nodes.length, name, parent.path + (name === ITEM ? '' : step + name), parent)
    if (node.count === 0) this.nodes.push(node)
    parent.children.set(name, node)
    return node
  }
}
