import { tidied } from '../../tidy'
import { describesPair, isLabelName, isValueName, localName } from '../names'
import { fieldsOf, itemsOf, type PathNode } from '../path-node'
import { asField, type Piece, partNamed, Rewriter, textIn } from '../piece'
import type { Treatment, TreeFacts, TreeRule } from '../plan'
import { canHold, findInRecords, isRecord } from './inside-records'

/** Where the value is not called one, at most this share of the labels may be new. */
const MOST_NEW_LABELS = 0.7
const MOST_DESCRIBING = 3

/** The fields that hold the label and the value. With no `value`, that is all else in the element. */
interface Pair {
  label: string
  value?: string
}

/** Repeats that pair a label with one value become columns named by the label, when labels recur across records. */
export const nameValue: TreeRule = (tree, plan) => {
  const nodes = findInRecords(tree, plan, (node) => !isRecord(node, plan) && pairOf(node, tree) !== undefined)
  if (nodes.length === 0) return undefined
  const reason = `Pairs of a name and a value, such as ${nodes[0].path}, became columns with those names.`
  return { treatments: nodes.map((node) => treatmentOf(node, tree)), choices: [tidied('name-value', reason)] }
}

function pairOf(node: PathNode, tree: TreeFacts): Pair | undefined {
  const { isMarkup, nested } = tree.options
  const item = itemsOf(node)
  if (!isMarkup && (!node.isList || item.hasText)) return undefined
  const fields = fieldsOf(item)
  const isPlain = (field: PathNode) => field.children.size === 0 && !field.hasAttributes
  const candidates = fields.filter((field) => isLabelName(field.name) && field.count === item.count && isPlain(field))
  // A name says more than an id.
  const label = candidates.find(({ name }) => !/^id$/i.test(localName(name))) ?? candidates[0]
  if (!label?.labels || label.values < item.count) return undefined
  const others = fields.filter((field) => field !== label)
  const value = item.hasText ? undefined : others.find(({ name }) => isValueName(name))
  const rest = others.filter((field) => field !== value && !describesPair(field.name))
  const isTagged = item.attributes.includes(label) && (item.hasText || /^tag$/.test(label.name))
  // Beside an element's own text, further attributes only describe it.
  const isDescribed = isTagged && item.hasText && item.children.size === 0 && !/^id$/i.test(label.name)
  const holdsOne = isDescribed || (value || item.hasText ? rest.length === 0 : isTagged && rest.length === 1)
  if (!holdsOne || (!value && !isTagged) || others.length > MOST_DESCRIBING + 1) return undefined
  if (/^id$/i.test(label.name) && [...label.labels].every((text) => /^\d+$/.test(text))) return undefined
  const { size } = label.labels
  const recurs = item.mostSiblings > 1 && size > 1 && (value ? size < item.count : size <= MOST_NEW_LABELS * item.count)
  // A label that comes many times in one record is a value.
  const areFields = 2 * size >= item.mostSiblings && (item.parent?.count ?? 0) > 1
  // Where one shape is asked for, a file with a single record must have it too.
  const isPinned =
    nested !== undefined && (item.mostSiblings > 1 || (value && rest.length === 0 && others.length === 1))
  return ((recurs && areFields) || isPinned) && canHold(node, tree)
    ? { label: label.name, value: value?.name }
    : undefined
}

function treatmentOf(node: PathNode, tree: TreeFacts): Treatment {
  const { label, value } = pairOf(node, tree) as Pair
  const { isMarkup, separator } = tree.options
  function named(piece: Piece, index: number): Piece[] {
    const part = partNamed(piece, label)
    const name = textIn(part)
    return name ? asField(name, piece, separator, value, part) : [isMarkup ? piece : { ...piece, name: `${index}` }]
  }
  const rewrite = (piece: Piece): Piece[] =>
    isMarkup
      ? named(piece, 0)
      : [piece.isList ? { ...piece, isList: false, parts: piece.parts?.flatMap(named) } : piece]
  return { node, name: `name-value ${label} ${value}`, dissolves: true, filter: (next) => new Rewriter(next, rewrite) }
}
