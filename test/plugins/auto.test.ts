import { gzipSync } from 'node:zlib'
import { zipSync } from 'fflate'
import { AutoExtractor, HTMLTableExtractor, XMLExtractor } from 'sheetlift'
import { describe, expect, it, vi } from 'vitest'
import { pdfOf, tablePage } from '../../shared/testing/pdf'
import { calls, hostWith, post, QUICK } from '../delivery/harness'
import { everySaving, ROWS } from '../readers/one-table'

const HTML = '<table><tr><th>Name<tr><td>Ann</table>'
const XML = { name: 'a.xml', content: '<all><p><at><city>Oslo</city></at></p><p><at><city>Rome</city></at></p></all>' }
const CSV = 'Name,City\nAnn,Oslo\n'
const SVG = '<?xml version="1.0"?>\n<!-- Logo -->\n<svg><path d="M0 0"/><path d="M1 1"/></svg>'
const PNG = Buffer.concat([Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), Buffer.alloc(300_000, 1)])
const SAMPLES = new Map(everySaving().map(([, fileName, bytes]) => [fileName, bytes]))

const together =
  (...plugins) =>
  (listener) => {
    for (const plugin of plugins) listener.use(plugin)
  }

async function uploaded(files, hostOptions = {}, ...plugins) {
  const host = await hostWith(hostOptions, ...(plugins.length > 0 ? plugins : [AutoExtractor(QUICK)]))
  for (const file of files) await host.upload(file)
  await host.settled()
  return host
}

const rowsOf = (host) => host.workbooks.map(({ sheets }) => host.rows(sheets[0].id))
const operationsOf = (host) => host.jobs.map(({ operation }) => operation)

describe('alone', () => {
  it.each(['', '.dat'])('reads every format by its content, under the extension "%s"', async (extension) => {
    const host = await uploaded([...SAMPLES.values()].map((content, i) => ({ name: `${i}${extension}`, content })))
    expect(rowsOf(host).map((rows) => rows.map(({ code }) => code))).toEqual(
      Array.from(SAMPLES, () => ROWS.map(([, code]) => code)),
    )
  })

  it.each([
    ['a PDF', pdfOf([tablePage(CSV.split('\n', 2).map((line) => line.split(',')))])],
    ['a gzip', gzipSync(CSV)],
    ['a long zip', zipSync({ 'a.png': PNG, 'a.csv': Buffer.from(CSV) }, { level: 0 })],
    [
      'an e-mail',
      `From: a@example.com\nSubject: People\nMIME-Version: 1.0\nContent-Type: text/html\n\n<table><tr><th>Name<th>City<tr><td>Ann<td>Oslo</table>`,
    ],
  ])('reads %s that has no extension', async (_, content) => {
    expect(rowsOf(await uploaded([{ name: 'download', content }]))).toEqual([[{ name: 'Ann', city: 'Oslo' }]])
  })

  it('reads HTML that is named as a workbook, with one download', async () => {
    const host = await uploaded([{ name: 'Report.XLS', content: HTML }])
    expect(rowsOf(host)).toEqual([[{ name: 'Ann' }]])
    expect(host.jobs).toMatchObject([{ operation: 'extract-plugin-auto', status: 'complete' }])
    expect(calls(host, 'files.download')).toHaveLength(1)
  })

  it("leaves the platform's files alone, unless `extensions` names them", async () => {
    const files = ['a.csv', 'b.TSV', 'c.psv'].map((name) => ({ name, content: CSV }))
    const host = await uploaded(files, {}, AutoExtractor({ extensions: ['tsv'] }))
    expect(host.jobs.map(({ source }) => source)).toEqual([host.files[1].id])
    expect(rowsOf(host)).toEqual([[{ name: 'Ann', city: 'Oslo' }]])
  })

  it('makes no job for a picture, slides, prose, an empty file or an export', async () => {
    const others = { 'a.png': PNG, scan: PNG, 'a.svg': SVG, logo: SVG, 'a.pptx': 'PK\x03\x04', NOTES: 'Hi.', empty: '' }
    const host = await uploaded(Object.entries(others).map(([name, content]) => ({ name, content })))
    await host.upload(XML, { mode: 'export' })
    await host.settled()
    expect(host.jobs).toEqual([])
    expect(new Set(host.files.map(({ status }) => status))).toEqual(new Set(['partial']))
  })

  it('says why when a name promises what the content is not', async () => {
    const host = await uploaded([{ name: 'a.xlsx', content: PNG }])
    expect(host.jobs).toMatchObject([{ status: 'failed', outcome: { message: expect.stringContaining('PNG') } }])
  })

  it('says why when a file cannot be looked at', async () => {
    const faults = [{ route: 'files.download', status: 403, times: Infinity }]
    const host = await uploaded([{ name: 'report', content: HTML }], { faults })
    expect(host.jobs).toMatchObject([{ status: 'failed', outcome: { message: expect.stringContaining('403') } }])
  })

  it("takes the readers' options, and refuses a wrong one at once", async () => {
    const host = await uploaded([XML], {}, AutoExtractor({ separator: '>' }))
    expect(host.workbooks[0].sheets[0].config.fields[0].label).toBe('at>city')
    expect(() => AutoExtractor({ maxDepth: 'deep' })).toThrow(/maxDepth/)
  })

  it('works when called with an event', async () => {
    const direct = (listener) => listener.on('file:created', (event) => AutoExtractor()(event))
    expect(rowsOf(await uploaded([{ name: 'report', content: HTML }], {}, direct))).toEqual([[{ name: 'Ann' }]])
  })
})

