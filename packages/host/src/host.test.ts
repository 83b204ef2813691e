import { createRequire } from 'node:module'
import { FlatfileListener } from '@flatfile/listener'
import { FlatfileClient } from 'flatfile-api-1.23.0'
import { startHost } from 'sheetlift/host'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'

const FORCE_HOOKS = { headers: { 'x-force-hooks': 'true' } }
const numbered = (length, from = 0) => Array.from({ length }, (_, index) => ({ n: { value: from + index } }))

async function setUp(options?) {
  const host = await startHost(options)
  onTestFinished(() => host.close())
  const api = new FlatfileClient()
  const fields = [{ key: 'n', type: 'string' }]
  const { data: workbook } = await api.workbooks.create({
    name: 'Book',
    sheets: [{ name: 'Sheet', slug: 's', fields }],
  })
  const request = (path, init = {}) =>
    fetch(host.url + path, { ...init, headers: { authorization: `Bearer ${host.token}`, ...init.headers } })
  return { host, api, workbook, sheetId: workbook.sheets[0].id, request }
}

afterEach(() => vi.restoreAllMocks())

describe('the host', () => {
  test('answers only to its token, and names what it does not have', async () => {
    const { host, request } = await setUp({ token: 'secret' })
    expect((await fetch(`${host.url}/v1/workbooks`)).status).toBe(401)
    expect((await request('/v1/workbooks', { headers: { authorization: 'Bearer secreT' } })).status).toBe(401)
    expect((await request('/v1/workbooks', { headers: { authorization: 'Bearer secret' } })).status).toBe(200)
    expect(await (await request('/v1/spaces')).json()).toEqual({
      errors: [{ message: 'This host has no route GET /v1/spaces' }],
    })
    expect(await (await request('/v1/files/x')).json()).toEqual({ errors: [{ message: 'File x not found' }] })
  })

  test('sets the environment unless told not to, and takes the last port again', async () => {
    const first = await startHost()
    const beside = await startHost({ setEnv: false })
    expect(process.env).toMatchObject({
      FLATFILE_API_URL: first.url,
      AGENT_INTERNAL_URL: first.url,
      FLATFILE_BEARER_TOKEN: first.token,
    })
    await expect(startHost({ port: Number(new URL(first.url).port) })).rejects.toThrow(/Cannot listen on port/)
    await first.close()
    await beside.close()
    await expect(first.upload({ name: 'a', content: '' })).rejects.toThrow('The host is closed')
    expect((await setUp()).host.url).toBe(first.url)
  })

  test('puts a job in its own environment when the request leaves that null', async () => {
    const { host, workbook, request } = await setUp()
    const body = JSON.stringify({ type: 'workbook', operation: 'submit', source: workbook.id, environmentId: null })
    const { data } = await (await request('/v1/jobs', { method: 'POST', body })).json()
    expect(data).toMatchObject({ environmentId: host.environmentId, spaceId: host.spaceId })
  })

  test('refuses wrong options by name', async () => {
    await expect(startHost({ latencyMs: -1 })).rejects.toThrow(/latencyMs/)
    await expect(startHost({ faults: [{ route: 'records.add', status: 500 }] })).rejects.toThrow(/records\.insert/)
    await expect(startHost({ faults: [{ route: 'jobs.ack' }] })).rejects.toThrow(/does nothing/)
  })

  test('reports each request, and its entitlements', async () => {
    const seen = []
    const pageSize = { key: 'customRecordsPageSize', metadata: { pageSize: 7 } }
    const { host, api } = await setUp({
      entitlements: ['sourceEditor', pageSize],
      onRequest: ({ route }) => seen.push(route),
    })
    expect((await api.entitlements.list({ resourceId: host.spaceId })).data).toEqual([
      { key: 'sourceEditor' },
      pageSize,
    ])
    await host.settled()
    expect(seen).toEqual(['workbooks.create', 'entitlements.list'])
  })
})

