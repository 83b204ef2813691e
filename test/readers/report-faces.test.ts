import { xlsx } from '@sheetlift/shared/workbooks'
import { DelimiterExtractor, extract } from 'sheetlift'
import { sheetTools } from 'sheetlift/agent'
import { convertTable } from 'sheetlift/convert'
import { inferTemplate, previewImport, runImport } from 'sheetlift/importer'
import { delimiterParser, excelParser, htmlTableParser } from 'sheetlift/parsers'
import { toCsv, toJsonLines, toTsv } from 'sheetlift/writers'
import { describe, expect, test } from 'vitest'
import { extracted } from '../delivery/harness'
import { NOTE, REPORT, STOCK_CSV } from './report'

const bytes = Buffer.from(REPORT)
const sheet = (header, metadata?) => ({ headers: [header], data: [{ [header]: { value: '1' } }], metadata })
const split = { A_2: sheet('Part', { partOf: 'A' }), A: sheet('Main'), A_3: sheet('More', { partOf: 'A' }) }

const rows = REPORT.split('\n', 13).map((line) => line.split(','))

test.each([
  ['delimiterParser', delimiterParser, bytes],
  ['htmlTableParser', htmlTableParser, `<table>${rows.map((row) => `<tr><td>${row.join('<td>')}`).join('')}</table>`],
  ['excelParser', excelParser, xlsx(rows)],
])('%s splits a report, unless tidy is off', (_, parser, input) => {
  const headersWith = (options?) => Object.values(parser(input, options)).map(({ headers }) => headers[0])
  expect(headersWith()).toEqual(['Part', 'Supplier'])
  expect(headersWith({ tidy: false })).toEqual(['Part'])
})

describe('an output of one sheet', () => {
  test.each([toCsv, toTsv, toJsonLines])('takes the main one, and names the rest', (write) => {
    const warnings = []
    expect(write(split, { onWarning: (warning) => warnings.push(warning) })).toBe(write(split.A))
    expect(warnings).toMatchObject([{ code: 'sheets_not_written', message: expect.stringContaining('"A_2", "A_3"') }])
  })

  test("still refuses to choose among the file's own sheets, or among parts alone", () => {
    expect(() => toCsv({ ...split, B: sheet('Other') })).toThrow('holds one sheet, and there are 4')
    expect(() => toCsv({ A_2: split.A_2, A_3: split.A_3 })).toThrow('holds one sheet, and there are 2')
  })

  test('is the main one in convertTable, a drafted template and the tools of an agent', async () => {
    expect(convertTable(REPORT, { to: 'csv', totals: 'drop', newline: '\n' })).toBe(STOCK_CSV)
    expect(inferTemplate(split).name).toBe('A')
    const [, readRows] = sheetTools(split)
    const result = await readRows.execute({ toolUseId: '1', name: 'readRows', arguments: {} })
    expect(JSON.stringify(result)).toMatch(/Main.*only the main sheet/)
  })
})

test("a filter keeps a total's index true", async () => {
  const totalsOf = async (filter) => (await extract(bytes, { filters: [filter] })).Sheet1.metadata.totalRows
  expect(await totalsOf('Part=Nut|Total')).toMatchObject([{ row: 7, index: 1 }])
  expect(await totalsOf('Part=Nut')).toEqual([{ row: 7, cells: ['Total', '', '80'] }])
})

describe('the importer', () => {
  const template = { name: 'Any', fields: [{ key: 'part', type: 'string' }], allowAdditionalFields: true }

  test('takes the main sheet, and drops its totals unless told otherwise', async () => {
    for (const input of [bytes, await extract(bytes)]) {
      const state = await runImport(input, template)
      expect([state.sheet, state.counts.total]).toEqual(['Sheet1', 4])
      expect(state.warnings.map(({ message }) => message).join()).toMatch(/total.*not "Sheet1_2"/is)
      expect((await runImport(input, template, { totals: 'keep' })).counts.total).toBe(5)
    }
    expect((await runImport(split, template)).sheet).toBe('A_2')
    expect((await runImport(split, { ...template, fields: [{ key: 'zip', type: 'string' }] })).sheet).toBe('A')
    expect((await runImport(bytes, template, { tidy: false })).counts.total).toBe(11)
  })

  test('leaves the totals to a caller who shapes the result', async () => {
    const oneTable = Buffer.from(`${STOCK_CSV}Total,,80\n`)
    const lengthWith = async (options) => (await runImport(oneTable, template, options)).counts.total
    expect(await lengthWith({ skipFooter: 1 })).toBe(4)
    expect(await lengthWith({ header: 1 })).toBe(5)
    expect(await lengthWith({ header: 1, totals: 'drop' })).toBe(4)
  })

  test("keeps a record that has moved to a total's place", async () => {
    const { Sheet1 } = await extract(bytes)
    Sheet1.data.reverse()
    expect((await runImport(Sheet1, template)).inputs.at(-1)[0]).toBe('Bolt')
  })

  test("previews a split sheet by the file's rows, and takes a header picked from them", async () => {
    const preview = await previewImport(bytes, template, { sheet: 'Sheet1_2' })
    expect(preview).toMatchObject({ sheets: ['Sheet1', 'Sheet1_2'], isGrid: true, headerRow: 10, rowCount: 3 })
    expect(preview.rows[9]).toEqual(preview.headers)
    const lower = await runImport(bytes, template, { sheet: 'Sheet1_2', header: 11 })
    expect([lower.headers, lower.counts.total]).toEqual([preview.rows[10], 2])
    expect((await runImport(bytes, template, { header: 3, tidy: true })).counts.total).toBe(3)
    expect((await runImport(bytes, template, { header: 3 })).counts.total).toBe(10)
  })
})

describe('a listener', () => {
  const upload = (content, hostOptions = {}, options = {}) =>
    extracted({ name: 'a.txt', content }, hostOptions, DelimiterExtractor('txt', { delimiter: ',', ...options }))

  test("sends a report's tables, with their notes and totals", async () => {
    const host = await upload(REPORT)
    const { sheets } = host.workbooks[0]
    expect(sheets.map(({ id }) => host.rows(id).length)).toEqual([5, 3])
    expect(sheets.map(({ metadata }) => metadata)).toMatchObject([
      { totalRows: [{ row: 7, index: 4 }] },
      { caption: 'Deliveries', partOf: 'Sheet1', notes: [expect.arrayContaining([NOTE])] },
    ])
  })

  test('sends one sheet when tidy is off', async () => {
    const host = await upload(REPORT, {}, { tidy: false })
    expect(host.workbooks[0].sheets.map(({ id }) => host.rows(id).length)).toEqual([11])
  })

  test('keeps the outcome short, however many tables there are', async () => {
    const table = (n) => `Depot ${n},,\nPart ${n}a,Bin,Count\nBolt,A1,${n}\nNut,A2,2\nPin,A3,3\nTotal,,${n + 5}\n,,\n`
    const host = await upload(Array.from({ length: 30 }, (_, n) => table(n)).join(''))
    expect(host.workbooks[0].sheets).toHaveLength(30)
    expect(host.jobs[0].outcome.message.split('\n').length).toBeLessThan(12)
    expect(host.jobs[0].outcome.message.length).toBeLessThan(2000)
  })

  test.each([{}, { tidy: true, totals: 'drop' }])(
    'sends every row under header selection, with %j',
    async (options) => {
      const host = await upload(REPORT, { entitlements: ['headerSelection'] }, options)
      expect(host.workbooks[0].sheets.map(({ id }) => host.rows(id).length)).toEqual([15])
    },
  )
})
