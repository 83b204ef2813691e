import { exceeded, type Limits } from '../limits'
import { detach } from '../strings'
import { type Attributes, type Scalar, TreeHandler } from './events'
import { isLabelName, stemOf } from './names'
import { mostPaths, type TreeOptions } from './options'
import { OuterLists } from './outer-lists'
import { ITEM, PathNode } from './path-node'

/** Stands for every key that comes once the outline is full, as the ids of a large keyed object do. */
const OTHER_KEYS = '*'

const MOST_SAMPLES = 48
const LONGEST_SAMPLE = 100
/** More different labels than this would make too many columns. */
const MOST_LABELS = 500
const MOST_ATTRIBUTES = 500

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
  private attributeCount = 0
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
    for (let index = 0; index < attributes.length; index++) {
      const written = attributes.names[index]
      const expected = node.attributes[index]
      const attribute = expected?.name === written ? expected : this.attributeOf(node, written)
      if (!attribute) continue
      attribute.values = ++attribute.count
      note(attribute, attributes.values[index])
    }
    if (keyAttribute !== undefined && attributes.get(keyAttribute)) node.keyed = true
  }

  override text(text: Scalar): void {
    this.current.hasText = true
    if (this.textCounted) return
    this.textCounted = true
    this.values++
    note(this.current, text)
  }

  override enter(isList: boolean): void {
    this.outer.enter(isList)
    const node = this.descend(this.nextKey ?? ITEM)
    if (isList) node.isList = true
  }

  override key(name: string): void {
    this.outer.key(name)
    this.nextKey = name
  }

  override scalar(value: Scalar): void {
    this.outer.scalar(value)
    const node = this.descend(this.nextKey ?? ITEM)
    if (typeof value === 'string' || typeof value === 'boolean') node.hasNonNumber = true
    this.text(value)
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
    for (const node of this.nodes.flatMap((each) => [each, ...each.attributes])) {
      node.count = node.mostSiblings = node.values = node.mostValuesInOne = node.siblings = node.parentCountSeen = 0
      node.samples.length = 0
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

  private attributeOf(node: PathNode, name: string): PathNode | undefined {
    const known = node.attributes.find((attribute) => attribute.name === name)
    if (known || node.attributes.length >= MOST_ATTRIBUTES || this.attributeCount++ > mostPaths(this.limits))
      return known
    const attribute = new PathNode(-1, detach(name), '', node)
    attribute.hasText = true
    if (isLabelName(name)) attribute.labels = new Set()
    node.attributes.push(attribute)
    return attribute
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
    if (node.id === this.nodes.length) {
      this.nodes.push(node)
      if (isLabelName(name)) node.labels = new Set()
    }
    parent.children.set(name, node)
    return node
  }
}

function note(node: PathNode, value: Scalar): void {
  const { samples, labels } = node
  if (samples.length < MOST_SAMPLES)
    samples.push(
      detach(
        String(value ?? '')
          .slice(0, LONGEST_SAMPLE)
          .trim(),
      ),
    )
  if (!labels) return
  const label = String(value ?? '')
  if (labels.has(label)) return
  if (labels.size < MOST_LABELS && label.length <= LONGEST_SAMPLE) labels.add(detach(label))
  else node.labels = undefined
}
