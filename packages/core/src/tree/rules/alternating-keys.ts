import { tidied } from '../../tidy'
import { localName } from '../names'
import { childrenOf, isTextOnly, type PathNode } from '../path-node'
import { type Piece, Rewriter, textIn } from '../piece'
import type { TreeRule } from '../plan'
import { canHold, findInRecords } from './inside-records'

const isKey = (name: string): boolean => /^key$/i.test(localName(name))

/** Elements that are a key and a value by turns become columns named by the keys. */
export const alternatingKeys: TreeRule = (tree, plan) => {
  const nodes = tree.options.isMarkup
    ? findInRecords(tree, plan, (node) => alternates(node) && canHold(node, tree))
    : []
  if (nodes.length === 0) return undefined
  const rewrite = (piece: Piece): Piece[] => [named(piece)]
  return {
    treatments: nodes.map((node) => ({
      node,
      name: 'alternating-keys',
      filter: (next) => new Rewriter(next, rewrite),
    })),
    choices: [tidied('name-value', `Keys and values take turns in ${nodes[0].path}, so the keys name the columns.`)],
  }
}

function alternates(node: PathNode): boolean {
  const children = childrenOf(node)
  const key = children.find(({ name }) => isKey(name))
  const count = children.reduce((sum, child) => sum + child.count, 0)
  return key !== undefined && key.mostSiblings > 1 && isTextOnly(key) && count === 2 * key.count
}

function named(piece: Piece): Piece {
  const parts: (Piece & { isNamed?: boolean })[] = []
  for (const part of piece.parts?.map(named) ?? []) {
    const key = parts.at(-1)
    if (!key?.parts || key.parts.length > 0 || !isKey(key.name) || isKey(part.name) || !textIn(key) || key.isNamed)
      parts.push(part)
    // `<true/>` is its own value.
    else
      parts[parts.length - 1] = {
        ...(/^(?:true|false)$/.test(part.name) && { value: part.name }),
        ...part,
        name: textIn(key),
        isNamed: true,
      }
  }
  return { ...piece, parts: piece.parts && parts }
}
