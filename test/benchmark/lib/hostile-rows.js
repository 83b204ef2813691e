import { rmSync, writeFileSync } from 'node:fs'
import { sizeOf, timeOf } from './report.js'

const MAX_MS = 2000
const HEAP_MB = 256

/** Table rows for `parser` on hostile files, given as functions that make their content, by label. */
export async function hostileRows(bench, format, parser, cases) {
  const rows = []
  for (const [label, make] of Object.entries(cases)) {
    const path = bench.path('hostile')
    const content = make()
    writeFileSync(path, content)
    const job = { runs: 1, wrongRows: 'ignore', heapMb: HEAP_MB, timeoutMs: 10 * MAX_MS, options: { parser } }
    const result = await bench.measure('sheetlift/parseOrRefuse', { path }, job)
    rmSync(path)
    rows.push({
      Format: format,
      Input: label,
      Size: sizeOf(content.length),
      Outcome: result.outcome,
      Time: timeOf(result),
      Target: bench.target(`${MAX_MS / 1000} s`, result.ms <= MAX_MS),
    })
  }
  return rows
}
