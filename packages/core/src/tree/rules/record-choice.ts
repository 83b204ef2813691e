import type { Alternative } from '../../choice'
import { say } from '../../message'
import { WHOLE_DOCUMENT } from '../options'
import { childrenOf, isTextOnly, type PathNode } from '../path-node'
import type { TreeFacts, TreeRule } from '../plan'

/** How many other paths `inspect` offers as the records. */
const OTHER_PATHS = 8

/** Says which records the main sheet came to have, and which it could have. */
export const recordChoice: TreeRule = (tree, { basis, sheets }) => {
  const [{ name: sheet, at, from }] = sheets
  const paths = at === undefined ? from.slice(0, OTHER_PATHS).map(({ path }) => path || WHOLE_DOCUMENT) : [at]
  const what = paths[0] === WHOLE_DOCUMENT ? 'the whole document' : paths.join(', ')
  const reason = paths.length > 0 ? say`The rows come from ${what}: ${basis?.why ?? ''}.` : 'The file holds no records.'
  // In JSON a recordPath gives one sheet, so it cannot pin several.
  const canPin = paths.length === 1 && (tree.options.isMarkup || sheets.length === 1)
  const recordPath = tree.options.recordPath ?? (canPin ? paths[0] : undefined)
  const alternatives = candidates(tree)
    .filter((path) => !paths.includes(path) || (!canPin && at !== undefined))
    .slice(0, OTHER_PATHS)
    .map((path) => offer(path, from))
  return { choices: [{ rule: 'records', sheet, reason, pin: recordPath ? { recordPath } : undefined, alternatives }] }
}

/** The paths that hold lists, heaviest first. */
function candidates({ root, outer, options }: TreeFacts): string[] {
  const lists = options.isMarkup ? withParts(root).filter(({ mostSiblings }) => mostSiblings > 1) : [...outer.lists]
  // A path is spelled out only when it is compared, and a file can have very many long ones.
  const heaviest = lists.sort((a, b) => b.values - a.values).slice(0, 2 * OTHER_PATHS)
  const paths = heaviest.map(({ path }) => path)
  return [...new Set(options.isMarkup ? paths : [...paths, WHOLE_DOCUMENT])].filter(Boolean)
}

function offer(recordPath: string, records: PathNode[]): Alternative {
  const parent = records.find(({ path }) => recordPath.startsWith(`${path}/`))
  if (parent) {
    const effect = `read each ${recordPath} as a row, with the values of its ${parent.name}`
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
