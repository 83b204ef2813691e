// Writes the benchmark's seeded orders: node test/benchmark/make-data.js ROWS OUT
import { extname } from 'node:path'
import { orders } from './data/orders.js'
import { writeData } from './data/write.js'

const [rows = '', out = ''] = process.argv.slice(2)
const extension = extname(out).slice(1)
if (!/^\d+$/.test(rows) || !Object.hasOwn(orders, extension)) {
  console.error(`Usage: node test/benchmark/make-data.js ROWS OUT.{${Object.keys(orders)}}`)
  process.exit(2)
}
writeData(orders[extension], Number(rows), out)