describe("beside a format's own plugin", () => {
  const own = () => XMLExtractor({ ...QUICK, separator: '>' })
  const autoOfAnotherCopy = async () => {
    vi.resetModules()
    return (await import('sheetlift/auto')).AutoExtractor(QUICK)
  }

  it.each([
    ['first', async () => [AutoExtractor(QUICK), own()]],
    ['last', async () => [own(), AutoExtractor(QUICK)]],
    ['from another copy of the modules', async () => [await autoOfAnotherCopy(), own()]],
  ])('stands back when it is mounted %s, also under repeated events', async (_, plugins) => {
    for (const duplicateEvents of [false, true, 'later']) {
      const host = await uploaded([XML], { duplicateEvents }, together(...(await plugins())))
      expect(operationsOf(host)).toEqual(['extract-plugin-xml'])
      expect(host.workbooks.map(({ sheets }) => sheets[0].config.fields[0].label)).toEqual(['at>city'])
    }
  })

  it('stands back where jobs cannot be listed', async () => {
    const faults = [{ route: 'jobs.list', status: 403, times: Infinity }]
    const host = await uploaded([XML], { faults }, together(AutoExtractor(), own()))
    expect(operationsOf(host)).toEqual(['extract-plugin-xml'])
  })

  it('takes what that plugin leaves', async () => {
    const host = await uploaded([{ name: 'a.xls', content: HTML }], {}, together(HTMLTableExtractor(), AutoExtractor()))
    expect(rowsOf(host)).toEqual([[{ name: 'Ann' }]])
  })

  it.each([0, 15, 40, 300])('gives one workbook when that plugin is in a listener %d ms slower', async (delay) => {
    const slow = (listener) => listener.on('file:created', () => new Promise((done) => setTimeout(done, delay)))
    const host = await uploaded([XML], { latencyMs: 2 }, AutoExtractor(QUICK), together(slow, own()))
    expect(rowsOf(host).map((rows) => rows.length)).toEqual([2])
    expect(host.jobs.filter(({ status }) => status !== 'complete')).toEqual([])
    expect(host.files[0]).toMatchObject({ status: 'complete', workbookId: host.workbooks[0].id })
  })

  it('still runs a job that the user creates', async () => {
    const host = await uploaded([XML], {}, together(AutoExtractor(), own()))
    const job = { type: 'file', operation: 'extract-plugin-auto', source: host.files[0].id, trigger: 'immediate' }
    await post(host, 'jobs', job)
    await host.settled()
    expect(host.workbooks).toHaveLength(2)
  })
})
