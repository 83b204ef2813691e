import { localName } from '../names'
import { type PathNode, subtreeOf } from '../path-node'
import { mainRecords, type TreeRule } from '../plan'

const childNamed = (parent: PathNode | undefined, name: string): PathNode | undefined =>
  parent && [...parent.children.values()].find((child) => localName(child.name) === name)

/** The records of a standard that says what they are, however few a file has. */
export const standardRecords: TreeRule = ({ root, options }, { basis }) => {
  if (basis || !options.isMarkup) return undefined
  const from = feedItems(root) ?? statementEntries(root) ?? documentLines(root) ?? bankTransactions(root)
  return from && mainRecords(from, 'standardRecords', 'the standard that the file follows says so')
}

/** RSS and Atom, and so OData. */
function feedItems(root: PathNode): PathNode[] | undefined {
  const kind = localName(root.name)
  const channel = kind === 'rss' || kind === 'RDF' ? childNamed(root, 'channel') : undefined
  if (channel) return [childNamed(channel, 'item') ?? childNamed(root, 'item') ?? []].flat()
  if (kind === 'entry') return childNamed(root, 'id') && childNamed(root, 'link') ? [root] : undefined
  if (kind !== 'feed') return undefined
  const entry = childNamed(root, 'entry')
  if (entry) return [entry]
  const isAtom = ['id', 'title', 'updated'].every((name) => childNamed(root, name))
  return isAtom ? [] : undefined
}

const STATEMENTS = [
  ['BkToCstmrAcctRpt', 'Rpt'],
  ['BkToCstmrStmt', 'Stmt'],
  ['BkToCstmrDbtCdtNtfctn', 'Ntfctn'],
]

/** ISO 20022 camt.052 to camt.054. On a quiet day the balances outweigh the entries. */
function statementEntries(root: PathNode): PathNode[] | undefined {
  for (const [message, part] of STATEMENTS) {
    const statement = childNamed(childNamed(root, message), part)
    const entry = statement?.mostSiblings === 1 ? childNamed(statement, 'Ntry') : undefined
    if (entry) return [entry]
  }
  return undefined
}

/** UBL: `Invoice/cac:InvoiceLine`, `Order/cac:OrderLine`. The parties outweigh a few lines. */
function documentLines(root: PathNode): PathNode[] | undefined {
  const line = root.children.get(`cac:${localName(root.name)}Line`)
  return line && [line]
}

/** OFX bank and card statements. The sign-on and the balances outweigh one transaction. */
function bankTransactions(root: PathNode): PathNode[] | undefined {
  const lists = root.name === 'OFX' ? subtreeOf(root).filter(({ name }) => name === 'BANKTRANLIST') : []
  const transactions = lists.flatMap((list) => list.children.get('STMTTRN') ?? [])
  return transactions.length > 0 ? transactions : undefined
}
