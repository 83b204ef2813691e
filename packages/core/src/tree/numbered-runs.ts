import { isGenericRecord, isHeaderBlock, isListOf, localName, stemOf } from './names'
import type { PathNode } from './path-node'

/** Siblings such as `row1`, `row2`, which are one kind of record under many names. */
export interface NumberedRun {
  parent: PathNode
  stem: string
}

/** Looks only outside repeated elements: within a record, `address1` and `address2` are fields. */
export function numberedRuns(root: PathNode, recordPath?: string): NumberedRun[] {
  const runs: NumberedRun[] = []
  const pending = [root]
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    const children = [...parent.children.values()]
    const stem = recordStem(parent, children)
    if (stem !== undefined) runs.push({ parent, stem })
    else for (const child of children) if (child.count === 1) pending.push(child)
  }
  const named = recordPath?.split('/').map(localName)
  return runs.filter(({ stem }) => !named || named.includes(localName(stem)))
}

function recordStem(parent: PathNode, children: PathNode[]): string | undefined {
  const stem = stemOf(children.findLast(({ name }) => stemOf(name) !== undefined)?.name ?? '')
  if (stem === undefined) return undefined
  const members = children.filter(({ name }) => stemOf(name) === stem)
  if (members.some(({ count }) => count > 1) || !haveOneShape(members)) return undefined
  if (isGenericRecord(stem)) return stem
  // In `year2024` the number is a value, and `Sheet1` is a table rather than a record.
  const first = numberOf(members[0])
  const countsUp = first <= 1 && members.every((member, index) => numberOf(member) === first + index)
  const standAlone = children.every(({ name }) => stemOf(name) === stem || isHeaderBlock(name))
  return countsUp && (standAlone || isListOf(parent.name, stem)) && !members.some(isMostlyList) ? stem : undefined
}

const numberOf = ({ name }: PathNode): number => Number(name.slice(stemOf(name)?.length).replace(/\D/g, ''))

/** Records may lack optional fields, and the last may be cut off by the end of the sample. */
function haveOneShape(members: PathNode[]): boolean {
  const model = members[0].children
  const alike = members.filter(({ children, hasAttributes }) => {
    if (model.size === 0 || children.size === 0) return model.size === children.size && hasAttributes
    const shared = [...children.keys()].filter((name) => model.has(name)).length
    return 2 * shared > Math.min(model.size, children.size)
  })
  return alike.length > 1 && 2 * alike.length > members.length
}

function isMostlyList(member: PathNode): boolean {
  const holdsList = (node: PathNode): boolean =>
    [...node.children.values()].some(
      (child) => 2 * child.values > member.values && (child.mostSiblings > 1 || holdsList(child)),
    )
  return holdsList(member)
}
