import { tidied } from '../../tidy'
import { MAIN_SHEET } from '../options'
import { childrenOf, itemsOf, outermost, type PathNode, total } from '../path-node'
import { Rewriter } from '../piece'
import type { Treatment, TreeRule } from '../plan'

/** Two short lists beside other fields may well be of one length by chance. */
const FEWEST_ROWS = 3

/** Equally long lists of scalars in a file's only record are a table by columns. */
export const byColumn: TreeRule = ({ root, options, limits }, { sheets }) => {
  const [{ from }] = sheets
  if (options.isMarkup || sheets.length > 1 || from.length !== 1 || itemsOf(from[0]).count !== 1) return undefined
  const isColumn = (node: PathNode) =>
    node.count === 1 &&
    (node.isList ? node.children.size === 1 : isNumbered(node)) &&
    childrenOf(node).every(({ children }) => children.size === 0)
  const lists = outermost(itemsOf(from[0]), isColumn)
  const length = lists.reduce((most, { values }) => Math.max(most, values), 0)
  const columns = lists.filter(({ values }) => values === length)
  const holdsMost = length >= FEWEST_ROWS ? 3 * total(columns) >= 2 * root.values : total(columns) === root.values
  if (columns.length < 2 || columns.length > limits.maxColumns || length < 2 || !holdsMost) return undefined
  return {
    sheets: columns.map((node) => ({ name: MAIN_SHEET, from: [node], column: node.name })),
    treatments: columns.filter(isNumbered).map((node) => ({ node, name: 'as-list', filter: asList })),
    basis: { rule: 'byColumn', why: 'they are equally long' },
    choices: [tidied('by-column', `${columns.length} equally long lists are the columns of one table.`)],
  }
}

/** An object with the keys 0, 1, 2… is a list in all but syntax. */
const isNumbered = ({ children }: PathNode): boolean =>
  children.size > 0 && [...children.keys()].every((key, index) => key === `${index}`)

const asList: Treatment['filter'] = (next) => new Rewriter(next, (piece) => [{ ...piece, isList: true }])
