import { beforeAll, expect, test } from 'vitest'
import { build, execute, folderWith } from '../cli/command'
import { orders } from './data/orders.js'
import { Bench } from './lib/bench.js'
import { summaryOf, withSection, withSummary } from './lib/report.js'

const options = { parser: 'xmlParser' }
const newBench = () => new Bench({ folder: folderWith(), rows: 10, runs: 1 })

beforeAll(() => build(), 300_000)

test('a measurement passes only with the rows that were written', async () => {
  const bench = newBench()
  const right = await bench.measure('sheetlift/parse', bench.file(orders.xml, 10), { options })
  expect([right.ms > 0, right.peakBytes > 10_000_000, bench.failures]).toEqual([true, true, []])

  const row = (record) => ({ ...orders.xml.row(record), ...(record.id.endsWith('7') && { status: 'lost' }) })
  await bench.measure('sheetlift/parse', bench.file({ ...orders.xml, row }, 10), { options })
  expect(bench.failures).toEqual(['sheetlift/parse: wrong rows'])
})

test('a contender that runs out of time misses its target', async () => {
  const bench = newBench()
  const result = await bench.measure('sheetlift/parse', bench.file(orders.xml, 10), { options, timeoutMs: 1 })
  expect(result).toEqual({ problem: 'over 0.001 s' })
  expect(bench.target('2 s', result.ms <= 2000)).toBe('2 s: **missed**')
})

test("--write replaces a suite's own table, and adds a section for a new suite", () => {
  const doc = withSection(withSection('# Page\n', 'a', 'First', 'old'), 'b', 'Second', 'kept')
  expect(doc).toContain('## Second\n\n<!-- bench:b -->\n\nkept\n\n<!-- /bench:b -->\n')
  expect(withSection(doc, 'a', 'First', 'new')).toBe(doc.replace('old', 'new'))
})

test('--write sums up a suite that has only a row on the page', () => {
  const rows = [
    { 'Peak memory': '900 MB' },
    { 'Peak memory': '120 MB', Target: '256 MB: met' },
    { 'Peak memory': '1,300 MB', Target: '256 MB: **missed**' },
  ]
  const doc = '| `a` | Flat | old |\n| `a-b` | Quick | kept |'
  expect(withSummary(doc, 'a', summaryOf(rows))).toBe(doc.replace('old', '**1 of 2 met**; at most 1300 MB'))
  expect(withSummary(doc, 'b', 'new')).toBeUndefined()
})

test.each([
  [['nothing'], /no suite named nothing/],
  [['--quick', '--write'], /full-size figures only/],
  [['--rows', '0'], /--rows must be/],
])('%j is refused', async (args, message) => {
  const { code, stderr } = await execute(process.execPath, ['test/benchmark/run.js', ...args])
  expect([code, stderr]).toEqual([1, expect.stringMatching(message)])
})
