import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { extract } from 'sheetlift'
import { conversionRules } from 'sheetlift/convert'
import { toXlsx } from 'sheetlift/writers'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { ROUTES } from '../../packages/server/src/routes'
import { memberText } from '../../packages/server/src/routes/member-text'
import { build, root } from '../cli/command'
import { CSV, call, exchange, failure, post, startServer } from './harness'

let server
beforeAll(async () => {
  await build()
  server = await startServer({})
}, 300_000)
afterAll(() => server.close())

const table = { rows: 1, columns: ['port', 'berths'] }
const keys = { keyCount: 1, topLevelKeys: ['a'] }
const containing = (text) => expect.stringContaining(text)

describe('the JSON routes', () => {
  test.each([
    ['csv-to-json', { ...CSV, unknown: 1 }, { data: [{ port: 'Bergen', berths: '12' }], meta: table }],
    [
      'csv-to-json',
      { csv: 'a;b\n1;2', delimiter: ',' },
      { data: [{ 'a;b': '1;2' }], meta: { rows: 1, columns: ['a;b'] } },
    ],
    [
      'csv-to-json',
      { ...CSV, options: { dynamicTyping: true } },
      { data: [{ port: 'Bergen', berths: 12 }], meta: table },
    ],
    ['csv-to-json', { csv: '' }, { data: [], meta: { rows: 0, columns: [] } }],
    ['json-to-csv', { json: '[{"port":"Å","berths":1}]', delimiter: ';' }, { csv: 'port;berths\nÅ;1\n', meta: table }],
    ['json-to-csv', { json: [{ a: 1 }, { b: 2 }] }, { csv: 'a,b\n1,\n,2\n', meta: { rows: 2, columns: ['a', 'b'] } }],
    ['yaml-to-json', { yaml: 'a: [1]' }, { json: { a: [1] }, meta: keys }],
    ['yaml-to-json', { yaml: '' }, { json: null, meta: { keyCount: 0, topLevelKeys: [] } }],
    [
      'yaml-json',
      { input: 'a: 1', direction: 'yaml-to-json' },
      { output: '{\n  "a": 1\n}', meta: { direction: 'yaml-to-json', ...keys } },
    ],
    [
      'yaml-json',
      { input: '{"a":1}', direction: 'json-to-yaml' },
      { output: 'a: 1\n', meta: { direction: 'json-to-yaml', ...keys } },
    ],
    [
      'md-to-html',
      { markdown: '# Hi' },
      { html: '<h1>Hi</h1>', meta: { headings: [{ level: 1, text: 'Hi', id: 'hi' }], wordCount: 1 } },
    ],
    [
      'json-to-html',
      { json: { a: 1 }, format: 'table' },
      { html: containing('<td>1</td>'), meta: { type: 'object', rowCount: 1, keys: ['a'] } },
    ],
    ['txt-to-html', { text: 'a\nb' }, { html: '<p>a b</p>', meta: { paragraphCount: 1, wordCount: 2, urlCount: 0 } }],
    [
      'txt-to-html',
      { text: 'a\nb', options: { hardBreaks: true } },
      { html: '<p>a<br>b</p>', meta: expect.anything() },
    ],
    [
      'csv-to-markdown',
      { ...CSV, options: { align: 'right', pad: false } },
      { markdown: containing('-: |\n| Bergen | 12 |'), meta: table },
    ],
    ['csv-to-html', CSV, { html: containing('<td>Bergen</td>'), meta: table }],
    ['html-to-text', { html: '<p>a <b>b</b>' }, { text: 'a b', meta: { wordCount: 2 } }],
    ['html-to-markdown', { html: '<p>a <b>b</b>' }, { markdown: containing('a **b**'), meta: { wordCount: 2 } }],
  ])('%s answers %j', async (route, request, expected) => {
    const { status, body } = await post(server, route, request)
    expect([status, body]).toEqual([200, expected])
    expect(ROUTES[`/api/${route}`].response.parse(body)).toEqual(body)
  })

  test('warnings are in meta', async () => {
    const { body } = await post(server, 'csv-to-json', { csv: 'a,a\n1,2' })
    expect(body.meta.warnings).toMatchObject([{ code: 'repeated_header', count: 1 }])
  })

  test('long numbers and key order survive', async () => {
    const long = '12345678901234567890123'
    expect((await post(server, 'yaml-to-json', { yaml: `b: ${long}\n2020: 1` })).text).toContain(
      `{"b":${long},"2020":1}`,
    )
    expect((await post(server, 'json-to-csv', `{"json":[{"b":${long},"2020":1}]}`)).body.csv).toBe(
      `b,2020\n${long},1\n`,
    )
    expect((await post(server, 'csv-to-json', { csv: 'b,2020\nx,y' })).text).toContain('{"b":"x","2020":"y"}')
  })

  test("a member's text is found among any others", () => {
    const key = fc.oneof(fc.constant('json'), fc.string())
    const value = fc.oneof(fc.jsonValue(), fc.dictionary(key, fc.jsonValue()))
    const property = fc.property(fc.dictionary(key, value), value, fc.nat(2), (others, json, indent) => {
      const text = JSON.stringify({ ...others, json }, null, indent)
      expect(JSON.parse(memberText(text, 'json'))).toEqual(JSON.parse(text).json)
    })
    fc.assert(property, { seed: 1 })
    expect(memberText('{"json":1,"\\u006ason":[2]}', 'json')).toBe('[2]')
  })

  test('a body and an answer of many blocks arrive whole', async () => {
    const data = Array.from({ length: 40_000 }, (_, n) => ({ n: `${n}`, text: `æ😀 ${n}` }))
    const csv = `n,text\n${data.map(({ n, text }) => `${n},${text}`).join('\n')}`
    expect((await post(server, 'csv-to-json', `\ufeff${JSON.stringify({ csv })}`)).body.data).toEqual(data)
  })

  const markup = '<img src=x onerror=go()><script>go()</script>'
  const unsafe = { sanitize: false, standalone: true, caption: markup, nullText: markup, emptyAs: null }
  test.each([
    ['md-to-html', { markdown: markup }],
    ['csv-to-html', { csv: `a,b\n${markup},` }],
    ['json-to-html', { json: { [markup]: markup } }],
    ['txt-to-html', { text: markup }],
  ])('no option makes %s give a script', async (route, request) => {
    const { html } = (await post(server, route, { ...request, options: unsafe })).body
    expect(html).toContain('img')
    expect(html).not.toMatch(/<script|<[^>]*onerror/)
  })

  test('no option raises a limit', async () => {
    const { body } = await post(server, 'csv-to-json', { csv: 'a,'.repeat(17_000), options: { maxColumns: 20_000 } })
    expect(body.error).toMatchObject({ code: 'limit_exceeded', message: expect.not.stringContaining('raise') })
  })

  test.each([
    ['csv-to-json', 'csvToJson', ['indent']],
    ['json-to-csv', 'jsonToCsv', ['dateFormat']],
    ['md-to-html', 'markdownToHtml', ['sanitize']],
    ['json-to-html', 'jsonToHtml', []],
    ['txt-to-html', 'textToHtml', []],
    ['csv-to-markdown', 'csvToMarkdown', []],
    ['csv-to-html', 'csvToHtml', ['standalone', 'pageSize', 'nested']],
  ])('%s takes the plain-data options of %s, but for %j', async (route, name, withheld) => {
    const { paths } = (await call(server, '/api/openapi.json')).body
    const { options } = paths[`/api/${route}`].post.requestBody.content['application/json'].schema.properties
    const plain = Object.entries(conversionRules[name])
      .filter(([option, { expected }]) => expected !== 'a function' && !/^max|^encoding$/.test(option))
      .map(([option]) => option)
    expect([...Object.keys(options.properties), ...withheld].sort()).toEqual(plain.sort())
  })
})

