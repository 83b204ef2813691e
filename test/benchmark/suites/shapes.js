import { orders } from '../data/orders.js'
import * as shapes from '../data/shapes.js'
import { count, peakOf, sizeOf, timeOf, times } from '../lib/report.js'

export const title = 'Other shapes, and growth'

const MAX_GROWTH = 12
const READERS = {
  html: { parser: 'htmlTableParser', peer: 'html/tabletojson' },
  xml: { parser: 'xmlParser', peer: 'xml/fastXmlParser' },
}

/** The smaller file's rows, and whether a peer reads the larger one. The speed suite has the peers on the orders. */
const CASES = [
  ['HTML, the orders', orders.html, 10_000, false],
  ['HTML, many spans', shapes.manySpans, 10_000],
  ['HTML, 500 columns', shapes.wideTable, 200],
  ['HTML, ten rows to a table', shapes.smallTables, 10_000],
  ['HTML, undeclared windows-1252', shapes.legacyHtml, 10_000],
  ['XML, the orders', orders.xml, 10_000, false],
  ['XML, attributes only', shapes.attributesOnly, 10_000],
  ['XML, deep and sparse', shapes.deepAndSparse, 10_000],
  ['XML, windows-1252', shapes.legacyXml, 10_000],
]

export default async function (bench) {
  const rows = []
  for (const [label, shape, fewer, withPeer = true] of CASES) {
    const { parser, peer } = READERS[shape.extension]
    const [small, large] = [1, 10].map((factor) => bench.file(shape, factor * bench.scaled(fewer)))
    const before = await bench.measure('sheetlift/parse', small, { options: { parser } })
    const after = await bench.measure('sheetlift/parse', large, { options: { parser } })
    const options = { encoding: shape.encoding }
    const theirs = withPeer && (await bench.measure(peer, large, { runs: 1, peer: true, wrongRows: 'note', options }))
    const growth = after.ms / before.ms
    rows.push({
      Shape: label,
      File: `${count(large.rows)} rows, ${sizeOf(large.bytes)}`,
      Time: timeOf(after),
      'Peak memory': peakOf(after),
      'Peer ÷ ours': theirs
        ? (theirs.problem ?? times(theirs.ms / after.ms) + (theirs.differs ? ', other rows' : ''))
        : '',
      'A tenth of the rows': timeOf(before),
      Growth: times(growth),
      Target: bench.target(`${MAX_GROWTH}×`, growth <= MAX_GROWTH),
    })
    for (const file of [small, large]) file.remove()
  }
  return rows
}
