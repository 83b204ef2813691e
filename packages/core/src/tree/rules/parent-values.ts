import { kindOf } from '../../grid/cell-kind'
import { tidied } from '../../tidy'
import { describesExport, isIdName, localName } from '../names'
import { MAIN_SHEET } from '../options'
import { ancestorsOf, childrenOf, itemsOf, type PathNode, subtreeOf } from '../path-node'
import { inheriting, type SheetPlan, type TreeRule } from '../plan'

/** In real files, this many values around the records, or a date where they have none, marked 15 of 16 documents. */
const MANY_VALUES = 12
/** More than this are no header, but data that no rule has found. */
const MOST_VALUES = 2000
/** An id that says of what: `OrderId`, `invoice_no`, `IBAN`. A bare `id` is as often the response's. */
const OF_DOCUMENT = /order|invoice|acc(?:oun)?t|iban|customer|statement|contract|shipment|receipt|document/i
const IS_FEED = /^(?:rss|RDF|feed)$/

/** Values around the records that say what they belong to stand on each row. */
export const parentValues: TreeRule = ({ root, options }, { sheets, treatments }) => {
  const [main] = sheets
  const [first] = main.from
  if (!first || main.inheritedFirst || main.column !== undefined || IS_FEED.test(localName(root.name))) return undefined
  const record = itemsOf(first)
  if (record.isList && !treatments.some(({ node }) => node === record)) return undefined
  const records = new Set(sheets.flatMap(({ from }) => from))
  const around = (from: PathNode[]) => [...ancestorsOf(from)].filter(({ isList }) => !isList)
  const inRecord = (from: PathNode[]) => [...ancestorsOf(from)].some((node) => records.has(node))
  const leaves = leavesOutside(root, records)
  const own = leaves.filter(({ name, count }) => count === 1 && !describesExport(name))
  // A block of flags with one or two values among them says nothing of what the records belong to.
  const isVaried = 2 * new Set(own.map(({ samples }) => samples[0])).size >= MANY_VALUES
  const isDocument =
    (own.length >= MANY_VALUES && isVaried) ||
    own.some(({ name }) => isIdName(name) && OF_DOCUMENT.test(name)) ||
    (own.some(isDay) &&
      !subtreeOf(record)
        .flatMap((node) => [node, ...node.attributes])
        .some(isDate))
  const isWanted =
    isDocument && leaves.reduce((sum, { count, parent }) => sum + (parent?.count === 1 ? count : 0), 0) <= MOST_VALUES
  // Of several lists that are each named by their key, none is more the document's than another.
  const isMain = ({ name }: SheetPlan): boolean => name === main.name || main.name !== MAIN_SHEET
  const changed = sheets.map((sheet) => {
    if (inRecord(sheet.from)) return sheet
    // What differs from one parent to the next is never about the export.
    const parents = around(sheet.from).filter(({ count }) => count > 1 || (isWanted && isMain(sheet)))
    return inheriting(
      sheet,
      parents.map((from) => ({ from, isCopy: from.count === 1, isSelective: true })),
    )
  })
  if (changed[0] === main) return { sheets: changed }
  const example = own[0] ? `, such as ${own[0].name},` : ''
  return {
    sheets: changed,
    choices:
      options.nested && !isWanted
        ? []
        : [tidied('parent-values', `Values around the records${example} stand on each row.`)],
  }
}

const isSoapHeader = ({ name, parent }: PathNode): boolean =>
  localName(name) === 'Header' && localName(parent?.name ?? '') === 'Envelope'

const isDate = ({ samples: [text = ''], name }: PathNode): boolean =>
  kindOf(text) === 'date' || (/^(?:19|20)\d{6}/.test(text) && /date|dt|time/i.test(name))

/** A time of day, or a name such as `created`, makes it the moment of the export. */
const isDay = (node: PathNode): boolean =>
  isDate(node) && !/creat|extract|print/i.test(node.name) && !/[T ](?!00:00)\d\d?:\d\d/.test(node.samples[0])

function leavesOutside(root: PathNode, records: Set<PathNode>): PathNode[] {
  const nodes = records.has(root) ? [] : [root]
  for (const node of nodes)
    for (const child of childrenOf(node)) if (!records.has(child) && !isSoapHeader(child)) nodes.push(child)
  return nodes.flatMap((node) => [node, ...node.attributes]).filter(({ hasText }) => hasText)
}
