import { extract, inspect } from 'sheetlift'
import { expect, test } from 'vitest'

const STATEMENT = Buffer.from('Statement\n\nPayee;Amount\nCafé;9,5\nBäckerei Müller;-38,20\nRent;100\n', 'latin1')
const table = (...rows) => `<table>${rows.map((row) => `<tr><td>${row.join('<td>')}`).join('')}</table>`
const TITLED = table(['Stock'], ['Bin', 'Count'], ['A1', 4], ['A2', 5])
const PLAIN = table(['Part', 'Price'], ['Pin', 2], ['Nut', 3])
const choiceOf = ({ choices }, name) => choices.find(({ rule }) => rule === name)

test('tells the plan of a file, and gives options that read it in the same way', async () => {
  const found = await inspect(STATEMENT, { fileName: 'march.csv' })
  expect(found).toMatchObject({
    format: 'delimited',
    encoding: 'windows-1252',
    delimiter: ';',
    warnings: [{ code: 'encoding_guessed' }],
    sheets: [
      { place: 'rows 1 to 6', headers: ['Payee', 'Amount'], rowCount: 3, metadata: { preamble: [['Statement']] } },
    ],
    pin: { format: 'delimited', encoding: 'windows-1252', delimiter: ';', header: 3, tidy: true },
  })
  expect(choiceOf(found, 'format').reason).toContain('its name ends in .csv')
  expect(await extract(STATEMENT, found.pin)).toEqual(await extract(STATEMENT))
  expect(choiceOf(await inspect(STATEMENT, found.pin), 'delimiter').reason).toContain('the delimiter option says so')
})

test('each alternative gives another reading', async () => {
  const { choices, sheets } = await inspect(STATEMENT)
  const alternatives = [...choices, ...sheets[0].choices].flatMap((choice) => choice.alternatives)
  expect(alternatives.map(({ options }) => options)).toEqual(
    expect.arrayContaining([{ encoding: 'windows-1251' }, { delimiter: ',' }, { header: false }]),
  )
  const visible = alternatives.filter(({ options }) => options.encoding !== 'windows-1250')
  for (const { options } of visible) expect(await extract(STATEMENT, options)).not.toEqual(await extract(STATEMENT))
})

test.each([
  ['\ufeffa,b\n1,2', 'utf16le', 'encoding', 'byte order mark'],
  ['a,b\né,2', 'utf8', 'encoding', 'valid UTF-8'],
  ['<?xml version="1.0" encoding="windows-1252"?><a><b>é</b><b>c</b></a>', 'latin1', 'encoding', 'declares'],
  ['sep=|\na|b\n1|2', 'utf8', 'delimiter', 'sep= line'],
  [PLAIN, 'utf8', 'format', 'although its name ends in .csv'],
])('names the evidence in %j', async (text, encoding, rule, evidence) => {
  expect(choiceOf(await inspect(Buffer.from(text, encoding), { fileName: 'a.csv' }), rule).reason).toContain(evidence)
})

test('pins no option on which the sheets differ, even when only one is shown', async () => {
  const { sheets, pin, unpinned } = await inspect(Buffer.from(TITLED + PLAIN), { sheet: 'Table_2' })
  expect([sheets.map(({ name }) => name), pin.header, unpinned]).toEqual([['Table_2'], undefined, ['header']])
  expect((await inspect(Buffer.from(PLAIN + PLAIN))).pin.header).toBe(1)
})

test('a file with no sheet still has its choices', async () => {
  expect(await inspect(Buffer.from('<html><p>Nothing</p></html>'))).toMatchObject({
    sheets: [],
    pin: { format: 'html' },
  })
})

test.each([
  [
    'notes below the records',
    'Stock\n\nBin,Part,Count\nA1,Bolt,40\nA2,Nut,75\nA3,Pin,12\n\nPrinted on 2025-07-01 on page 1 of 1',
  ],
  ['group names with gaps', 'District,Adults,,Children,\n,Indoor,Outdoor,Indoor,Outdoor\nNorth,1,2,3,4\nSouth,5,6,7,8'],
  ['row names', 'low,mid,high\nfirst,1,2,3\nsecond,4,5,6\nthird,7,8,9'],
])('pins a report with %s to the same sheets', async (_, text) => {
  const file = Buffer.from(text)
  const found = await extract(file)
  expect(found).not.toEqual(await extract(file, { tidy: false }))
  expect(await extract(file, (await inspect(file)).pin)).toEqual(found)
})

test('the pin of short orders keeps their shape for long ones', async () => {
  const lines = (count) =>
    Array.from({ length: count }, (_, n) => `<line><sku>s${n}</sku><qty>${n}</qty></line>`).join('')
  const orders = (count) => Buffer.from(`<all>${`<order><to>Ana</to>${lines(count)}</order>`.repeat(2)}</all>`)
  const { pin } = await inspect(orders(2))
  expect((await extract(orders(20))).Sheet1.data).toHaveLength(40)
  expect((await extract(orders(20), pin)).Sheet1.data).toHaveLength(2)
})
