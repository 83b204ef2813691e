import { order } from '../data/orders.js'
import { recordsOf } from '../data/write.js'
import { RowDigest } from '../lib/digest.js'
import { count, MB, megabytes, peakOf, sizeOf, timeOf, times } from '../lib/report.js'

export const title = 'Orders with lines'

const LINES = 10
const MAX_GROWTH = 12
const MAX_PEAK = 256 * MB
const PATHS = { readAllSheets: '`readSheets()`', listener: 'Listener, without the host' }

function record(number, below) {
  const { id, name, city, date, currency, status } = order(number, below)
  const line = () => ({ sku: `P-${below(9973)}`, qty: `${1 + below(19)}`, price: (below(99991) / 100).toFixed(2) })
  return { head: { id, name, city, date, currency, status }, lines: Array.from({ length: LINES }, line) }
}

const elements = (fields) =>
  Object.entries(fields)
    .map(([name, text]) => `<${name}>${text}</${name}>`)
    .join('')
const prefixed = (prefix, fields) =>
  Object.fromEntries(Object.entries(fields).map(([name, text]) => [prefix + name, text]))

/** `numbered` and `inherited` start the names of a line's columns in its order's row, and of the reverse. */
const SHAPES = [
  {
    extension: 'xml',
    record,
    head: '<orders>\n',
    text: ({ head, lines }) =>
      `<order>${elements(head)}${lines.map((line) => `<line>${elements(line)}</line>`).join('')}</order>\n`,
    tail: '</orders>\n',
    numbered: (index) => (index === 0 ? 'line/' : `line/${index - 1}/`),
    inherited: 'order/',
  },
  {
    extension: 'json',
    record,
    head: '{"orders":[\n',
    text: ({ head, lines }, number) => `${number > 1 ? ',' : ''}${JSON.stringify({ ...head, lines })}\n`,
    tail: ']}\n',
    numbered: (index) => `lines.${index}.`,
    inherited: 'orders.',
  },
]

/** The file must give the orders' sheet, and then the lines'. */
function fileOf(bench, shape, orders) {
  const digest = new RowDigest()
  for (const { head, lines } of recordsOf(shape, orders)) {
    digest.add(Object.assign(head, ...lines.map((line, index) => prefixed(shape.numbered(index), line))))
  }
  for (const { head, lines } of recordsOf(shape, orders)) {
    for (const line of lines) digest.add({ ...line, ...prefixed(shape.inherited, head) })
  }
  return { ...bench.file(shape, orders), digest: digest.end() }
}

export default async function (bench) {
  const rows = []
  for (const shape of SHAPES) {
    const format = shape.extension.toUpperCase()
    const [small, large] = [1, 10].map((factor) => fileOf(bench, shape, factor * bench.scaled(10_000)))
    for (const [contender, label] of Object.entries(PATHS)) {
      const measure = (file) =>
        bench.measure(`sheetlift/${contender}`, file, { runs: 1, options: { plugin: `${format}Extractor` } })
      const before = await measure(small)
      const after = await measure(large)
      const growth = after.ms / before.ms
      rows.push({
        File: `${format}, ${count(large.rows)} orders, ${sizeOf(large.bytes)}`,
        Path: label,
        Time: timeOf(after),
        'Peak memory': peakOf(after),
        'A tenth of the orders': `${timeOf(before)}, ${peakOf(before)}`,
        Growth: times(growth),
        Target: bench.target(
          `${MAX_GROWTH}×, ${megabytes(MAX_PEAK)}`,
          growth <= MAX_GROWTH && after.peakBytes <= MAX_PEAK,
        ),
      })
    }
    for (const file of [small, large]) file.remove()
  }
  return rows
}
