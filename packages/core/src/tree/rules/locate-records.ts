import { childrenOf, outermost, type PathNode } from '../path-node'
import type { TreeRule } from '../plan'

/** The outermost list or object that has this path, through any lists on the way. */
export function containerAt(root: PathNode, path: string): PathNode | undefined {
  const below = (node: PathNode) => childrenOf(node).filter((child) => path.startsWith(child.path))
  return outermost(root, (node) => node.path === path && (node.isList || node.children.size > 0), below)[0]
}

/** In a tree of values, the rules that look into the records need their place in the outline, and the whole file in it. */
export const locateRecords: TreeRule = ({ root, options, isTidy }, { sheets }) => {
  if (options.isMarkup || !(isTidy || options.nested || options.includeAncestors)) return undefined
  // Several sheets are all outermost lists. A search for each would take the square of their number.
  const lists = sheets.length > 1 ? outermost(root, ({ isList }) => isList).reverse() : undefined
  const byPath = lists && new Map(lists.map((list) => [list.path, list]))
  const located = sheets.map((sheet) => {
    const node = sheet.at === undefined ? undefined : byPath ? byPath.get(sheet.at) : containerAt(root, sheet.at)
    return node ? { ...sheet, from: [node], at: undefined } : sheet
  })
  return { sheets: located, settled: false }
}
