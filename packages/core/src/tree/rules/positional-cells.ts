import { isTyped, kindOf } from '../../grid/cell-kind'
import { tidied } from '../../tidy'
import type { Scalar } from '../events'
import { isCellName, isLabelName, isValueName } from '../names'
import { childrenOf, fieldsOf, ITEM, nameOf, type PathNode, subtreeOf } from '../path-node'
import { asField, leavesOf, type Piece, partNamed, Rewriter, textIn } from '../piece'
import type { Treatment, TreeFacts, TreePlan, TreeRule } from '../plan'
import { canHold, findInRecords, isRecord } from './inside-records'

/** The cells of a row. `way` leads from the row to the element that holds them, and `value` is a cell's part with its value. */
interface Cells {
  row: PathNode
  way: string[]
  cell: PathNode
  value?: PathNode
}

/** An earlier list with a name for each cell: as each item's text, or in its `field`. */
interface Names {
  item: PathNode
  field?: PathNode
}

const NAMES_COLUMNS = /col|field|head|label|title|cell|attr|schema|meta|dimension|variable|names/i
/** Files with more lists than this are not searched for names, which would take the square of their number. */
const MOST_LISTS = 200

/** Rows of nameless cells take their names from an earlier list of as many names, or from a header row. */
export const positionalCells: TreeRule = (tree, plan) => {
  const isRow = (node: PathNode) => cellsOf(node) !== undefined && canHold(node, tree)
  const lists = subtreeOf(tree.root).filter(({ mostSiblings }) => mostSiblings > 1)
  const treatments: Treatment[] = []
  let first: PathNode | undefined
  for (const row of lists.length > MOST_LISTS ? [] : findInRecords(tree, plan, isRow)) {
    const cells = cellsOf(row) as Cells
    const isGrid = row.isList && isRecord(row, plan)
    if (isGrid && plan.sheets.some(({ labels }) => labels)) continue
    const names = namesFor(cells, lists, tree)
    const isNamed = names !== undefined || (!isGrid && hasHeaderRow(cells))
    // A list of lists inside a record may become a sheet, whose rows must then have fields.
    if (isNamed || (row.isList && !isGrid)) treatments.push(...treatmentsOf(cells, names, isNamed, tree, plan))
    if (isNamed) first ??= row
  }
  const reason = `The cells of ${first?.path || 'each row'} have no names, so they took those that the file lists above them.`
  return { treatments, choices: first ? [tidied('positional-cells', reason)] : [] }
}

function cellsOf(row: PathNode): Cells | undefined {
  if (row.mostSiblings < 2) return undefined
  const holdsCells = (node: PathNode) =>
    node.children.size === 1 && !node.hasText && childrenOf(node)[0]?.mostSiblings > 1
  const holder = holdsCells(row) ? row : childrenOf(row).find((child) => child.mostSiblings === 1 && holdsCells(child))
  if (!holder || 2 * holder.values < row.values) return undefined
  const [cell] = childrenOf(holder)
  const fields = fieldsOf(cell)
  const isEven = cell.count >= 0.9 * holder.count * cell.mostSiblings
  if (!isEven || fields.some(({ name, count }) => isLabelName(name) && count === cell.count)) return undefined
  const value = cell.hasText ? undefined : fields.find(({ name }) => isValueName(name))
  return cell.hasText || value ? { row, way: holder === row ? [] : [holder.name], cell, value } : undefined
}

const areNames = (texts: string[]): boolean =>
  texts.length > 1 && texts.every((text) => !isTyped(kindOf(text))) && new Set(texts).size >= 0.8 * texts.length

