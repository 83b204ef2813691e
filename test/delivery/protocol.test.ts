import { Extractor } from '@sheetlift/extractor'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import {
  batchSizes,
  calls,
  expectDelivered,
  expectFailed,
  extracted,
  hostWith,
  linesPlugin,
  numbered,
  parseLines,
  proxy,
  QUICK,
} from './harness'

const withParser = (parser, options = {}) => Extractor('lines', 'lines', parser, { ...QUICK, ...options })
const firstSheet = (host) => host.workbooks[0].sheets[0]

describe('the job', () => {
  it('follows the protocol of Flatfile, with progress that only rises', async () => {
    const host = await extracted(numbered(30, 0, 20), {}, linesPlugin({ chunkSize: 10 }))
    expectDelivered(host, [30, 0, 20])
    expect(host.jobs).toMatchObject([
      {
        type: 'file',
        operation: 'extract-plugin-lines',
        source: host.files[0].id,
        info: 'files.uploadFile.popovers.extractionCompleted',
        outcome: { message: 'plugins.extraction.extractedFile' },
      },
    ])
    const { acks } = host.jobs[0]
    expect(acks.slice(0, 4)).toEqual([
      { progress: 1, info: 'plugins.extraction.retrieveFile' },
      { progress: 3, info: 'plugins.extraction.parseSheets' },
      { progress: 5, info: 'plugins.extraction.createWorkbook' },
      { progress: 10, info: 'plugins.extraction.addingRecords' },
    ])
    const progress = acks.map((ack) => ack.progress)
    expect(progress).toEqual(progress.toSorted((a, b) => a - b))
    expect(progress.at(-1)).toBe(99)
    expect(calls(host, 'records.insert')[0].headers).toMatchObject({
      'x-force-hooks': 'true',
      'content-encoding': 'gzip',
    })
  })

  it('waits for nothing when all goes well', async () => {
    const hour = 3_600_000
    expectDelivered(await extracted(numbered(3), {}, linesPlugin({ settleMs: hour, retryDelayMs: hour })), [3])
  })

  it('skips exports and other files, and matches in any letter case', async () => {
    const host = await hostWith({}, linesPlugin())
    await host.upload(numbered(1), { mode: 'export' })
    for (const name of ['a.txt', 'outlines', 'B.LINES']) await host.upload({ ...numbered(1), name })
    await host.settled()
    expect(host.workbooks.map(({ name }) => name)).toEqual(['[file] B.LINES'])
    expect(host.jobs).toHaveLength(1)
  })

  it.each(['file:created', '**'])('runs when called with the events of %s', async (topic) => {
    const host = await hostWith({})
    await host.mount((listener) => listener.on(topic, (event) => linesPlugin()(event)))
    await host.upload(numbered(3))
    await host.settled()
    expectDelivered(host, [3])
    expect(host.jobs).toHaveLength(1)
  })

  it('takes several files at once, of one name too', async () => {
    const host = await hostWith({ latencyMs: 1 }, linesPlugin({ chunkSize: 4 }))
    const files = await Promise.all([5, 9, 13, 17].map((length) => host.upload(numbered(length))))
    await host.settled()
    const workbooks = files.map((file) => host.workbooks.find(({ id }) => id === file.workbookId))
    expect(workbooks.map((workbook) => host.counts(workbook.sheets[0].id).total)).toEqual([5, 9, 13, 17])
    expect(host.workbooks).toHaveLength(4)
  })

  it.each([
    ['throws', () => Promise.reject(new Error('Line 7: no good')), /^Line 7: no good$/],
    ['finds no sheet', () => ({}), /^plugins.extraction.noSheets$/],
    ['returns nothing', () => {}, /returned no object of sheets/],
    ['returns no data', () => ({ S: { headers: [] } }), /"S" without the arrays/],
    ['returns a bad row', () => ({ S: { headers: ['a'], data: [{}, null] } }), /row 2 is not an object/],
    ['returns what JSON cannot hold', () => ({ S: { headers: ['a'], data: [{ a: { value: 1n } }] } }), /BigInt/],
  ])('fails, leaving no workbook, when the parser %s', async (_, parser, cause) => {
    expectFailed(await extracted(numbered(1), {}, withParser(parser)), cause)
  })

  it("puts warnings in the outcome, and gives them to the user's callback", async () => {
    const onWarning = vi.fn()
    const parser = (content, options) => {
      for (let n = 1; n <= 23; n++) options.onWarning({ code: 'odd', message: `Oddity ${n}.`, count: 1 })
      return parseLines(content)
    }
    const host = await extracted(numbered(1), {}, withParser(parser, { onWarning }))
    expect(host.jobs[0].outcome.message).toMatch(/with 23 warnings:\n.*Oddity 1\..*Oddity 20\..*And 3 more\.$/s)
    expect(onWarning).toHaveBeenCalledTimes(23)
  })

  it.each([true, false])('logs if debug is %s', async (debug) => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => log.mockRestore())
    await extracted(numbered(1), {}, linesPlugin({ debug }))
    expect(log.mock.calls.some(([line]) => line.includes('10% plugins.extraction.addingRecords'))).toBe(debug)
  })
})

