import { uniqueNames } from '../../headers'
import { tidied } from '../../tidy'
import { listsIn } from '../inner-lists'
import { ancestorsOf, nameOf } from '../path-node'
import type { TreeRule } from '../plan'
import { isLarge } from './child-sheets'

/** In a tree of values, a large list of records outside the sheets' own is a sheet too, as it is in markup. */
export const otherLists: TreeRule = (tree, plan) => {
  const { sheets } = plan
  if (tree.options.isMarkup || tree.options.recordPath || sheets.some(({ at }) => at !== undefined)) return undefined
  const records = sheets.flatMap(({ from }) => from)
  const spine = ancestorsOf(records)
  const lists = records.includes(tree.root) || spine.has(tree.root) === false ? [] : listsIn(tree.root, tree, plan)
  const found = lists
    .filter((list) => isLarge(list) && !spine.has(list.node) && !list.item.isList)
    .map(({ node }) => node)
  if (found.length === 0) return undefined
  const names = uniqueNames(
    found.map(nameOf),
    sheets.map(({ name }) => name),
  )
  return {
    sheets: [...sheets, ...found.map((node, index) => ({ name: names[index], from: [node], partOf: sheets[0].name }))],
    choices: [
      tidied('other-lists', `A list of records beside the main one, such as ${found[0].path}, is a sheet too.`),
    ],
  }
}
