import { uniqueNames } from '../../headers'
import { isLongOrCollection } from '../collections'
import { ancestorsOf, outermost, type PathNode } from '../path-node'
import type { TreeRule } from '../plan'

/** Each list of elements beside the records makes a further sheet. */
export const otherCollections: TreeRule = ({ root, options }, { sheets }) => {
  if (!options.isMarkup) return undefined
  const records = sheets.flatMap(({ from }) => from)
  const detected = options.recordPath ? undefined : records[0]
  const taken = new Set(records)
  const spine = ancestorsOf(records)
  // A list of one is still a list when its element is the records' own.
  const isLoneRecord = ({ name, children, values }: PathNode): boolean =>
    name === detected?.name && values > 0 && [...children.keys()].some((field) => detected.children.has(field))
  const isOther = (node: PathNode): boolean => !spine.has(node) && (isLongOrCollection(node) || isLoneRecord(node))
  const others = outermost(root, (node) => taken.has(node) || isOther(node)).filter((node) => !taken.has(node))
  const names = uniqueNames(
    others.map(({ name }) => name),
    sheets.map(({ name }) => name),
  )
  return { sheets: [...sheets, ...others.map((node, index) => ({ name: names[index], from: [node] }))] }
}
