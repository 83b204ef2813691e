import { childrenOf, itemsOf, outermost, type PathNode, subtreeOf } from '../path-node'
import type { TreeFacts, TreePlan } from '../plan'

/** A subtree that a treatment holds whole has at most this many values. */
const MOST_HELD = 20_000

/** The outermost nodes in the sheets' records, the records included, that pass `test` and lie in nothing treated. */
export function findInRecords({ options }: TreeFacts, plan: TreePlan, test: (node: PathNode) => boolean): PathNode[] {
  const treated = new Set(plan.treatments.map(({ node }) => node))
  const below = (node: PathNode): PathNode[] =>
    treated.has(node) || (options.isMarkup && node.hasText) ? [] : childrenOf(node)
  return plan.sheets.flatMap(({ from }) =>
    from.flatMap((node) => outermost(itemsOf(node), (each) => !treated.has(each) && test(each), below)),
  )
}

/** A sheet can have thousands of paths, and each is asked about. */
const recordsOf = new WeakMap<TreePlan, Set<PathNode>>()

export function isRecord(node: PathNode, plan: TreePlan): boolean {
  const records =
    recordsOf.get(plan) ?? new Set(plan.sheets.flatMap(({ from }) => from).flatMap((each) => [each, itemsOf(each)]))
  recordsOf.set(plan, records)
  return records.has(node)
}

/** Whether a `Rewriter` can hold it. */
export const canHold = (node: PathNode, { options }: TreeFacts): boolean =>
  node.mostValuesInOne <= MOST_HELD &&
  !(options.isMarkup && subtreeOf(node).some(({ hasText, children }) => hasText && children.size > 0))
