import { beforeAll, expect, test } from 'vitest'
import { lengthsOf, ORDERS_XML } from '../readers/orders'
import { call, serverWith } from '../server/harness'
import { build, sheetlift } from './command'

const run = (line) => sheetlift(line.split(' '), { input: ORDERS_XML })

beforeAll(() => build(), 300_000)

test('CSV gets the orders, and a warning names the sheet of lines', async () => {
  const { code, stdout, stderr } = await run('table --to csv')
  expect([code, stdout]).toEqual([0, (await run('table --to csv --no-tidy')).stdout])
  expect(stderr).toContain('not "line". --sheetname picks one.')
})

test('--nested serves the reader and the HTML writer at once', async () => {
  const { stdout, stderr } = await run('table --to html --nested rows --nested list')
  expect(stdout.match(/<tr/g)).toHaveLength(25)
  expect(stderr).not.toContain('no effect')
  expect((await run('table --to csv --nested rows')).stderr).not.toContain('no effect')
  expect((await run('table --to csv --nested list')).stderr).toContain('--nested has no effect on csv')
})

test("each of the server's routes takes its own values of nested", async () => {
  const server = await serverWith({})
  const extract = (nested) =>
    call(server, `/api/extract?filename=a.xml&options=${encodeURIComponent(JSON.stringify({ nested }))}`, {
      method: 'POST',
      body: ORDERS_XML,
    })
  expect(lengthsOf((await extract()).body.sheets)).toEqual({ Sheet1: 3, line: 24 })
  expect(lengthsOf((await extract('rows')).body.sheets)).toEqual({ Sheet1: 24 })
  expect((await extract('json')).status).toBe(400)
  const { paths } = (await call(server, '/api/openapi.json')).body
  expect(JSON.stringify(paths['/api/extract'])).toContain('["columns","sheets","rows"]')
  expect(JSON.stringify(paths['/api/json-to-csv'])).toContain('["flatten","json"]')
})
