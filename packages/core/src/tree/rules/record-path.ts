import { excerpt, SheetliftError } from '../../errors'
import { option, say } from '../../message'
import { localName } from '../names'
import { MAIN_SHEET, WHOLE_DOCUMENT } from '../options'
import { allChildrenOf, ancestorsOf, outermost, type PathNode } from '../path-node'
import { mainRecords, type TreeRule } from '../plan'
import { containerAt } from './locate-records'

const MOST_HINTS = 5

/** The records that the caller names. */
export const recordPath: TreeRule = ({ root, options: { recordPath: path, isMarkup, stripNamespaces } }) => {
  if (!path || (!isMarkup && path === WHOLE_DOCUMENT)) return undefined
  const from = isMarkup ? matching(root, path, stripNamespaces) : []
  const plan = mainRecords(from, 'recordPath', 'the options say so')
  if (!isMarkup) {
    const node = containerAt(root, path)
    const crossesList = node && [...ancestorsOf([node])].some(({ isList }) => isList)
    if (crossesList) return { ...plan, sheets: [{ name: MAIN_SHEET, from: [node] }] }
    return { ...plan, sheets: [{ name: MAIN_SHEET, from, at: path }], settled: node !== undefined }
  }
  if (from.length > 0) return plan
  const repeated = outermost(root, (node) => node.mostSiblings > 1)
  const hints = (repeated.length > 0 ? repeated : [root]).slice(0, MOST_HINTS).map((node) => excerpt(node.path, 200))
  const problem = say`No element matches ${option('recordPath', 'the recordPath')} "${path}". Try: ${hints.join(', ')}.`
  return { ...plan, refusal: new SheetliftError('no_records', problem) }
}

/** A path matches from its end, or from the root after a leading `/`. A step without a prefix matches any prefix. */
function matching(root: PathNode, path: string, strip = false): PathNode[] {
  const steps = path
    .split('/')
    .filter(Boolean)
    .map((step) => (strip ? localName(step) : step))
  const anchored = /^\/(?!\/)/.test(path)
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
