import { orders } from '../data/orders.js'
import { streamingRows } from '../lib/flat-memory.js'

export const title = 'Memory'

export default async function (bench) {
  const rows = bench.scaled(1_000_000)
  return [
    ...(await streamingRows(bench, bench.file(orders.html, rows), 'HTML', 'HTMLTableExtractor')),
    ...(await streamingRows(bench, bench.file(orders.xml, rows), 'XML', 'XMLExtractor')),
  ]
}
