import { count, MB, megabytes, peakOf, timeOf } from './report.js'

const LIMIT = 256 * MB

const PATHS = {
  readSheets: '`readSheets()`',
  listener: 'Listener, without the host',
  runOut: '`sheetlift run --out`',
}

/** Table rows for one file on each streaming path. `plugin` is the export that the listener mounts with `args`. */
export async function streamingRows(bench, file, format, plugin, args = []) {
  const rows = []
  for (const [contender, label] of Object.entries(PATHS)) {
    const result = await bench.measure(`sheetlift/${contender}`, file, { runs: 1, options: { plugin, args } })
    rows.push({
      File: `${format}, ${count(file.rows)} rows, ${megabytes(file.bytes)}`,
      Path: label,
      Time: timeOf(result),
      'Peak memory': peakOf(result),
      Target: bench.target(megabytes(LIMIT), result.peakBytes <= LIMIT),
    })
  }
  file.remove()
  return rows
}
