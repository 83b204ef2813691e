import { isListOf } from './names'
import { isField, isTextOnly, type PathNode } from './path-node'

/** Outside the records, a longer run of plain values makes a sheet rather than metadata. */
const LONG_LIST = 1000

/** Whether the elements at this path are a list. */
export function isCollection(node: PathNode): boolean {
  const { parent } = node
  if (!parent?.parent || isField(node) || node.values === 0) return false
  const alone = parent.children.size === 1 && !parent.hasText
  if (isTextOnly(node) && !alone) return false
  return node.mostSiblings > 1 || isListOf(parent.name, node.name)
}

export const isLongOrCollection = (node: PathNode): boolean =>
  isCollection(node) || (node.mostSiblings > LONG_LIST && node.values > 0)
