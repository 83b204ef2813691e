import { spawnSync } from 'node:child_process'
import { createReadStream, rmSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import Papa from 'papaparse'
import { root } from '../../../scripts/lib/workspace.js'
import { orders } from '../data/orders.js'
import { RowDigest } from '../lib/digest.js'
import { count, MB, megabytes, peakOf, seconds, timeOf } from '../lib/report.js'

export const title = 'The table command'

const BIN = join(root, 'bin/sheetlift.js')
const PEAK_ON_EXIT = new URL('../lib/peak-on-exit.js', import.meta.url).href
const START_UP_MS = 150
const LIMIT = 256 * MB
const SMALL_ROWS = 20

const READERS = {
  csv: (path) =>
    createReadStream(path, 'utf8').pipe(Papa.parse(Papa.NODE_STREAM_INPUT, { header: true, skipEmptyLines: true })),
  async *jsonl(path) {
    for await (const line of createInterface({ input: createReadStream(path) })) yield JSON.parse(line)
  },
}

function node(bench, args) {
  const start = performance.now()
  const { status, signal, output } = spawnSync(process.execPath, args, {
    env: { ...process.env, TMPDIR: bench.folder },
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    timeout: 300_000,
  })
  const ms = performance.now() - start
  return status === 0
    ? { ms, stdout: String(output[1]), peakBytes: Number(output[3]) }
    : { problem: `crashed (${signal ?? status})` }
}

/** Bare Node and the command take turns, so that other load on the machine falls on both. */
function startUp(bench) {
  const { path } = bench.file(orders.html, SMALL_ROWS)
  const pairs = Array.from({ length: 5 * bench.runs }, () => [
    node(bench, ['-e', '']),
    node(bench, [BIN, 'table', path]),
  ])
  const failed = pairs.find(([, own]) => own.stdout?.trim().split('\n').length !== SMALL_ROWS + 2)
  if (failed) bench.failures.push(`table: ${failed[1].problem ?? 'wrong rows'}`)
  const median = (side) => pairs.map((pair) => pair[side].ms).sort((a, b) => a - b)[pairs.length >> 1]
  const added = median(1) - median(0)
  return {
    File: `HTML, ${SMALL_ROWS} rows`,
    To: 'md',
    Time: `${seconds(added)} over bare Node's ${seconds(median(0))}`,
    'Peak memory': '',
    Target: bench.target(`${START_UP_MS} ms`, added <= START_UP_MS),
  }
}

async function convert(bench, file, to) {
  const out = bench.path(to)
  const result = node(bench, ['--import', PEAK_ON_EXIT, BIN, 'table', file.path, '-o', out])
  if (!result.problem) {
    const digest = new RowDigest()
    for await (const row of READERS[to](out)) digest.add(row)
    if (digest.end() !== file.digest) result.problem = 'wrong rows'
  }
  if (result.problem) bench.failures.push(`table --to ${to}: ${result.problem}`)
  rmSync(out, { force: true })
  return result
}

export default async function (bench) {
  const rows = [startUp(bench)]
  for (const format of ['html', 'xml']) {
    const file = bench.file(orders[format], bench.scaled(1_000_000))
    for (const to of Object.keys(READERS)) {
      const result = await convert(bench, file, to)
      rows.push({
        File: `${format.toUpperCase()}, ${count(file.rows)} rows, ${megabytes(file.bytes)}`,
        To: to,
        Time: timeOf(result),
        'Peak memory': peakOf(result),
        Target: bench.target(megabytes(LIMIT), !result.problem && result.peakBytes <= LIMIT),
      })
    }
    file.remove()
  }
  return rows
}
