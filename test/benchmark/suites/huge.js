import { constants } from 'node:buffer'
import { orders } from '../data/orders.js'
import { withLongNotes } from '../data/shapes.js'
import { streamingRows } from '../lib/flat-memory.js'

export const title = 'A file larger than the longest string'

export default async function (bench) {
  // Each row has more than 1,100 characters.
  const rows = bench.scaled(Math.ceil(constants.MAX_STRING_LENGTH / 1100 / 100_000) * 100_000)
  return [
    ...(await streamingRows(bench, bench.file(withLongNotes(orders.html), rows), 'HTML', 'HTMLTableExtractor')),
    ...(await streamingRows(bench, bench.file(withLongNotes(orders.xml), rows), 'XML', 'XMLExtractor')),
  ]
}