describe('errors', () => {
  test.each([
    ['csv-to-json', '{"csv":', /body is not JSON/],
    ['csv-to-json', '', /body is not JSON/],
    ['csv-to-json', '[]', /body is wrong: expected object/],
    ['csv-to-json', Buffer.from('{"csv":"\xe9"}', 'latin1'), /not UTF-8/],
    ['csv-to-json', {}, /field csv is missing/],
    ['csv-to-json', { csv: 1 }, /field csv is wrong: expected string/],
    ['csv-to-json', { ...CSV, delimiter: '\n' }, /delimiter/],
    ['csv-to-json', { ...CSV, options: { trim: 'yes' } }, /options\.trim/],
    ['json-to-csv', { json: 5 }, /field json is wrong/],
    ['json-to-csv', {}, /field json is missing/],
    ['yaml-json', { input: '', direction: 'up' }, /direction/],
  ])('%s refuses %j', async (route, request, message) => {
    const { status, body } = await post(server, route, request)
    expect([status, body]).toEqual([
      400,
      { error: { code: 'invalid_request', message: expect.stringMatching(message) } },
    ])
  })

  test("a malformed document gives the reader's code and place", async () => {
    const { status, body } = await post(server, 'json-to-csv', { json: '[\n{"a" 1}]' })
    expect([status, body.error]).toEqual([422, { code: 'malformed', message: expect.any(String), line: 2, column: 6 }])
    const deep = `{"json":${'['.repeat(200_000)}${']'.repeat(200_000)}}`
    expect(failure(await post(server, 'json-to-html', deep))).toBe('422 limit_exceeded')
  })

  test.each([
    { 'content-type': 'text/plain' },
    { 'content-type': 'application/json; charset=latin1' },
    { 'content-encoding': 'gzip' },
  ])('%j is not taken', async (headers) => {
    expect(failure(await post(server, 'csv-to-json', CSV, headers))).toBe('415 unsupported_media_type')
  })

  test.each([
    ['GET', '/api/nothing', '404 not_found', undefined],
    ['POST', '/nothing', '404 not_found', undefined],
    ['GET', '/api/csv-to-json', '405 method_not_allowed', 'POST'],
    ['OPTIONS', '/api/extract', '405 method_not_allowed', 'POST'],
    ['POST', '/api/health', '405 method_not_allowed', 'GET, HEAD'],
    ['DELETE', '/', '405 method_not_allowed', 'GET, HEAD'],
  ])('%s %s is %s', async (method, path, expected, allow) => {
    const answer = await call(server, path, { method })
    expect([failure(answer), answer.headers.allow]).toEqual([expected, allow])
  })

  test.each(['nonsense\r\n\r\n', 'GET / HTTP/1.1\r\nHost: a b\r\nConnection: close\r\n\r\n'])(
    '%j gets JSON too',
    async (sent) => {
      expect(await exchange(server, sent)).toMatch(/^HTTP\/1.1 400.*"code":"invalid_request"/s)
    },
  )
})