describe('batches', () => {
  const pageSize = (size) => ({ entitlements: [{ key: 'customRecordsPageSize', metadata: { pageSize: size } }] })

  it.each([
    [{}, {}, 10_001, [10_000, 1]],
    [{ chunkSize: 4 }, {}, 10, [4, 4, 2]],
    [{}, pageSize(6), 10, [6, 4]],
    [{ chunkSize: 4 }, pageSize(6), 10, [4, 4, 2]],
    [{ chunkSize: 8 }, pageSize(6), 10, [6, 4]],
    [{}, pageSize('many'), 10, [10]],
  ])('follow %j and %j', async (options, hostOptions, length, sizes) => {
    const host = await extracted(numbered(length), hostOptions, linesPlugin(options))
    expect(batchSizes(host)).toEqual(sizes)
    expectDelivered(host, [length])
  })

  it.each([1, 3, 12])('are under way %i at a time', async (parallel) => {
    // The first inserts must stay open until the last has started, on a busy machine too.
    const faults = [{ route: 'records.insert', delayMs: 250 * parallel, times: parallel }]
    const host = await extracted(numbered(30, 10), { faults }, linesPlugin({ chunkSize: 2, parallel }))
    const inserts = calls(host, 'records.insert')
    const openAt = (time) => inserts.filter(({ startedAt, finishedAt }) => startedAt <= time && time < finishedAt)
    expect(Math.max(...inserts.map(({ startedAt }) => openAt(startedAt).length))).toBe(parallel)
    expectDelivered(host, [30, 10], { ordered: parallel === 1 })
  })

  it('hold fewer rows when the rows are wide', async () => {
    const data = Array.from({ length: 5 }, () => ({ a: { value: 'é'.repeat(1_500_000) } }))
    const host = await extracted(
      numbered(1),
      {},
      withParser(() => ({ S: { headers: ['a'], data } })),
    )
    expect(batchSizes(host)).toEqual([2, 2, 1])
  })
})

