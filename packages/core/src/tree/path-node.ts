/** Follows a list's name in the outline. No element can have this name. */
export const ITEM = '[]'

/** All the elements or values at one path, and what they hold. The items of a list are its child named `ITEM`. */
export class PathNode {
  readonly children = new Map<string, PathNode>()
  readonly depth: number
  count = 0
  /** The most of these elements within one parent. */
  mostSiblings = 0
  /** Texts, scalars and attributes, those of descendants included. */
  values = 0
  mostValuesInOne = 0
  hasAttributes = false
  hasText = false
  /** Some value here is a list, or a scalar other than a number. */
  isList = false
  hasNonNumber = false
  /** Counted as children are, but with no path of their own. */
  readonly attributes: PathNode[] = []
  /** How its first texts start. */
  readonly samples: string[] = []
  /** Its different texts, where its name says that they may label something, until there are too many. */
  labels?: Set<string> = undefined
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

  constructor(
    readonly id: number,
    readonly name: string,
    /** As `recordPath` spells it. A list's items have the path of the list. */
    readonly path: string,
    /** The root's parent is the document, which has none. */
    readonly parent?: PathNode,
  ) {
    this.depth = parent ? parent.depth + 1 : 0
  }
}

/** Every element that encloses one of `nodes`. */
export function ancestorsOf(nodes: PathNode[]): Set<PathNode> {
  const ancestors = new Set<PathNode>()
  for (const node of nodes) {
    for (let above = node.parent; above?.parent && !ancestors.has(above); above = above.parent) ancestors.add(above)
  }
  return ancestors
}

/** What .NET, Access and ADO write before the rows to describe them. */
const isInlineSchema = ({ name }: PathNode): boolean => /^(?:xsd?:schema|s:Schema)$/.test(name)

export const allChildrenOf = (node: PathNode): PathNode[] => [...node.children.values()]
export const childrenOf = (node: PathNode): PathNode[] => allChildrenOf(node).filter((child) => !isInlineSchema(child))
export const fieldsOf = (node: PathNode): PathNode[] => [...node.attributes, ...node.children.values()]
export const isTextOnly = (node: PathNode): boolean => node.children.size === 0 && !node.hasAttributes
export const isField = (node: PathNode): boolean => node.keyed && node.children.size === 0
export const total = (nodes: PathNode[]): number => nodes.reduce((sum, { values }) => sum + values, 0)

export function largest(nodes: PathNode[]): PathNode | undefined {
  return nodes.reduce<PathNode | undefined>(
    (best, node) => (best && best.values >= node.values ? best : node),
    undefined,
  )
}

/** The nodes that pass `test` and lie in no other that does, in the order first seen. */
export function outermost(start: PathNode, test: (node: PathNode) => boolean, below = childrenOf): PathNode[] {
  const found: PathNode[] = []
  const pending = [start]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (test(node)) found.push(node)
    else for (const child of below(node).reverse()) pending.push(child)
  }
  return found
}

/** What a sheet from this node has as rows: the node itself, or the items of a list, or of its pages. */
export function itemsOf(node: PathNode): PathNode {
  const item = node.children.get(ITEM)
  const isPage = item?.isList && item.children.get(ITEM)?.isList === false && !item.children.get(ITEM)?.hasText
  return !item ? node : isPage ? itemsOf(item) : item
}

/** A list's items go by the name of the list. */
export const nameOf = ({ name, parent }: PathNode): string => (name === ITEM && parent ? nameOf(parent) : name)

/** How many values an element of this path has on average. */
export const valuesEach = ({ values, count }: PathNode): number => values / Math.max(1, count)

/** The node and all below it, outermost first. */
export function subtreeOf(node: PathNode): PathNode[] {
  const nodes = [node]
  for (const each of nodes) for (const child of childrenOf(each)) nodes.push(child)
  return nodes
}
