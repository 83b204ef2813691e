import { beforeAll, expect, test } from 'vitest'
import { REPORT, STOCK_CSV } from '../readers/report'
import { call, serverWith } from '../server/harness'
import { build, sheetlift } from './command'

const run = (line) => sheetlift(line.split(' '), { input: REPORT })

beforeAll(() => build(), 300_000)

test("CSV gets a report's main table, and a warning names the other", async () => {
  const { code, stdout, stderr } = await run('table --to csv --totals drop')
  expect([code, stdout]).toEqual([0, STOCK_CSV])
  expect(stderr).toContain('not "Sheet1_2". --sheetname picks one.')
  expect(stderr).toContain('--no-tidy')
})

test.each([
  ['', true],
  [' --no-tidy', false],
  [' --header 2', false],
  [' --header 2 --tidy', true],
])('sheetlist%s splits the report: %s', async (flags, splits) => {
  expect((await run(`sheetlist${flags}`)).stdout).toBe(splits ? 'Sheet1\nSheet1_2\n' : 'Sheet1\n')
})

test('the server takes tidy and totals', async () => {
  const server = await serverWith({})
  async function lengths(options) {
    const path = `/api/extract?filename=a.csv&options=${encodeURIComponent(JSON.stringify(options))}`
    const { body } = await call(server, path, { method: 'POST', body: REPORT })
    return Object.values(body.sheets).map(({ data }) => data.length)
  }
  expect(await lengths({})).toEqual([5, 3])
  expect(await lengths({ totals: 'drop' })).toEqual([4, 3])
  expect(await lengths({ tidy: false })).toEqual([11])
})