describe("a user's parser", () => {
  const capture = {
    'Größe 1': {
      headers: [' First Name ', 'Rate %', 'userID'],
      descriptions: { 'First Name': 'Given name' },
      data: [
        { ' First Name ': { value: 'Zoë "Z"\n😀' }, 'Rate %': { value: 4.5 }, userID: { value: null } },
        { ' First Name ': { value: 'x', messages: [{ type: 'error', message: 'Too short' }] }, Extra: { value: 'e' } },
      ],
      metadata: { rowHeaders: [2] },
    },
  }

  it("makes the workbook that Flatfile's own Extractor makes", async () => {
    const host = await hostWith({ entitlements: ['headerSelection', 'sourceEditor'] })
    // Flatfile's Extractor does not get past the Keep-Alive header of its SDK.
    const realFetch = fetch
    vi.stubGlobal('fetch', (url, { headers: { 'Keep-Alive': _, ...headers }, ...init }) =>
      realFetch(url, { ...init, headers }),
    )
    onTestFinished(() => void vi.unstubAllGlobals())
    const upstream = await import('@flatfile/util-extractor')
    await host.mount((listener) => listener.use(upstream.Extractor('lines', 'theirs', () => capture)))
    await host.mount((listener) => listener.use(withParser(() => capture)))
    await host.upload(numbered(1))
    await host.settled()

    const [one, other] = host.workbooks.map(({ id, createdAt, updatedAt, metadata, sheets, ...workbook }) => ({
      ...workbook,
      sheets: sheets.map(({ id, config, metadata }) => ({
        config,
        metadata,
        values: Array.from(host.records(id), (record) => record.values),
      })),
    }))
    expect(one).toEqual(other)
    expect(one.sheets[0].values[1].first_name.messages).toMatchObject([{ message: 'Too short' }])
    expect(one.sheets[0]).toMatchObject({ metadata: { rowHeaders: [2] }, config: { allowAdditionalFields: true } })
  })

  it('stores no metadata and allows no further fields without the entitlements', async () => {
    const host = await extracted(
      numbered(1),
      {},
      withParser(() => capture),
    )
    expect(firstSheet(host).metadata).toBeUndefined()
    expect(firstSheet(host).config.allowAdditionalFields).toBe(false)
  })

  it('is given the bytes, its options, the file and getHeaders', async () => {
    const rows = [['Title'], ['a', 'b'], ['1', '2']]
    const detected = []
    const parser = vi.fn(async (content, { getHeaders }) => {
      detected.push(await getHeaders({ algorithm: 'default' }, rows), await getHeaders({ algorithm: 'default' }, rows))
      return parseLines(content)
    })
    const faults = [{ route: 'files.detectHeader', status: 400, skip: 1 }]
    const host = await extracted(
      numbered(1),
      { faults, entitlements: ['headerSelection'] },
      withParser(parser, { x: 1 }),
    )
    expect(parser).toHaveBeenCalledExactlyOnceWith(
      Buffer.from(numbered(1).content),
      expect.objectContaining({ x: 1, fileId: host.files[0].id, fileExt: 'lines', headerSelectionEnabled: true }),
    )
    expect(detected).toMatchObject([{ header: ['a', 'b'] }, { header: [], skip: 0 }])
  })

  it('keeps each value in its column where headers would share a key', async () => {
    const headers = ['First Name', 'first_name', '', '#', '0', 'Zip Code', 'x'.repeat(300)]
    const properties = [...headers.with(5, 'zip_code'), 'FIRST NAME']
    const data = [Object.fromEntries(properties.map((property, value) => [property, value]))]
    const host = await extracted(
      numbered(1),
      {},
      withParser(() => ({ S: { headers, data } })),
    )
    const [row] = host.rows(firstSheet(host).id)
    expect(firstSheet(host).config.fields.map(({ key }) => row[key])).toEqual([0, 1, 2, 3, 4, 5, 6])
    expect(host.jobs[0].outcome.message).toContain('values for FIRST NAME, but no such header')
  })

  it('fills the right sheets when the platform lists them in another order', async () => {
    const host = await hostWith({}, linesPlugin())
    await proxy(host, (call, answer) => {
      if (call !== 'POST /v1/workbooks') return answer
      const { data } = JSON.parse(answer)
      return JSON.stringify({ data: { ...data, sheets: data.sheets.toReversed() } })
    })
    await host.upload(numbered(2, 5))
    await host.settled()
    expectDelivered(host, [2, 5])
  })
})
