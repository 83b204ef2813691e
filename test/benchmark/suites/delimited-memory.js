import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { zipSync } from 'fflate'
import { orders } from '../data/orders.js'
import { streamingRows } from '../lib/flat-memory.js'

export const title = 'Delimited text: memory'

function zipped(bench, file) {
  const path = bench.path('zip')
  writeFileSync(path, zipSync({ 'orders.csv': readFileSync(file.path) }))
  return { ...file, path, bytes: statSync(path).size, remove: () => rmSync(path) }
}

export default async (bench) => {
  const csv = bench.file(orders.csv, bench.scaled(1_000_000))
  const zip = zipped(bench, csv)
  return [
    ...(await streamingRows(bench, csv, 'CSV', 'DelimiterExtractor', ['csv'])),
    ...(await streamingRows(bench, zip, 'Zipped CSV', 'AutoExtractor')),
  ]
}
