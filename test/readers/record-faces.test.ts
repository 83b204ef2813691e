import { extract, inspect, JSONExtractor, XMLExtractor } from 'sheetlift'
import { convertTable, jsonToCsv } from 'sheetlift/convert'
import { runImport } from 'sheetlift/importer'
import { jsonParser, xmlParser, yamlParser } from 'sheetlift/parsers'
import { describe, expect, test } from 'vitest'
import { stringify } from 'yaml'
import { extracted } from '../delivery/harness'
import { lengthsOf, ORDERS, ORDERS_JSON, ORDERS_XML, ordersOf, SAVINGS } from './orders'

const SHAPES = [
  [{}, { Sheet1: 3, line: 24 }],
  [{ tidy: false }, { Sheet1: 3 }],
  [{ nested: 'columns' }, { Sheet1: 3 }],
  [{ nested: 'rows' }, { Sheet1: 24 }],
]

test.each([
  ['xmlParser', xmlParser, ORDERS_XML],
  ['jsonParser', jsonParser, ORDERS_JSON],
  ['yamlParser', yamlParser, stringify(ORDERS)],
])('%s gives the lines a sheet, unless told otherwise', (_, parser, text) => {
  for (const [options, lengths] of SHAPES) expect(lengthsOf(parser(text, options))).toEqual(lengths)
})

describe.each([
  ['a.xml', XMLExtractor],
  ['a.json', JSONExtractor],
])('%s', (fileName, plugin) => {
  const content = SAVINGS[fileName](ORDERS)
  const bytes = Buffer.from(content)

  test.each(SHAPES)('a listener with %j sends %j', async (options, lengths) => {
    const host = await extracted({ name: fileName, content }, {}, plugin(options))
    const sent = host.workbooks[0].sheets.map(({ id, name }) => [name, host.rows(id).length])
    expect(Object.fromEntries(sent)).toEqual(lengths)
  })

  test('CSV gets the orders, and a warning names the lines', () => {
    const warnings = []
    const csv = convertTable(content, { to: 'csv', onWarning: (warning) => warnings.push(warning) })
    expect(csv).toBe(convertTable(content, { to: 'csv', tidy: false }))
    expect(warnings.at(-1)).toMatchObject({ code: 'sheets_not_written', message: expect.stringContaining('"line"') })
  })

  test('the options that inspect pins give a file of other counts the same sheets', async () => {
    const { pin: options } = await inspect(bytes, { fileName })
    const [usual, pinned] = [await extract(bytes, { fileName }), await extract(bytes, options)]
    expect(lengthsOf(pinned)).toEqual(lengthsOf(usual))
    for (const other of [ordersOf(2, 2), ordersOf(1, 60), ordersOf(1, 1)]) {
      const capture = await extract(Buffer.from(SAVINGS[fileName](other)), options)
      const headersOf = (sheets) => Object.entries(sheets).map(([name, { headers }]) => [name, headers])
      expect(headersOf(capture)).toEqual(headersOf(pinned))
    }
  })

  test('the importer takes the orders, or the lines when asked', async () => {
    const template = { name: 'Any', fields: [{ key: 'sku', type: 'string' }], allowAdditionalFields: true }
    const totalWith = async (options) => (await runImport(bytes, template, options)).counts.total
    expect([await totalWith({}), await totalWith({ sheet: 'line' }), await totalWith({ nested: 'rows' })]).toEqual([
      3, 24, 24,
    ])
  })
})

test('a document conversion keeps a row for each item, and does not warn', () => {
  const warnings = []
  const { meta } = jsonToCsv(JSON.stringify(ordersOf(2, 40).order), { onWarning: (warning) => warnings.push(warning) })
  expect([meta.rows, meta.columns.length, warnings]).toEqual([2, 5 + 40 * 3, []])
})

test('a wrapper whose items got a sheet leaves no empty column', async () => {
  const xml =
    '<orders><order id="1"><note/><lines><line><sku>a</sku></line><line><sku>b</sku></line></lines></order></orders>'
  const { Sheet1 } = await extract(Buffer.from(xml), { recordPath: 'order', nested: 'sheets' })
  expect(Sheet1.headers).toEqual(['note', '#id'])
})
