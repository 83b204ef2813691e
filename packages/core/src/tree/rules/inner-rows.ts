import { uniqueNames } from '../../headers'
import { tidied } from '../../tidy'
import { type InnerList, listsIn } from '../inner-lists'
import { isHeaderBlock } from '../names'
import { ancestorsOf, fieldsOf, itemsOf, nameOf, type PathNode, total } from '../path-node'
import { inheriting, type SheetPlan, type TreeFacts, type TreePlan, type TreeRule } from '../plan'

/** The share of a record's values that its lists hold, and that the longest of them holds. */
const NEARLY_ALL = 0.9
const LARGEST_SHARE = 0.4
const DOZENS = 24
/** More blocks than this are not compared by their shape. */
const MOST_BLOCKS = 50

/** Where a list inside the records holds nearly all the values, its items are the rows, each with its parent's values. */
export const innerRows: TreeRule = (tree, plan) => {
  const { nested } = tree.options
  const [main, ...others] = plan.sheets
  if (main.from.length !== 1 || main.column !== undefined || (nested ? nested !== 'rows' : !tree.isTidy))
    return undefined
  const outer = itemsOf(main.from[0])
  const found: PathNode[] = []
  let parent = main.from[0]
  let rows = parent
  for (let record = outer; ; record = itemsOf(rows)) {
    const lists = listsIn(record, tree, plan).filter(({ hasRecords }) => hasRecords)
    const inner = lists.find(({ node }) => !describes(node, record)) ?? lists[0]
    if (!inner || (nested ? record !== outer : !outweighs(inner, lists, record, tree, plan))) break
    found.push(...lists.flatMap(({ node }) => (node === inner.node ? [] : node)))
    ;[parent, rows] = [rows, inner.node]
  }
  if (rows === main.from[0]) return undefined

  const within = (sheet: SheetPlan): SheetPlan => {
    const parents = [...ancestorsOf(sheet.from)].filter(({ depth, isList }) => depth >= outer.depth && !isList)
    const splitBy = parents.find(({ mostSiblings, count }) => mostSiblings > 1 && count <= MOST_BLOCKS)
    return inheriting(
      { ...sheet, splitBy },
      parents.map((from) => ({ from, isCopy: from.count === 1 && !nested, isImplied: true })),
    )
  }
  const names = uniqueNames(
    found.map(nameOf),
    plan.sheets.map(({ name }) => name),
  )
  const siblings = found.map((node, index) => within({ name: names[index], from: [node], partOf: main.name }))
  const choice = tidied('inner-rows', `The items of ${rows.path} are the rows, each with the values around it.`)
  const alternatives = [
    {
      effect: `keep a row for each ${nameOf(parent) || 'record'}, with the items on a sheet of their own`,
      options: { nested: 'sheets' },
    },
    { effect: 'keep the items in numbered columns', options: { nested: 'columns' } },
  ]
  return {
    sheets: [within({ ...main, from: [rows], ofLines: false, keepsChildless: true }), ...siblings, ...others],
    basis: { rule: 'innerRows', why: nested ? 'the options say so' : 'they hold nearly all the values', parent },
    choices: nested ? [] : [{ ...choice, alternatives: [...alternatives, ...choice.alternatives] }],
  }
}

/** It stands in a block such as `metadata`. */
const describes = (node: PathNode, record: PathNode): boolean =>
  [...ancestorsOf([node])].some(({ depth, name }) => depth > record.depth && isHeaderBlock(name))

function outweighs(
  inner: InnerList,
  lists: InnerList[],
  record: PathNode,
  { limits }: TreeFacts,
  plan: TreePlan,
): boolean {
  const { item } = inner
  const listed = total(lists.map((list) => list.item))
  const own = (record.values - listed) / record.count
  // With no values of its own, a parent could not be told from the next.
  if ((own === 0 && record.count > 1) || own * item.count > limits.maxAddedCells / 2) return false
  if (lists[0].item.values < LARGEST_SHARE * record.values) return false
  if (plan.treatments.some(({ node, makesTable }) => node === item && makesTable)) return true
  const fields = fieldsOf(item)
  const areMixed =
    record.count > 1 && own <= 2 && 4 * fields.filter(({ count }) => count === item.count).length < fields.length
  return areMixed ? own * record.count < listed / 4 : listed >= NEARLY_ALL * record.values && inner.columns >= DOZENS
}
