import { uniqueNames } from '../../headers'
import { tidied } from '../../tidy'
import { type InnerList, listsIn } from '../inner-lists'
import { fieldsOf, itemsOf, nameOf, type PathNode } from '../path-node'
import type { SheetPlan, TreeRule } from '../plan'

/** A list that makes fewer numbered columns is a few repeats. */
const FEWEST_COLUMNS = 18
/** Flatfile's limit on the fields of a sheet. Lists that make more between them leave their parent's row. */
const MOST_COLUMNS = 1000
/** The heaviest so many, unless `nested` asks for all. */
const MOST_SHEETS = 12

export const isLarge = ({ hasRecords, item, columns }: InnerList): boolean =>
  hasRecords && item.mostSiblings > 1 && columns >= FEWEST_COLUMNS && 2 * commonCells(item) >= FEWEST_COLUMNS

/** How many cells the longest list has in the fields that every item has once. Without those it makes no table. */
function commonCells(item: PathNode): number {
  const common = [item]
  for (const node of common)
    for (const field of fieldsOf(node)) if (field.count === item.count && field.mostSiblings < 2) common.push(field)
  return Math.max(common.filter(({ hasText }) => hasText).length, 1) * item.mostSiblings
}

/** A large list in the records also gets a sheet of its own, whose rows have their parent's values. */
export const childSheets: TreeRule = (tree, plan) => {
  const { nested } = tree.options
  if (nested ? nested !== 'sheets' : !tree.isTidy) return undefined
  const sheets = plan.sheets.map((sheet) => ({ ...sheet }))
  const added: SheetPlan[] = []
  const treated = new Set(plan.treatments.map(({ node }) => node))
  const parts = new Set(sheets.filter(({ name }, index) => sheets[index + 1]?.name === name).map(({ name }) => name))
  for (const parent of sheets) {
    const [from] = parent.from
    if (parent.from.length !== 1 || itemsOf(from).isList || parts.has(parent.name)) continue
    const lists = listsIn(itemsOf(from), tree, plan)
    const fitInRow = lists.reduce((sum, { columns }) => sum + columns, 0) <= MOST_COLUMNS
    for (const list of lists) {
      const isGrid = list.item.isList && list.item !== list.node && !treated.has(list.item)
      if (!nested && (!isLarge(list) || isGrid || added.length === MOST_SHEETS)) continue
      const inherit = [{ from, isCopy: true }, ...(parent.inherit ?? []).map((each) => ({ ...each, isCopy: true }))]
      const staysInParent = !nested && fitInRow
      const child = {
        name: nameOf(list.node) || 'items',
        from: [list.node],
        inherit,
        staysInParent,
        partOf: sheets[0].name,
      }
      parent.isParent = true
      added.push(child)
      // The loop comes to it too, for the lists inside it.
      sheets.push(child)
    }
  }
  if (added.length === 0) return undefined
  const names = uniqueNames(
    added.map(({ name }) => name),
    plan.sheets.map(({ name }) => name),
  )
  for (const [index, child] of added.entries()) child.name = names[index]
  const choice = tidied(
    'child-sheets',
    `A long list in the records is also a sheet, with its parent's values: ${names.join(', ')}.`,
  )
  const alternatives = [
    { effect: 'have the lists on their own sheets only', options: { nested: 'sheets' } },
    { effect: 'have the lists in numbered columns only', options: { nested: 'columns' } },
    { effect: 'read the items of the longest list as the rows', options: { nested: 'rows' } },
  ]
  return { sheets, choices: nested ? [] : [{ ...choice, alternatives: [...alternatives, ...choice.alternatives] }] }
}