describe('/api/extract', () => {
  const raw = (query, body, headers?) => call(server, `/api/extract${query}`, { method: 'POST', body, headers })
  function upload(...fields) {
    const form = new FormData()
    for (const field of fields) form.append(...field)
    return raw('', form)
  }

  test.each([
    ['sales-report.html', 'html'],
    ['orders.xml', 'xml'],
  ])('%s gives the capture, as a form and as bytes', async (name, format) => {
    const path = join(root, 'examples/files', name)
    const sheets = await extract(path)
    const { body, text } = await upload(['file', new Blob([readFileSync(path)]), name])
    expect(body.sheets).toEqual(sheets)
    expect(body.meta).toMatchObject({ format, sheets: Object.keys(sheets) })
    expect(ROUTES['/api/extract'].response.parse(body)).toEqual(body)
    expect((await raw(`?filename=${name}`, readFileSync(path))).text).toBe(text)
  })

  test('takes a workbook and options, and keeps the order of keys', async () => {
    const bytes = toXlsx({ name: 'S', headers: ['a', 'b', '2020'], rowCount: 1, rows: () => [['x', 'y', 'z']] })
    const { text } = await upload(['file', new Blob([bytes]), 'å.xlsx'], ['options', '{"columns":["b","2020"]}'])
    expect(text).toContain('"data":[{"b":{"value":"y"},"2020":{"value":"z"}}]')
  })

  test('takes a JSON file as bytes, and ignores a limit', async () => {
    const query = `?filename=a.json&options=${encodeURIComponent('{"maxColumns":1}')}`
    const { body } = await raw(query, '[{"a":1,"b":2}]', { 'content-type': 'application/json' })
    expect(body.sheets.Sheet1.headers).toEqual(['a', 'b'])
  })

  test('never takes the body or the name for a path', async () => {
    const path = join(root, 'examples/files/orders.xml')
    const { body } = await raw(`?filename=${path}&options={"format":"csv","delimiter":","}`, path)
    expect(body.sheets.Sheet1.headers).toEqual([path])
  })

  const file = ['file', new Blob(['a\n1']), 'a.csv']
  const form = { 'content-type': 'multipart/form-data; boundary=b' }
  test.each([
    [400, /field file is missing/, () => upload(['options', '{}'])],
    [400, /given 2 times/, () => upload(file, file)],
    [400, /options is not JSON/, () => upload(file, ['options', '{'])],
    [400, /options\.header/, () => upload(file, ['options', '{"header":"x"}'])],
    [400, /no sheet named "Z"/, () => upload(file, ['options', '{"sheet":"Z"}'])],
    [400, /filename is missing/, () => raw('', 'a\n1')],
    [400, /not multipart/, () => raw('', 'x', { 'content-type': 'multipart/form-data' })],
    [400, /multipart|missing/, () => raw('', '', form)],
    [400, /multipart|missing/, () => raw('', '--b\r\nContent-Disp', form)],
    [400, /not multipart/, () => raw('', '--b\r\nContent-Disposition: form-data; name="file"\r\n\r\ncut', form)],
    [415, /multipart/, () => post(server, 'extract', {})],
    [422, /^Line 1/, () => raw('?filename=a.xml', '<a><b></a>')],
  ])('refuses with %i %s', async (expected, message, send) => {
    const { status, body } = await send()
    expect([status, body.error.message]).toEqual([expected, expect.stringMatching(message)])
  })
})

