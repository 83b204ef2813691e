import { orders } from '../data/orders.js'
import { streamingRows } from '../lib/flat-memory.js'

export const title = 'Delimited text: memory'

export default (bench) =>
  streamingRows(bench, bench.file(orders.csv, bench.scaled(1_000_000)), 'CSV', 'DelimiterExtractor', ['csv'])
