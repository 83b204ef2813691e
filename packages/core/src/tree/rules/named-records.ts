import { uniqueNames } from '../../headers'
import { tidied } from '../../tidy'
import { childrenOf, fieldsOf, outermost, type PathNode, total } from '../path-node'
import { type Piece, Rewriter } from '../piece'
import type { TreeRule } from '../plan'
import { canHold } from './inside-records'

const FEWEST_NAMES = 5
/** Siblings that never repeat may be the fields of one record, unless there are this many. */
const MANY_NAMES = 7

/** Many differently named siblings of one shape are one sheet, with their names in a column. */
export const namedRecords: TreeRule = (tree, { sheets }) => {
  if (!tree.options.isMarkup) return undefined
  const below = (node: PathNode) => childrenOf(node).filter(({ count }) => count === 1)
  const [parent] = outermost(tree.root, (node) => 2 * total(membersOf(node)) > node.values, below)
  const members = parent ? membersOf(parent) : []
  const [main, ...others] = sheets
  const [record] = main.from
  const isOwn = new Set([parent, ...members])
  const isMain = isOwn.has(record) || (2 * total(members) > tree.root.values && !tree.options.recordPath)
  if (members.length === 0 || !isMain || !members.every((node) => canHold(node, tree))) return undefined
  const rest = [...(record ? [{ ...main, name: record.name }] : []), ...others].filter(
    ({ from }) => !isOwn.has(from[0]),
  )
  const names = uniqueNames(
    rest.map(({ name }) => name),
    [main.name],
  )
  const isInMember = (node?: PathNode): boolean =>
    node !== undefined && (members.includes(node) || isInMember(node.parent))
  return {
    sheets: [
      { ...main, from: members },
      ...rest.map((sheet, index) => ({ ...sheet, name: names[index] })).filter(({ from }) => !isInMember(from[0])),
    ],
    basis: { rule: 'namedRecords', why: 'they have one shape' },
    treatments: members.map((node) => ({
      node,
      name: 'named-records',
      filter: (next) => new Rewriter(next, withName),
    })),
    choices: [
      tidied(
        'named-records',
        `${members.length} kinds of element have one shape, so they are one sheet, with a column "name".`,
      ),
    ],
  }
}

/** The children that have the two commonest fields among them, and little else. */
function membersOf(parent: PathNode): PathNode[] {
  const children = childrenOf(parent)
  const counts = new Map<string, number>()
  for (const { name } of children.flatMap(fieldsOf)) counts.set(name, (counts.get(name) ?? 0) + 1)
  const common = new Set([...counts].filter(([, count]) => 2 * count > children.length).map(([name]) => name))
  const members = children.filter((child) => {
    const fields = fieldsOf(child)
    const shared = fields.filter(({ name }) => common.has(name)).length
    return shared > 0 && 2 * shared >= fields.length && fields.every(({ mostSiblings }) => mostSiblings < 2)
  })
  const repeats = members.some(({ mostSiblings }) => mostSiblings > 1)
  // Fields with a type and a unit each are still the fields of one record.
  const areFields = !repeats && members.every(({ hasText }) => hasText)
  return common.size >= 2 && !areFields && members.length >= (repeats ? FEWEST_NAMES : MANY_NAMES) ? members : []
}

function withName({ name, value, parts = [] }: Piece): Piece[] {
  const own: Piece[] = value === undefined ? [] : [{ name: 'value', value }]
  return [{ name, parts: [{ name: 'name', value: name }, ...own, ...parts] }]
}
