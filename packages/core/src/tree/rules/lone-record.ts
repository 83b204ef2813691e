import { uniqueNames } from '../../headers'
import { tidied } from '../../tidy'
import { isHeaderBlock, isItemName } from '../names'
import { ancestorsOf, childrenOf, type PathNode, valuesEach } from '../path-node'
import type { TreeRule } from '../plan'

const MANY_FIELDS = 10
/** Records with more fields than this are no mere table of codes. */
const FEW_FIELDS = 4
const DESCRIBES_DOCUMENT =
  /hdr|head|kopf|info|party|seller|buyer|sender|receiver|supplier|customer|address|setting|config/i

/** A lone element with many fields, beside records with few, gets the sheet that two of it would get. */
export const loneRecord: TreeRule = ({ options }, { sheets, basis }) => {
  const [main] = sheets
  const [record] = main.from
  if (!options.isMarkup || basis?.rule !== 'largestCollection' || !record) return undefined
  if (valuesEach(record) > FEW_FIELDS || isItemName(record.name)) return undefined
  const spine = ancestorsOf([record])
  const taken = new Set(sheets.flatMap(({ from }) => from))
  const isLone = (node: PathNode): boolean =>
    node.count === 1 &&
    node.values >= MANY_FIELDS &&
    node.children.size > FEW_FIELDS &&
    !(spine.has(node) || taken.has(node) || isHeaderBlock(node.name) || DESCRIBES_DOCUMENT.test(node.name))
  const lone = [...spine].flatMap(childrenOf).filter(isLone)
  if (lone.length === 0) return undefined
  const names = uniqueNames(
    lone.map(({ name }) => name),
    sheets.map(({ name }) => name),
  )
  const isInLone = (node: PathNode) => lone.some((each) => ancestorsOf([node]).has(each))
  return {
    sheets: [
      ...sheets.map((sheet) => (sheet.from.some(isInLone) ? { ...sheet, staysInParent: true } : sheet)),
      ...lone.map((node, index) => ({ name: names[index], from: [node], partOf: main.name })),
    ],
    choices: [
      tidied('lone-record', `${lone[0].path} has many fields, so it is a sheet, though the file has only one.`),
    ],
  }
}
