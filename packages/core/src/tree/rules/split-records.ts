import { tidied } from '../../tidy'
import { ancestorsOf, fieldsOf, itemsOf, type PathNode, subtreeOf } from '../path-node'
import { inheriting, type SheetPlan, type TreeRule } from '../plan'

const FEWEST_FIELDS = 2
/** Deeper levels than these stay columns or sheets of their own. */
const MOST_PARTS = 50

/** Records of one name and shape at several depths are one sheet. One that lies in another has that one's values. */
export const splitRecords: TreeRule = ({ root, options }, { sheets, treatments }) => {
  const [main, ...others] = sheets
  const [first] = main.from
  const record = first && itemsOf(first)
  if (main.from.length !== 1 || main.column !== undefined || options.nested || record.count < 2) return undefined
  const treated = new Set(treatments.map(({ node }) => node))
  const isTwin = (node: PathNode): boolean =>
    node.depth !== first.depth &&
    (options.isMarkup ? node.name === first.name : node.isList) &&
    haveOneShape(itemsOf(node), record) &&
    ![...ancestorsOf([node])].some((above) => treated.has(above))
  // A list has no name to go by, unless it lies in the records.
  const around = ancestorsOf([first])
  const twins = subtreeOf(options.isMarkup ? root : record)
    .filter((node) => !around.has(node) && isTwin(node))
    .slice(0, MOST_PARTS)
  if (twins.length === 0) return undefined

  const kept = others.filter(({ from }) => !twins.includes(from[0]))
  const records = new Set([first, ...twins, ...kept.flatMap(({ from }) => from)])
  const parentOf = (node: PathNode) => [...ancestorsOf([node])].find((above) => records.has(above))
  const parents = new Set(twins.map(parentOf))
  const marked = (sheet: SheetPlan): SheetPlan => (parents.has(sheet.from[0]) ? { ...sheet, isParent: true } : sheet)
  const parts = twins.map((node) => {
    const from = parentOf(node)
    const part = { name: main.name, from: [node], partOf: options.isMarkup ? undefined : main.name }
    return inheriting(
      { ...part, inherit: others.find((sheet) => sheet.from[0] === node)?.inherit },
      from ? [{ from, isCopy: true }] : [],
    )
  })
  const reason = `Records like those of ${first.path || 'the list'} also stand at ${twins[0].path}, and are on the same sheet.`
  return { sheets: [main, ...parts, ...kept].map(marked), choices: [tidied('split-records', reason)] }
}

function haveOneShape(a: PathNode, b: PathNode): boolean {
  const [own, known] = [a, b].map((node) =>
    fieldsOf(node)
      .filter(({ hasText }) => hasText)
      .map(({ name }) => name),
  )
  const names = new Set(known)
  const shared = own.filter((name) => names.has(name)).length
  return shared >= FEWEST_FIELDS && 3 * shared >= 2 * own.length && 2 * shared > known.length
}