function namesFor({ row, cell }: Cells, lists: PathNode[], tree: TreeFacts): Names | undefined {
  const inRow = new Set(subtreeOf(row))
  for (const item of lists.toReversed()) {
    // Several tables in one file can differ in width, and the widest then has the most names too.
    if (item.id > cell.id || inRow.has(item) || item.mostSiblings !== cell.mostSiblings) continue
    if (!NAMES_COLUMNS.test(`${nameOf(item)} ${nameOf(item.parent as PathNode)}`) || !canHold(item, tree)) continue
    const fields = fieldsOf(item).filter(
      ({ count, samples }) => count === item.count && areNames(samples.slice(0, cell.mostSiblings)),
    )
    const field =
      fields.find(({ name }) => /name$/i.test(name)) ??
      fields.find(({ name }) => isLabelName(name) || isValueName(name))
    if (item.hasText ? areNames(item.samples.slice(0, cell.mostSiblings)) : field)
      return { item, field: item.hasText ? undefined : field }
  }
  return undefined
}

function hasHeaderRow({ row, cell, value = cell }: Cells): boolean {
  if (!isCellName(nameOf(cell)) && cell.name !== ITEM) return false
  const isMarked = fieldsOf(row).some(({ samples: [text] }) => /^(?:head|title)/i.test(text ?? ''))
  const hasFigures = value.samples.slice(cell.mostSiblings).some((text) => isTyped(kindOf(text)))
  return areNames(value.samples.slice(0, cell.mostSiblings)) && (isMarked || hasFigures)
}

function treatmentsOf(
  cells: Cells,
  names: Names | undefined,
  isNamed: boolean,
  tree: TreeFacts,
  plan: TreePlan,
): Treatment[] {
  const { separator, isMarkup } = tree.options
  const value = cells.value?.name
  let labels: string[] = []
  /** A row has taken the labels, so the next name starts a new list. */
  let areUsed = false
  type Aside = (path: string, value: Scalar) => void
  const setAside = (piece: Piece, node: PathNode, aside: Aside): Piece[] => {
    for (const [path, leaf] of leavesOf(piece, separator, node.path)) aside(path, leaf)
    return []
  }
  function rewriteRow(row: Piece, aside: Aside): Piece[] {
    const holder = cells.way.length === 0 ? row : partNamed(row, cells.way[0])
    if (!holder?.parts || (!isMarkup && !holder.isList)) return [row]
    const own = holder.parts.filter(({ isAttribute }) => !isAttribute)
    if (isNamed && !names && labels.length === 0) {
      labels = own.map((cell) => textIn(partNamed(cell, value) ?? cell))
      return setAside(row, cells.row, aside)
    }
    areUsed = true
    const labelAt = (index: number) => labels[index] || (isNamed ? `Column_${index + 1}` : `${index}`)
    const fields = own.flatMap((cell, index) => asField(labelAt(index), cell, separator, value))
    const attributes = holder.parts.filter(({ isAttribute }) => isAttribute)
    if (holder === row) return [{ ...row, isList: false, parts: [...attributes, ...fields] }]
    const emptied = attributes.length > 0 ? [{ ...holder, parts: attributes }] : []
    return [{ ...row, parts: row.parts?.flatMap((part) => (part === holder ? [...fields, ...emptied] : part)) }]
  }
  const name = `positional-cells ${isNamed} ${value}`
  const rows: Treatment = {
    node: cells.row,
    name,
    makesTable: isNamed,
    filter: (next, aside) => new Rewriter(next, (row) => rewriteRow(row, aside)),
  }
  if (!names) return [rows]
  const { item, field } = names
  // Bare names are in the header now. A list that says more about each column stays as it was.
  const isSpent = item.values === item.count && !isRecord(item, plan)
  function noteName(piece: Piece, aside: Aside): Piece[] {
    if (areUsed) labels = []
    areUsed = false
    labels.push(textIn(field ? partNamed(piece, field.name) : piece))
    return isSpent ? setAside(piece, item, aside) : [piece]
  }
  const filter: Treatment['filter'] = (next, aside) => new Rewriter(next, (piece) => noteName(piece, aside))
  return [rows, { node: item, name: `names ${field?.name} ${isSpent}`, dissolves: isSpent, filter }]
}
