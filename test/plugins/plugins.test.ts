import { Extractor, HTMLTableExtractor, htmlTableParser, XMLExtractor, xmlParser } from 'sheetlift'
import { describe, expect, it, vi } from 'vitest'
import { batchSizes, calls, expectDelivered, expectFailed, extracted, hostWith, ids, QUICK } from '../delivery/harness'
import { firstRows, firstSheet, PEOPLE, PEOPLE_ROWS, records, table } from './files'

const HTML = {
  ext: 'html',
  others: ['htm', 'xhtml'],
  plugin: HTMLTableExtractor,
  parser: htmlTableParser,
  write: table,
}
const XML = { ext: 'xml', others: ['rss', 'atom'], plugin: XMLExtractor, parser: xmlParser, write: records }

describe.each([HTML, XML])('the $ext plugin', ({ ext, others, plugin, parser, write }) => {
  const file = (content = write(...PEOPLE)) => ({ name: `people.${ext}`, content })
  const numbered = (length) => file(write(['id', 'text'], ...ids(length).map((id) => [id, 'x'])))

  it('takes its extensions in any letter case, and no export or other file', async () => {
    const host = await hostWith({}, plugin())
    const taken = [ext, ...others].map((ending) => `A.${ending.toUpperCase()}`)
    for (const name of [...taken, `notes${ext}`, `a.${ext}.bak`, 'a.csv']) await host.upload({ ...file(), name })
    await host.upload(file(), { mode: 'export' })
    await host.settled()
    expect(host.workbooks.map(({ name }) => name).sort()).toEqual(taken.map((name) => `[file] ${name}`).sort())
    expect(host.jobs).toHaveLength(taken.length)
  })

  const onEvent = (listener) => listener.on('file:created', (event) => plugin()(event))

  it.each([
    ['mounted twice', (listener) => listener.use(plugin()).use(plugin())],
    ['called with the event', onEvent],
    ['called with the event, and mounted too', (listener) => onEvent(listener).use(plugin())],
    ['mounted on a filtered listener', (listener) => listener.filter({ spaceId: '*' }).use(plugin())],
  ])('makes one job and one workbook when %s', async (_, setUp) => {
    const host = await extracted(file(), {}, setUp)
    expect(host.jobs).toMatchObject([{ status: 'complete' }])
    expect(host.workbooks).toHaveLength(1)
    expect(firstRows(host)).toEqual(PEOPLE_ROWS)
  })

  it('sends batches of chunkSize in file order', async () => {
    const host = await extracted(numbered(25), {}, plugin({ chunkSize: 10 }))
    expect(batchSizes(host)).toEqual([10, 10, 5])
    expectDelivered(host, [25])
  })

  it('does not wait for a slow batch when parallel is 2', async () => {
    const faults = [{ route: 'records.insert', delayMs: 1000 }]
    const host = await extracted(numbered(25), { faults }, plugin({ chunkSize: 10, parallel: 2 }))
    const [slow, next] = calls(host, 'records.insert')
    expect(next.startedAt).toBeLessThan(slow.finishedAt)
    expectDelivered(host, [25], { ordered: false })
  })

  it('delivers every row once under random faults', async () => {
    const hostOptions = { randomFaults: { seed: ext.length }, duplicateEvents: true }
    expectDelivered(await extracted(numbered(200), hostOptions, plugin({ ...QUICK, chunkSize: 30 })), [200])
  })

  it('gives each of two headers that share a key its own', async () => {
    const host = await extracted(file(write(['a', 'A', 'a_1'], [1, 2, 3], [4, 5, 6])), {}, plugin())
    expect(firstSheet(host).config.fields.map(({ label, key }) => [label, key, firstRows(host)[0][key]])).toEqual([
      ['a', 'a', '1'],
      ['A', 'a_1', '2'],
      ['a_1', 'a_1_1', '3'],
    ])
  })

  it('sends typed values as such, and any text unchanged', async () => {
    const content = write(['text', 'rate'], ['"é\\😀', 4.5], ['007', true])
    expect(firstRows(await extracted(file(content), {}, plugin({ dynamicTyping: true })))).toEqual([
      { text: '"é\\😀', rate: 4.5 },
      { text: '007', rate: true },
    ])
  })

  it('puts a warning in the outcome, and gives it to onWarning', async () => {
    const onWarning = vi.fn()
    const host = await extracted(file(Buffer.from(write(...PEOPLE), 'latin1')), {}, plugin({ onWarning }))
    expect(host.jobs[0].outcome.message).toMatch(/^The file was extracted with 1 warning:\n.*windows-1252/)
    expect(host.jobs[0].outcome.message).toContain(onWarning.mock.calls[0][0].message)
    expect(firstRows(host)).toEqual(PEOPLE_ROWS)
  })

  it('fails at a limit with its name and the line, and creates nothing', async () => {
    const content = write(['a', 'b'], [1, 2], [3, 'x'.repeat(200)])
    const host = await extracted(file(content), {}, plugin({ maxCellLength: 100 }))
    expectFailed(host, /^Line \d+.*maxCellLength/)
    expect(calls(host, 'workbooks.create')).toEqual([])
  })

  it('fails on an empty file', async () => {
    expectFailed(await extracted(file(''), {}, plugin()), /empty|no table|No root/i)
  })

  it('refuses a wrong option when it is made', () => {
    expect(() => plugin({ parallel: 0 })).toThrow('parallel')
    expect(() => plugin({ encoding: 8 })).toThrow('encoding')
  })

  it("has a parser that works in Extractor, for other files' names", async () => {
    const host = await extracted({ ...file(), name: 'people.dat' }, {}, Extractor('.dat', 'dat', parser))
    expect(firstRows(host)).toEqual(PEOPLE_ROWS)
  })
})

