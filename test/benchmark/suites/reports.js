import { stackedReport } from '../data/shapes.js'
import { count, MB, megabytes, peakOf, sizeOf, timeOf, times } from '../lib/report.js'

export const title = 'A report of many stacked tables'

const MAX_GROWTH = 12
const MAX_PEAK = 256 * MB

export default async function (bench) {
  const rows = []
  for (const format of ['csv', 'html']) {
    const shape = stackedReport(format)
    const [small, large] = [1, 10].map((factor) => bench.file(shape, factor * bench.scaled(50_000)))
    const before = await bench.measure('sheetlift/readAllSheets', small)
    const after = await bench.measure('sheetlift/readAllSheets', large)
    const growth = after.ms / before.ms
    rows.push({
      File: `${format.toUpperCase()}, ${count(Math.ceil(large.rows / shape.tableRows))} tables, ${sizeOf(large.bytes)}`,
      Time: timeOf(after),
      'Peak memory': peakOf(after),
      'A tenth of the tables': `${timeOf(before)}, ${peakOf(before)}`,
      Growth: times(growth),
      Target: bench.target(
        `${MAX_GROWTH}×, ${megabytes(MAX_PEAK)}`,
        growth <= MAX_GROWTH && after.peakBytes <= MAX_PEAK,
      ),
    })
    for (const file of [small, large]) file.remove()
  }
  return rows
}