describe('files and jobs', () => {
  test('a file goes up and down unchanged, and its event reaches a mounted listener', async () => {
    const { host, api } = await setUp()
    const seen = []
    await host.mount(
      FlatfileListener.create((listener) => listener.on('file:*', (event) => seen.push(event.context.fileId))),
    )
    const content = Buffer.alloc(5_000_000, 'é\r\n--')
    const { spaceId, environmentId } = host
    const { data: sent } = await api.files.upload(new File([content], 'Größe.XML'), { spaceId, environmentId })
    const exported = await host.upload({ name: 'b.txt', content: 'b' }, { mode: 'export' })
    await host.settled()

    expect(seen).toEqual([sent.id, exported.id])
    expect((await api.files.get(sent.id)).data).toMatchObject({
      name: 'Größe.XML',
      ext: 'XML',
      mode: 'import',
      size: 5_000_000,
    })
    expect((await api.files.list({ mode: 'export' })).data.map(({ name }) => name)).toEqual(['b.txt'])
    const chunks = []
    for await (const chunk of await api.files.download(sent.id)) chunks.push(chunk)
    expect(Buffer.concat(chunks).equals(content)).toBe(true)
  })

  test('jobs are filtered, and a late ack does not reopen one', async () => {
    const { host, api } = await setUp()
    const files = [await host.upload({ name: 'a', content: 'a' }), await host.upload({ name: 'b', content: 'b' })]
    for (const { id } of files) await api.jobs.create({ type: 'file', operation: 'read', source: id })
    const listed = async (query) => (await api.jobs.list(query)).data.map(({ source }) => source)
    expect(await listed({ fileId: files[1].id })).toEqual([files[1].id])
    expect(await listed({ sortDirection: 'desc', pageSize: 1, pageNumber: 2 })).toEqual([files[0].id])
    expect(await listed({ spaceId: 'other' })).toEqual([])

    const [{ id }] = host.jobs
    await expect(api.jobs.ack(id, { progress: 1.5 })).rejects.toMatchObject({ statusCode: 400 })
    await api.jobs.fail(id, { outcome: { message: 'No' } })
    await api.jobs.ack(id, { progress: 40 })
    expect(host.jobs[0]).toMatchObject({ status: 'failed', outcome: { message: 'No' }, acks: [{ progress: 40 }] })
  })

  test('events can be polled and acknowledged', async () => {
    const { host, api } = await setUp()
    await host.upload({ name: 'a', content: 'a' })
    const { data: events } = await api.events.list({ topic: 'file:created' })
    await api.events.ack(events[0].id)
    expect((await api.events.list()).data).toEqual([])
    expect((await api.events.list({ includeAcknowledged: true })).data).toHaveLength(1)
  })

  test.each([
    [{ algorithm: 'default' }, ['a', 'b'], 2],
    [{ algorithm: 'explicitHeaders', headers: ['x', 'y'] }, ['x', 'y'], 0],
    [{ algorithm: 'specificRows', rowNumbers: [0, 1] }, ['Title a', 'b'], 2],
  ])('detects a header by %j', async (options, header, headerRow) => {
    const { api } = await setUp()
    const { data } = await api.files.detectHeader({
      options,
      data: [
        ['Title', ''],
        ['a', 'b'],
        ['1', '2'],
      ],
    })
    expect(data).toEqual({ header, headerRow, letters: ['A', 'B'] })
  })
})

