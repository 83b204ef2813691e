// sheetlift run examples/files/sales-report.html examples/files/orders.xml --listener examples/flatfile-extractor.js
import { Extractor } from '@flatfile/util-extractor'
import { htmlTableParser, xmlParser } from 'sheetlift/parsers'

// Only for @flatfile/api 1.23.1, which sends a Keep-Alive header that Node's fetch refuses. On 1.23.0, delete this.
const nodeFetch = fetch
globalThis.fetch = (url, init) => {
  const headers = new Headers(init?.headers ?? url.headers)
  headers.delete('Keep-Alive')
  return nodeFetch(url, { ...init, headers })
}

export default function (listener) {
  listener.use(Extractor('.html', 'html-tables', htmlTableParser))
  listener.use(Extractor('.xml', 'xml', xmlParser, { separator: '.' }))
}
