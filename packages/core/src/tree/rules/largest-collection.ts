import { isCollection } from '../collections'
import { isGenericRecord, isHeaderBlock, localName, soundsLikeList } from '../names'
import { childrenOf, isField, isTextOnly, largest, outermost, type PathNode, total } from '../path-node'
import { mainRecords, type TreeRule } from '../plan'

/** A record with its schema, header and footer. */
const MOST_BLOCKS = 4

/** The list of elements that holds the most values, or else the one element that holds them all. */
export const largestCollection: TreeRule = ({ root, options }, { basis }) => {
  if (basis || !options.isMarkup) return undefined
  const record = detect(root)
  const why = record?.count === 1 ? 'no list outweighs it' : 'no other list holds more values'
  return mainRecords(record ? [record] : [], 'largestCollection', why)
}

/** A lone `row` or `item` is evidence enough for the main sheet, but not for a further one. */
function mayBeRecords(node: PathNode): boolean {
  const { parent } = node
  if (isCollection(node)) return true
  if (!parent?.parent || parent.hasText || parent.children.size > MOST_BLOCKS || !isGenericRecord(node.name))
    return false
  const standsAlone = childrenOf(parent).every((child) => child === node || isHeaderBlock(child.name))
  return standsAlone && node.values > 0 && !isField(node) && !isTextOnly(node)
}

function detect(root: PathNode): PathNode | undefined {
  const collections = outermost(root, mayBeRecords)
  const main = largest(collections)
  const single = innermostWrapper(root)
  if (main) {
    const children = childrenOf(single)
    const listed = new Set(collections)
    // An element's own attributes describe the list in it, so they do not outweigh its records.
    const holdsMost = 2 * total(collections) >= total(children)
    // With no values of its own, the element is an envelope of blocks, not a record with a list in it.
    const isEnvelope = !isTextOnly(main) && children.every((child) => child.children.size > 0 || listed.has(child))
    // A header block does not count against records that stand beside it, however large it is.
    const ownValues = total(children.filter((child) => child.children.size === 0))
    const isBesideHeader = main.parent === single && main.children.size > 0 && main.values > ownValues
    if (holdsMost || isEnvelope || isBesideHeader) return main
  }
  const isBare = childrenOf(single).length === 0 && !single.hasText && single.mostSiblings === 1
  return isBare && (!single.hasAttributes || soundsLikeList(single.name)) ? undefined : single
}

/** Goes down through elements that hold nothing but one other, to the first that holds values. */
function innermostWrapper(root: PathNode): PathNode {
  for (let node = root; ; ) {
    const children = childrenOf(node)
    const soapBody =
      localName(node.name) === 'Envelope' ? children.find(({ name }) => localName(name) === 'Body') : undefined
    const only = soapBody ?? (children.length === 1 && !node.hasText ? children[0] : undefined)
    if (!only || isField(only)) return node
    const isEmptyList = only.values === 0 && (only.mostSiblings > 1 || soundsLikeList(only.name))
    const isValue =
      isTextOnly(only) || (only.children.size === 0 && only.hasText && node.hasAttributes && node !== root)
    if (isValue && !isEmptyList) return node
    node = only
  }
}