describe('records', () => {
  test('keep their order across batches, pages, updates and deletes', async () => {
    const { host, api, sheetId } = await setUp()
    await api.records.insert(sheetId, numbered(2500), { compressRequestBody: true })
    const { data: second } = await api.records.insert(sheetId, numbered(10, 2500))
    const page = async (query) => (await api.records.get(sheetId, query)).data.records
    const records = await page({})
    const messages = [{ type: 'error', message: 'Odd' }]
    await api.records.update(sheetId, [{ id: records[1001].id, values: { extra: { value: '"}]\\', messages } } }])
    await api.records.delete(sheetId, { ids: [records[0].id, records[999].id] })

    expect((await page({ pageSize: 2, pageNumber: 500 })).map(({ values }) => values.n.value)).toEqual([1000, 1001])
    expect(await page({ commitId: second.commitId })).toEqual(records.slice(2500))
    expect(await page({ ids: [records[0].id, records[5].id] })).toEqual([records[5]])
    expect(await page({ filter: 'error' })).toMatchObject([
      { valid: false, values: { n: { value: 1001 }, extra: { value: '"}]\\' } } },
    ])
    expect((await api.sheets.getRecordCounts(sheetId)).data.counts).toEqual({ total: 2508, valid: 2507, error: 1 })
    expect(host.rows(sheetId).at(-1)).toEqual({ n: 2509 })
  })

  test.each(['{}', '[1]', '[{"a":{}}', '[{"a":"}]', '[{}{}]', '[{},]', '[] x', ''])(
    'refuse the batch %j whole',
    async (body) => {
      const { host, request, sheetId } = await setUp()
      expect((await request(`/v1/sheets/${sheetId}/records`, { method: 'POST', body })).status).toBe(400)
      expect(host.counts(sheetId).total).toBe(0)
    },
  )

  test('arrive whole in a body too large for memory', async () => {
    const { host, api, sheetId } = await setUp()
    const values = ['a', 'b', 'c'].map((letter) => letter.repeat(2_000_000))
    await api.records.insert(
      sheetId,
      values.map((value) => ({ n: { value } })),
    )
    expect(host.rows(sheetId).map(({ n }, index) => n === values[index])).toEqual([true, true, true])
  })

  test('stay apart when gzipped batches overlap, and refuse bad gzip', async () => {
    const { host, api, request, sheetId } = await setUp()
    const insert = (from) => api.records.insert(sheetId, numbered(10_000, from), { compressRequestBody: true })
    await insert(0)
    await Promise.all([10_000, 20_000, 30_000].map(insert))
    expect(new Set(host.rows(sheetId).map(({ n }) => n)).size).toBe(40_000)
    const notGzip = { method: 'POST', body: '[]', headers: { 'content-encoding': 'gzip' } }
    expect((await request(`/v1/sheets/${sheetId}/records`, notGzip)).status).toBe(400)
  })

  test('are read and written as JSON Lines', async () => {
    const { api, sheetId } = await setUp()
    expect(await api.records.v2.writeRaw([{ n: 'a' }, { n: 'b', __m: { seen: 1 } }], { sheetId })).toMatchObject({
      created: 2,
    })
    const [a, b] = await api.records.v2.getRaw(sheetId)
    await api.records.v2.writeRaw(
      [
        { __k: a.__k, __d: true },
        { __k: b.__k, n: 'c' },
      ],
      { sheetId },
    )
    expect(await api.records.v2.getRaw(sheetId)).toEqual([{ __k: b.__k, __s: sheetId, __m: { seen: 1 }, n: 'c' }])
  })

  test('go with their workbook', async () => {
    const { host, api, workbook, sheetId } = await setUp()
    await api.workbooks.delete(workbook.id)
    await expect(api.records.insert(sheetId, numbered(1))).rejects.toMatchObject({ statusCode: 404 })
    expect(host.workbooks).toEqual([])
  })
})

describe("with Flatfile's own plugins", () => {
  test('a record hook sees each record once, and only when hooks are on', async () => {
    const { host, api, sheetId } = await setUp()
    vi.spyOn(console, 'log').mockReturnValue()
    const { recordHook } = await import('@flatfile/plugin-record-hook')
    await host.mount(recordHook('s', (record) => record.set('n', record.get('n') + 0.5)))
    await api.records.insert(sheetId, numbered(1))
    await api.records.insert(sheetId, numbered(10_001, 1), { compressRequestBody: true, ...FORCE_HOOKS })
    await host.settled()
    expect(host.rows(sheetId).map(({ n }) => n)).toEqual(numbered(10_002).map((_, n) => n && n + 0.5))
  })

  test('util-extractor on api 1.23.0 runs a job to its end', async () => {
    const { host } = await setUp({ entitlements: ['headerSelection'] })
    // util-extractor gets the older SDK in the place of the installed one, whose calls Node's fetch refuses.
    const require = createRequire(import.meta.url)
    const installed = createRequire(require.resolve('@flatfile/util-extractor')).resolve('@flatfile/api')
    require.cache[installed] = require.cache[require.resolve('flatfile-api-1.23.0')]
    const { Extractor } = require('@flatfile/util-extractor')
    const parse = (bytes) => ({
      Notes: { headers: ['Full Text'], data: [{ 'Full Text': { value: `${bytes}` } }], metadata: { rowHeaders: [1] } },
    })
    await host.mount(Extractor('.txt', 'text', parse))
    const file = await host.upload({ name: 'a.txt', content: 'hello' })
    await host.settled()

    const { id, sheets } = host.workbooks[1]
    expect(host.jobs).toMatchObject([{ operation: 'extract-plugin-text', status: 'complete' }])
    expect(file).toMatchObject({ status: 'complete', workbookId: id })
    expect(sheets[0].metadata).toEqual({ rowHeaders: [1] })
    expect(host.rows(sheets[0].id)).toEqual([{ full_text: 'hello' }])
  })
})