describe('a file that cannot be read', () => {
  const xml = (content) => ({ name: 'a.xml', content })

  it.each([
    ['mismatched tags', '<a>\n<b>1</b>\n<b>2</c>\n</a>', /^Line 3, column \d+: .*<\/c>/],
    ['an early end', '<a>\n<b>1</b>\n<b>2', /^Line 3, column \d+: .*cut/],
    ['no root', '<?xml version="1.0"?>', /No root xml object found/],
  ])('fails with the cause: %s', async (_, content, cause) => {
    expectFailed(await extracted(xml(content), {}, XMLExtractor()), cause)
  })

  it('names the row on which transform threw', async () => {
    const transform = (row) => ({ domain: row.Email.split('@')[1].trim() })
    expectFailed(await extracted(xml(records(...PEOPLE)), {}, XMLExtractor({ transform })), /transform.* row 2/)
  })

  it('says that a page has no table', async () => {
    expectFailed(await extracted({ name: 'a.html', content: '<p>Nothing</p>' }, {}, HTMLTableExtractor()), /table/)
  })

  it('does not disturb the files beside it', async () => {
    const host = await hostWith({ latencyMs: 1 }, (listener) => listener.use(HTMLTableExtractor()).use(XMLExtractor()))
    const files = [xml(records(...PEOPLE)), xml('<a><b></a>'), { name: 'a.html', content: table(...PEOPLE) }]
    const uploads = await Promise.all(files.map((file) => host.upload(file)))
    await host.settled()
    expect(uploads.map(({ status }) => status)).toEqual(['complete', 'failed', 'complete'])
    expect(host.workbooks.map(({ sheets }) => host.rows(sheets[0].id))).toEqual([PEOPLE_ROWS, PEOPLE_ROWS])
  })
})

it('makes the columns that an XML transform returns', async () => {
  const transform = (row) => (row.Email.includes('@') ? { 'Full Name': row.firstName, age: 30 } : null)
  const host = await extracted({ name: 'a.xml', content: records(...PEOPLE) }, {}, XMLExtractor({ transform }))
  expect(firstSheet(host).config.fields.map(({ key }) => key)).toEqual(['full_name', 'age'])
  expect(firstRows(host)).toEqual([{ full_name: 'Zoë', age: 30 }])
})
