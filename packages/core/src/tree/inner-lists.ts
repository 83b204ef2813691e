import { isItemName, isListOf } from './names'
import { childrenOf, itemsOf, outermost, type PathNode, subtreeOf, valuesEach } from './path-node'
import type { Treatment, TreeFacts, TreePlan } from './plan'

/** A list inside a record. In markup, `node` and `item` are the same repeated element. */
export interface InnerList {
  node: PathNode
  item: PathNode
  /** Its items have several fields or, where one shape is asked for, any. */
  hasRecords: boolean
  /** How many numbered columns it makes in the widest record. */
  columns: number
}

/** An item with fewer values than this on average is a plain value, perhaps with a type or language beside it. */
const FEWEST_FIELDS = 1.5
const FEW_ITEMS = 4

/** A few items that have text where others have elements are parts of their parent, not rows of a table. */
const areUnlike = (item: PathNode): boolean =>
  item.mostSiblings <= FEW_ITEMS && subtreeOf(item).some(({ hasText, children }) => hasText && children.size > 0)

/** A plan can have thousands of sheets, and each is searched. */
const claims = new WeakMap<TreePlan, { treated: Map<PathNode, Treatment>; taken: Set<PathNode> }>()

/** The outermost lists in a record that are no sheet's records and that no treatment dissolves, heaviest first. */
export function listsIn(record: PathNode, { options }: TreeFacts, plan: TreePlan): InnerList[] {
  const { treated, taken } = claims.get(plan) ?? {
    treated: new Map(plan.treatments.map((treatment) => [treatment.node, treatment])),
    taken: new Set(plan.sheets.flatMap(({ from }) => from)),
  }
  claims.set(plan, { treated, taken })
  // Where one shape is asked for, a list of one must be known by its name.
  const isNamedItem = (node: PathNode): boolean =>
    options.nested !== undefined &&
    (isListOf(node.parent?.name ?? '', node.name) || (isItemName(node.name) && valuesEach(node) >= FEWEST_FIELDS))
  const isList = (node: PathNode): boolean =>
    options.isMarkup ? !node.keyed && (node.mostSiblings > 1 || isNamedItem(node)) : node.isList
  const below = (node: PathNode): PathNode[] =>
    treated.has(node) || (options.isMarkup && node.hasText)
      ? []
      : childrenOf(node).filter((child) => !taken.has(child) && !treated.get(child)?.dissolves)
  return outermost(record, (node) => node !== record && isList(node), below)
    .map((node) => {
      const item = itemsOf(node)
      const isText = options.isMarkup && item.hasText && item.attributes.length < 2
      const hasFields = valuesEach(item) >= FEWEST_FIELDS
      const hasRecords = !isText && (options.nested ? hasFields || !item.hasText : hasFields && !areUnlike(item))
      return { node, item, hasRecords, columns: item.mostSiblings * valuesEach(item) }
    })
    .sort((a, b) => b.item.values - a.item.values)
}
