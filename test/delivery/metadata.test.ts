import { Extractor } from '@sheetlift/extractor'
import { HTMLTableExtractor, XMLExtractor } from 'sheetlift'
import { expect, it } from 'vitest'
import { calls, expectDelivered, expectFailed, extracted, ids, numbered, QUICK } from './harness'

const sheetsOf = (host) => host.workbooks[0].sheets
const bytes = (value) => Buffer.byteLength(JSON.stringify(value))
const withMetadata = (metadata, hostOptions = {}, sheets = 1) => {
  const sheet = { headers: ['Id'], data: [{ Id: { value: '1' } }], metadata }
  const parser = () => Object.fromEntries(ids(sheets).map((id) => [`S${id}`, sheet]))
  return extracted(numbered(1), hostOptions, Extractor('lines', 'lines', parser, QUICK))
}
const titled = (title) =>
  `<table><caption>Sales</caption><tr><th colspan=2>${title}<tr><th>Id<th>Sum<tr><td>1<td>5<tr><td>2<td>6</table>`

it("puts a table's caption and preamble on its sheet", async () => {
  const host = await extracted({ name: 'a.html', content: titled('Third quarter') }, {}, HTMLTableExtractor())
  expect(sheetsOf(host)[0].metadata).toMatchObject({
    caption: 'Sales',
    preamble: [expect.arrayContaining(['Third quarter'])],
  })
  expect(host.jobs[0].outcome.message).toContain('metadata.preamble')
})

it.each([
  ['<title>Staff</title>', { recordPath: 'all/p', values: { 'all/title': 'Staff' } }],
  ['', undefined],
])('puts the values outside XML records on the sheet, if there are any: %j', async (outside, metadata) => {
  const content = `<all>${outside}<p><a>1</a><b>2</b></p><p><a>3</a><b>4</b></p></all>`
  expect(sheetsOf(await extracted({ name: 'a.xml', content }, {}, XMLExtractor()))[0].metadata).toEqual(metadata)
})

it('sends keys of any name, also to a workbook that was started over', async () => {
  const metadata = { notes: ['Provisional'], totalRows: [['Total', 11]] }
  const host = await withMetadata(metadata, { faults: [{ route: 'records.insert', drop: true }] })
  expect(calls(host, 'workbooks.create')).toHaveLength(2)
  expect(sheetsOf(host)[0].metadata).toEqual(metadata)
})

it('cuts what is too large, and says so', async () => {
  const notes = ids(20_000).map((id) => `Note ${id}`)
  const host = await withMetadata({ notes, caption: 'Sales', rowHeaders: [2] }, { entitlements: ['headerSelection'] })
  const { metadata } = sheetsOf(host)[0]
  expect(bytes(metadata)).toBeLessThan(32_100)
  expect(metadata).toMatchObject({ caption: 'Sales', rowHeaders: [2], truncated: ['notes'] })
  expect(metadata.notes.slice(0, 2000)).toEqual(notes.slice(0, 2000))
  expect(host.jobs[0].outcome.message).toContain('S1: Only the beginning of metadata.notes')
})

it('shares a bound among many sheets, and warns of them in one line', async () => {
  const host = await withMetadata({ caption: 'x'.repeat(30_000) }, {}, 100)
  expect(bytes(sheetsOf(host).map(({ metadata }) => metadata))).toBeLessThan(1_010_000)
  expect(host.jobs[0].outcome.message.split('\n').slice(1)).toEqual([
    expect.stringMatching(/^S1 and 99 more sheets: Only/),
  ])
})

it('delivers the rows, with a warning, when metadata is refused, unless header rows are among it', async () => {
  const faults = [{ route: 'sheets.updateSheet', status: 400, times: Infinity }]
  const host = await withMetadata({ caption: 'Sales' }, { faults }, 2)
  expectDelivered(host, [1, 1])
  expect(host.jobs[0].outcome.message).toMatch(/S1, S2: .*only in the file.*400/)
  expectFailed(await withMetadata({ rowHeaders: [1] }, { faults, entitlements: ['headerSelection'] }), /header rows/)
})

it('keeps the outcome short, and a rare warning in it, among hundreds of long ones', async () => {
  const parser = (_, { onWarning }) => {
    for (const id of ids(500)) onWarning({ code: 'common', message: `${id} `.repeat(300), count: 1, sheet: `S${id}` })
    onWarning({ code: 'rare', message: 'A value was left out.', count: 1 })
    return { S: { headers: ['a'], data: [] } }
  }
  const { message } = (await extracted(numbered(1), {}, Extractor('lines', 'lines', parser))).jobs[0].outcome
  expect(message).toMatch(/with 501 warnings:.*A value was left out\..*And 497 more\.$/s)
  expect(message.length).toBeLessThan(2000)
})