describe('the GET routes', () => {
  test('health, the stylesheet, and a document of every route', async () => {
    expect((await call(server, '/api/health')).body).toEqual({ ok: true })
    const css = await call(server, '/api/style.css')
    expect([css.headers['content-type'], css.text]).toEqual([containing('text/css'), containing('table')])
    const { paths } = (await call(server, '/api/openapi.json')).body
    expect(Object.keys(paths)).toHaveLength(18)
    expect(paths['/api/yaml-json'].post.requestBody.content['application/json'].schema.required).toEqual([
      'input',
      'direction',
    ])
  })

  test('the page and its assets', async () => {
    const { status, headers, text } = await call(server, '/')
    expect([status, text]).toEqual([200, readFileSync(join(root, 'dist/web/index.html'), 'utf8')])
    expect(headers).toMatchObject({
      'content-type': containing('text/html'),
      'content-security-policy': containing("default-src 'self'"),
    })
    for (const [extension, type] of Object.entries({ '.js': 'text/javascript', '.css': 'text/css' })) {
      const name = readdirSync(join(root, 'dist/web/assets')).find((name) => name.endsWith(extension))
      expect((await call(server, `/assets/${name}`)).headers['content-type']).toContain(type)
    }
  })

  test.each([
    '/../cli.js',
    '/%2e%2e/cli.js',
    '/..%2fcli.js',
    '/assets/..%5c..%5ccli.js',
    '/%252e%252e/cli.js',
    '/assets',
    '/%00',
    '/%',
  ])('%s is not a file of the page', async (path) => {
    const answer = await exchange(server, `GET ${path} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n`)
    expect(answer).toMatch(/^HTTP\/1.1 40[04].*"error"/s)
  })
})
