import { orders } from '../data/orders.js'
import { count, peakOf, sizeOf, timeOf, times, versioned } from '../lib/report.js'

export const title = 'A whole job'

const LATENCY_MS = 20
const TARGET = 6
const PEER = '@flatfile/plugin-xml-extractor'

export default async function (bench) {
  const file = bench.file(orders.xml, bench.scaled(100_000))
  const options = { plugin: 'XMLExtractor', latencyMs: LATENCY_MS }
  const ours = await bench.measure('sheetlift/listener', file, { options })
  const theirs = await bench.measure('sheetlift/listener', file, { peer: true, options: { ...options, from: PEER } })
  const ratio = theirs.ms / ours.ms
  const line = (File, Plugin, result) => ({ File, Plugin, Time: timeOf(result), 'Peak memory': peakOf(result) })
  return [
    line(`XML, ${count(file.rows)} rows, ${sizeOf(file.bytes)}`, '`XMLExtractor`', ours),
    {
      ...line('', versioned(PEER), theirs),
      'Time ÷ ours': times(ratio),
      Target: bench.target(`${TARGET}×`, ratio >= TARGET),
    },
  ]
}
