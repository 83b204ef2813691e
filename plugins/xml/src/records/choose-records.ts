import { localName } from '../syntax/names'
import { isGenericRecord, isHeaderBlock, isListOf, soundsLikeList } from './list-names'
import type { PathNode } from './outline'
import { isInlineSchema, standardRecords } from './vocabularies'

/** Which elements are rows. */
export interface RecordPlan {
  /** The rows of `Sheet1`. */
  records: PathNode[]
  /** Each of these makes a further sheet. */
  others: PathNode[]
  /** The element that the rules chose, when its rows would have been too wide and the records lie inside it. */
  tooWide?: PathNode
}

export interface RecordChoice {
  recordPath?: string
  stripNamespaces?: boolean
  /** A detected record with more values than this gives way to the collection inside it. */
  widest: number
}

/** Outside the records, a longer run of plain values makes a sheet rather than metadata. */
const LONG_LIST = 1000
/** A record with its schema, header and footer. */
const MOST_BLOCKS = 4

export function chooseRecords(root: PathNode, choice: RecordChoice): RecordPlan {
  let records = choice.recordPath ? matching(root, choice.recordPath, choice.stripNamespaces) : standardRecords(root)
  let tooWide: PathNode | undefined
  if (!records) {
    let record = detect(root)
    while (record && record.mostValuesInOne > choice.widest) {
      const inner = largest(childrenOf(record).flatMap((child) => outermost(child, isLongOrCollection)))
      if (!inner || 2 * inner.values < record.values) break
      tooWide ??= record
      record = inner
    }
    records = record ? [record] : []
  }
  return { records, others: otherCollections(root, records, choice.recordPath ? undefined : records[0]), tooWide }
}

export function samePlan(a: RecordPlan, b: RecordPlan): boolean {
  const same = (x: PathNode[], y: PathNode[]): boolean =>
    x.length === y.length && x.every((node, index) => node === y[index])
  return same(a.records, b.records) && same(a.others, b.others) && a.tooWide === b.tooWide
}

/** Every element that encloses one of `nodes`. */
export function ancestorsOf(nodes: PathNode[]): Set<PathNode> {
  const ancestors = new Set<PathNode>()
  for (const node of nodes) {
    for (let above = node.parent; above?.parent && !ancestors.has(above); above = above.parent) ancestors.add(above)
  }
  return ancestors
}

/** The paths that a person might mean by `recordPath`. */
export function likelyRecordPaths(root: PathNode): string[] {
  const repeated = outermost(root, (node) => node.mostSiblings > 1)
  return (repeated.length > 0 ? repeated : [root]).slice(0, 5).map(({ path }) => path)
}

/** Each element that repeats or has parts, outermost first. */
export function possibleRecords(root: PathNode): { path: string; count: number }[] {
  const nodes = [root]
  for (const node of nodes) {
    for (const child of childrenOf(node)) if (child.mostSiblings > 1 || !isTextOnly(child)) nodes.push(child)
  }
  return nodes.map(({ path, count }) => ({ path, count }))
}

const allChildrenOf = (node: PathNode): PathNode[] => [...node.children.values()]
const childrenOf = (node: PathNode): PathNode[] => allChildrenOf(node).filter((child) => !isInlineSchema(child))
const isTextOnly = (node: PathNode): boolean => node.children.size === 0 && !node.hasAttributes
const isField = (node: PathNode): boolean => node.keyed && node.children.size === 0
const total = (nodes: PathNode[]): number => nodes.reduce((sum, { values }) => sum + values, 0)

function largest(nodes: PathNode[]): PathNode | undefined {
  return nodes.reduce<PathNode | undefined>(
    (best, node) => (best && best.values >= node.values ? best : node),
    undefined,
  )
}

/** The nodes that pass `test` and lie in no other that does, in the order first seen. */
function outermost(start: PathNode, test: (node: PathNode) => boolean, below = childrenOf): PathNode[] {
  const found: PathNode[] = []
  const pending = [start]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (test(node)) found.push(node)
    else for (const child of below(node).reverse()) pending.push(child)
  }
  return found
}

function isCollection(node: PathNode): boolean {
  const { parent } = node
  if (!parent?.parent || isField(node) || node.values === 0) return false
  const alone = parent.children.size === 1 && !parent.hasText
  if (isTextOnly(node) && !alone) return false
  return node.mostSiblings > 1 || isListOf(parent.name, node.name)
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

const isLongOrCollection = (node: PathNode): boolean =>
  isCollection(node) || (node.mostSiblings > LONG_LIST && node.values > 0)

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

/** A path matches from its end, or from the root after a leading `/`. A step without a prefix matches any prefix. */
function matching(root: PathNode, recordPath: string, strip = false): PathNode[] {
  const steps = recordPath
    .split('/')
    .filter(Boolean)
    .map((step) => (strip ? localName(step) : step))
  const anchored = /^\/(?!\/)/.test(recordPath)
  const find = (spelling: (name: string) => string): PathNode[] =>
    outermost(
      root,
      (node) => {
        let at: PathNode | undefined = node
        for (let index = steps.length - 1; index >= 0; index--, at = at.parent) {
          if (!at?.parent || (at.name !== steps[index] && spelling(at.name) !== steps[index])) return false
        }
        return !anchored || !at?.parent
      },
      allChildrenOf,
    )
  const exact = find((name) => name)
  return exact.length > 0 ? exact : find(localName)
}

function otherCollections(root: PathNode, records: PathNode[], detected?: PathNode): PathNode[] {
  const taken = new Set(records)
  const spine = ancestorsOf(records)
  // A list of one is still a list when its element is the records' own.
  const isLoneRecord = ({ name, children, values }: PathNode): boolean =>
    name === detected?.name && values > 0 && [...children.keys()].some((field) => detected.children.has(field))
  const isOther = (node: PathNode): boolean => !spine.has(node) && (isLongOrCollection(node) || isLoneRecord(node))
  return outermost(root, (node) => taken.has(node) || isOther(node)).filter((node) => !taken.has(node))
}
