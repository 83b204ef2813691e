import { orders } from '../data/orders.js'
import { race } from '../lib/race.js'
import { versioned } from '../lib/report.js'

export const title = 'Speed'

export default async function (bench) {
  const file = (shape, rows) => bench.file(shape, bench.scaled(rows))
  return [
    ...(await race(bench, file(orders.html, 100_000), 'HTML', 'htmlTableParser', [
      { label: versioned('tabletojson'), contender: 'html/tabletojson', target: 10 },
      { label: versioned('htmlparser2'), contender: 'html/htmlparser2', tokensOnly: true },
    ])),
    // This peer's time grows faster than the file, and passes a minute at the full size.
    ...(await race(bench, file(orders.html, 10_000), 'HTML', 'htmlTableParser', [
      { label: versioned('@flatfile/plugin-extract-html-table'), contender: 'html/flatfile' },
    ])),
    ...(await race(bench, file(orders.xml, 100_000), 'XML', 'xmlParser', [
      { label: versioned('@flatfile/plugin-xml-extractor'), contender: 'xml/flatfile', target: 5 },
      { label: `${versioned('fast-xml-parser')}, to a tree`, contender: 'xml/fastXmlParser', target: 3.5 },
      { label: versioned('saxes'), contender: 'xml/saxes', tokensOnly: true },
    ])),
  ]
}
