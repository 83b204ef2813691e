import { cpSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { extract, inspect } from 'sheetlift'
import { OUTPUT_FORMATS } from 'sheetlift/writers'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { optionName } from '../../packages/cli/src/flags/flag'
import { writerFlagsFor } from '../../packages/cli/src/flags/writer-flags'
import { WRITING } from '../../packages/server/src/requests'
import { ROUTES } from '../../packages/server/src/routes'
import { build, folderWith, root, sheetlift, shell, table } from '../cli/command'
import { call, failure, serverWith, startServer } from './harness'

let server
beforeAll(async () => {
  await build()
  server = await startServer({})
}, 300_000)
afterAll(() => server.close())

const example = (name) => join(root, 'examples/files', name)
const PORTS = 'port;berths\nBergen;12\n=Oslo;7\n'
const TWO = table(['a', 'b'], [1, 2]) + table(['c', 'd'], [3, 4])

function formOf(content, name, { options, ...fields } = {}) {
  const body = new FormData()
  body.append('file', new Blob([content]), name)
  if (options) body.append('options', JSON.stringify(options))
  for (const field of Object.entries(fields)) body.append(...field)
  return { method: 'POST', body }
}
const convert = (...form) => call(server, '/api/convert', formOf(...form))
const codesOf = ({ headers }) => JSON.parse(headers['x-warnings']).map(({ code }) => code)

describe('/api/convert', () => {
  test.each([
    ['md', 'sales-report.html', { align: 'right', pad: false }, '--align right --no-pad'],
    ['yaml', 'deliveries.xlsx', {}, ''],
    ['json', 'orders.xml', { indent: 0, columns: ['product'] }, '--indent 0 -c product'],
    ['jsonl', 'contacts.json', {}, ''],
    ['csv', 'people.csv', { outputDelimiter: '|', bom: true }, '--out-delimiter | --bom'],
    ['tsv', 'statement.txt', { newline: '\r\n' }, '--newline crlf'],
    ['html', 'tickets.json', { standalone: true, nested: 'list' }, '--standalone --nested list'],
    ['xml', 'garden.md', { root: 'beds', record: 'bed' }, '--root beds --record bed'],
    ['xlsx', 'sales-report.html', { dynamicTyping: true }, '--dynamic-typing'],
  ])('gives the bytes of sheetlift table: %s from %s', async (to, name, options, flags) => {
    const out = join(folderWith(), 'out')
    const args = ['table', example(name), '--to', to, '-o', out, ...flags.split(' ').filter(Boolean)]
    const { stderr } = await sheetlift(args)
    const response = await fetch(
      `${server.url}/api/convert`,
      formOf(readFileSync(example(name)), name, { to, options }),
    )
    expect(Buffer.from(await response.arrayBuffer())).toEqual(readFileSync(out))
    expect(response.headers.get('content-type')).toContain(OUTPUT_FORMATS[to].mediaType)
    expect(Number(response.headers.get('x-warning-count'))).toBe(stderr.split('warning:').length - 1)
  })

  test.each(Object.keys(OUTPUT_FORMATS))('%s has an option for each flag of the command', (to) => {
    const names = writerFlagsFor(to).map((flag) => optionName(flag).replace('delimiter', 'outputDelimiter'))
    expect(new Set(Object.keys(WRITING[to]))).toEqual(new Set(names.filter((name) => name !== 'nested')))
  })

  test('takes raw bytes and other names of a format, and writes Markdown by default', async () => {
    const raw = (query) => call(server, `/api/convert?filename=a.csv${query}`, { method: 'POST', body: 'a,b\n1,x' })
    expect((await raw('&to=NDJSON')).text).toBe('{"a":"1","b":"x"}\n')
    expect((await raw('&to=json&options={"lines":true}')).headers['content-type']).toBe('application/x-ndjson')
    expect((await raw('')).headers).toMatchObject({
      'content-type': 'text/markdown; charset=utf-8',
      'x-warnings': '[]',
    })
  })

  test.each([
    ['C:\\in\\March "final"; v2.csv', `filename="March_final_v2.md"`],
    ['../a\r\nb.csv', `filename="a_b.md"`],
    ['Größe.csv', `filename="Gr__e.md"; filename*=UTF-8''Gr%C3%B6%C3%9Fe.md`],
  ])('%j is downloaded under a safe name', async (name, expected) => {
    const path = `/api/convert?filename=${encodeURIComponent(name)}`
    const { headers } = await call(server, path, { method: 'POST', body: PORTS })
    expect(headers['content-disposition']).toContain(`attachment; ${expected}`)
  })

  test('reports what the reader and the writer warn of, and the options that it ignores', async () => {
    const answer = await convert(`Häfen 東\n\n${PORTS}`, 'a.csv', { to: 'csv', options: { pad: true, maxColumns: 1 } })
    const warnings = JSON.parse(answer.headers['x-warnings'])
    expect(answer.text).toBe("port,berths\nBergen,12\n'=Oslo,7\n")
    expect(warnings.map(({ option }) => option)).toEqual([undefined, 'header', 'escapeFormulas'])
    expect(warnings[0].message).toContain('"pad", "maxColumns"')
    expect(JSON.stringify(warnings)).not.toContain('metadata')
    for (const options of [{ delimiter: ';' }, { nested: 'list' }])
      expect(codesOf(await convert(TWO, 'a.html', { options }))).toEqual(['unknown_option'])
  })

  test('counts the warnings that do not fit a header, and gives all in a form', async () => {
    const page = TWO + table(['x', 'y'], [1, 2]).repeat(60)
    const fields = { to: 'xlsx', options: { columns: ['a', 'c'] } }
    const short = await convert(page, 'a.html', fields)
    expect(short.headers['x-warning-count']).toBe('60')
    expect(short.headers['x-warnings'].length).toBeLessThan(2003)
    expect(codesOf(short)).toContain('sheet_left_out')
    const response = await fetch(`${server.url}/api/convert`, formOf(page, 'å.html', { ...fields, warnings: 'body' }))
    const form = await response.formData()
    expect(JSON.parse(form.get('warnings'))).toHaveLength(60)
    expect(form.get('file').name).toBe('å.xlsx')
    expect(Object.keys(await extract(form.get('file')))).toEqual(['Table_1', 'Table_2'])
  })

  test.each([
    ['400 invalid_request', /field to is wrong.*"xlsx"/, PORTS, 'a.csv', { to: 'pdf' }],
    ['400 invalid_request', /beside the options/, PORTS, 'a.csv', { options: { to: 'csv' } }],
    ['400 invalid_request', /options\.bom/, PORTS, 'a.csv', { to: 'csv', options: { bom: 'yes' } }],
    ['400 invalid_request', /"Table_1", "Table_2".*sheet option/, TWO, 'a.html', { to: 'csv' }],
    ['422 no_sheets', /No table/, '<p>Nothing', 'a.html', {}],
    ['422 malformed', /^Line 1/, '<a><b></a>', 'a.xml', {}],
  ])('refuses with %s %s', async (expected, message, ...form) => {
    const answer = await convert(...form)
    expect([failure(answer), answer.body.error.message]).toEqual([expected, expect.stringMatching(message)])
    expect(answer.headers['content-disposition']).toBeUndefined()
  })

  test('a failure after much has been written is still an error', async () => {
    const small = await serverWith({ tiers: false, maxBufferedBytes: 400_000 })
    const rows = `${'n'.repeat(200)},b\n${'1,2\n'.repeat(5000)}`
    expect(failure(await call(small, '/api/convert', formOf(rows, 'a.csv', { to: 'xml' })))).toBe('422 limit_exceeded')
  })
})

test('/api/inspect gives the plan, as its schema describes it', async () => {
  const path = example('statement.txt')
  const { body } = await call(
    server,
    '/api/inspect',
    formOf(readFileSync(path), 'statement.txt', { options: { header: 1 } }),
  )
  expect(body).toEqual(await inspect(path, { header: 1 }))
  expect(ROUTES['/api/inspect'].response.parse(body)).toEqual(body)
})

test('both share the keys, quota and size limit of the other routes', async () => {
  const limited = await serverWith({
    keys: { k: 'pro' },
    requireKey: true,
    cors: ['*'],
    tiers: { pro: { requestsPerDay: 4, maxBodySize: 1000 } },
  })
  const send = (route, content, key = 'k') =>
    call(limited, `/api/${route}`, { ...formOf(content, 'a.csv'), headers: { 'x-api-key': key } })
  for (const route of ['convert', 'inspect']) {
    expect(failure(await send(route, PORTS, ''))).toBe('401 invalid_api_key')
    expect(failure(await send(route, PORTS.repeat(99)))).toBe('413 payload_too_large')
    const { status, headers } = await send(route, PORTS)
    expect([status, headers['access-control-expose-headers']]).toEqual([200, expect.stringContaining('X-Warnings')])
  }
  for (const route of ['convert', 'inspect']) expect(failure(await send(route, PORTS))).toBe('429 rate_limited')
})

test('the OpenAPI document has the formats, options and headers', async () => {
  const { parameters, requestBody, responses } = (await call(server, '/api/openapi.json')).body.paths['/api/convert']
    .post
  const { properties } = requestBody.content['multipart/form-data'].schema
  expect(parameters.find(({ name }) => name === 'to').schema.enum).toEqual(Object.keys(OUTPUT_FORMATS))
  expect(Object.keys(properties.options.properties)).toEqual(expect.arrayContaining(['recordPath', 'outputDelimiter']))
  expect(responses[200]).toMatchObject({ content: { 'text/csv': {} }, headers: { 'X-Warnings': {} } })
})

test("the manual's curl lines work", async () => {
  const cwd = folderWith()
  cpSync(example('.'), cwd, { recursive: true })
  for (const line of readFileSync(join(root, 'docs/http-api.md'), 'utf8').match(/^curl .*/gm)) {
    const { code, stderr } = await shell(`${line.replace('http://127.0.0.1:3000', server.url)} -fsS --noproxy '*'`, {
      cwd,
    })
    expect(code, stderr).toBe(0)
  }
  expect(existsSync(join(cwd, 'sales-report.xlsx'))).toBe(true)
})
