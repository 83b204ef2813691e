import type { Alternative } from '../../choice'
import { say } from '../../message'
import { type TreeOptions, WHOLE_DOCUMENT } from '../options'
import { ancestorsOf, childrenOf, ITEM, isTextOnly, nameOf, PathNode, subtreeOf } from '../path-node'
import type { TreeFacts, TreePlan, TreeRule } from '../plan'

/** How many other paths `inspect` offers as the records. */
const OTHER_PATHS = 8

/** Says which records the main sheet came to have, and which it could have. */
export const recordChoice: TreeRule = (tree, plan) => {
  const { basis, sheets } = plan
  const [{ name, at, from }] = sheets
  const paths = at === undefined ? from.slice(0, OTHER_PATHS).map(pathOf) : [at]
  const what = paths[0] === WHOLE_DOCUMENT ? 'the whole document' : paths.join(', ')
  const reason = paths.length > 0 ? say`The rows come from ${what}: ${basis?.why ?? ''}.` : 'The file holds no records.'
  const records = basis?.parent ? [basis.parent] : from
  // In JSON a recordPath gives one sheet, and those that come from inside its records.
  const isInside = (node: PathNode) => records.some((record) => ancestorsOf([node]).has(record))
  const isAlone = tree.options.isMarkup || sheets.slice(1).every((sheet) => sheet.from.some(isInside))
  const canPin = paths.length === 1 && isAlone
  const recordPath = tree.options.recordPath ?? (canPin ? (at ?? pathOf(records[0])) : undefined)
  const alternatives = candidates(tree)
    .filter(({ path }) => !paths.includes(path) || (!canPin && !tree.options.isMarkup))
    .slice(0, OTHER_PATHS)
    .map(({ path, node }) => offer(path, node && records.find((record) => ancestorsOf([node]).has(record))))
  const pin = recordPath ? { recordPath, ...shapeOf(tree, plan) } : undefined
  return { choices: [{ rule: 'records', sheet: sheets.length === 1 ? name : undefined, reason, pin, alternatives }] }
}

const pathOf = ({ path }: PathNode): string => path || WHOLE_DOCUMENT

/** A `recordPath` turns the tidy rules off, and they would shape the next file's lists by its own counts. */
function shapeOf({ isTidy, options }: TreeFacts, { choices }: TreePlan): Pick<TreeOptions, 'tidy' | 'nested'> {
  const acted = new Set(choices.map(({ rule }) => rule))
  const chosen = acted.has('inner-rows') ? 'rows' : acted.has('child-sheets') ? 'sheets' : undefined
  const nested = options.nested ?? chosen ?? (isTidy && !acted.has('split-records') ? 'columns' : undefined)
  return { ...(isTidy && { tidy: true }), ...(nested && { nested }) }
}

/** The paths that hold lists, heaviest first. */
function candidates({ root, outer, options }: TreeFacts): { path: string; node?: PathNode }[] {
  const isList = (node: PathNode) =>
    options.isMarkup ? node.mostSiblings > 1 : node.isList && node.count > 1 && node.name !== ITEM
  const lists = [...outer.lists, ...subtreeOf(root).filter(isList)]
  // A path is spelled out only when it is compared, and a file can have very many long ones.
  const heaviest = lists.sort((a, b) => b.values - a.values).slice(0, 2 * OTHER_PATHS)
  const found = heaviest.map((list) => ({ path: list.path, node: list instanceof PathNode ? list : undefined }))
  const byPath = new Map(
    [...found, ...(options.isMarkup ? [] : [{ path: WHOLE_DOCUMENT }])].map((each) => [each.path, each]),
  )
  return [...byPath.values()].filter(({ path }) => path !== '')
}

function offer(recordPath: string, parent?: PathNode): Alternative {
  if (parent) {
    const effect = `read each ${recordPath} as a row, with the values of its ${nameOf(parent) || 'parent'}`
    return { effect, options: { recordPath, includeAncestors: true } }
  }
  return {
    effect: `take the rows from ${recordPath === WHOLE_DOCUMENT ? 'the whole document' : recordPath}`,
    options: { recordPath },
  }
}

/** Each element that repeats or has parts, outermost first. */
function withParts(root: PathNode): PathNode[] {
  const nodes = [root]
  for (const node of nodes) {
    for (const child of childrenOf(node)) if (child.mostSiblings > 1 || !isTextOnly(child)) nodes.push(child)
  }
  return nodes
}

export const possibleRecords = (root: PathNode): { path: string; count: number }[] =>
  withParts(root).map(({ path, count }) => ({ path, count }))
