import { readFileSync } from 'node:fs'
import { inferTemplate, previewImport, recordSheet, runImport, updateRecord } from 'sheetlift/importer'
import { toXlsx } from 'sheetlift/writers'
import { describe, expect, it } from 'vitest'

const sheetOf = (headers, rows, name = 'Data') => ({ name, headers, rowCount: rows.length, rows: () => rows })
const templateOf = (types) => ({ name: 'T', fields: Object.entries(types).map(([key, type]) => ({ key, type })) })
const columnOf = (cells) =>
  sheetOf(
    ['v'],
    cells.map((cell) => [cell]),
  )
const run = (type, cells, options?, config?) =>
  runImport(columnOf(cells), { name: 'T', fields: [{ key: 'v', type, config }] }, options)
const valuesOf = ({ records }) => records.map(({ values: { v } }) => (v.valid ? v.value : null))
const resumed = (state) => JSON.parse(JSON.stringify(state))
const stored = (name) => JSON.parse(readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), 'utf8'))
const all = (text) => text.split('|')

describe('numbers', () => {
  it.each([
    [1234.5, "$1,234.50|US$ 1,234.5|1.234,50 €|EUR1234,5|R$ 1.234,50|CHF 1'234.50|Fr. 1’234.50|1\u202f234,50\u00a0zł"],
    [
      1234.5,
      '1 234,50 kr.|Rs. 1,234.50|１，２３４．５|￥1,234.5|١٢٣٤٫٥|+£1234.50|1,234.50 CR|1 234,50 $ CAD|S/ 1,234.50',
    ],
    [
      -1234.5,
      '-$1,234.50|$-1234.5|($1,234.50)|$ (1,234.50)|(1.234,50) €|1.234,50-|– 1234.5 USD|\u200e−1234,5|1234.50Dr',
    ],
    [120, '120,-|CHF 120.–|€ 120,--|120円|R120|120.|120:-|120 cad'],
    [1234567, '₹12,34,567|1.234.567|1 234 567'],
    [0.071, '7.1%|7,1 %|%7,1|７．１％'],
    [0.5, "$.50|,5|0,500|'0.5"],
    [null, '12kg|10²|1½|50¢|5 KGS|12 PCS|$1.2M|(5|--5|-(5)|5+|-5 DR|$5%|1-2|5 6|1,23,4|#12|<5|$|1.200 €|No.5'],
  ])('%s, from %s', async (value, texts) => {
    for (const text of all(texts)) expect([text, ...valuesOf(await run('number', [text]))]).toEqual([text, value])
  })

  it.each([
    ['1.200|3.450|4,50', [1200, 3450, 4.5]],
    ['1,234|1.234.567', [1.234, 1234567]],
    ['1,234|0.5', [1234, 0.5]],
    ['$1,200|$35', [1200, 35]],
    ['1,234|5', [null, 5]],
    ['1,50|2.75|1.200|1,200', [null, 2.75, null, null]],
    ['5.00 CR|7.00 DR|2.00', [5, -7, 2]],
    ['5.00 CR|7.00', [null, 7]],
  ])('the column %s gives %j', async (texts, values) => {
    expect(valuesOf(await run('number', all(texts)))).toEqual(values)
  })

  it('follows the option, and judges a column after cleaning', async () => {
    expect(valuesOf(await run('number', ['1.200', '4,50'], { decimal: '.' }))).toEqual([1.2, null])
    const clean = { v: { replace: { pattern: 'kg', with: '' } } }
    expect(valuesOf(await run('number', ['1.200kg', '4,5kg'], { clean }))).toEqual([1200, 4.5])
  })

  it('doubts a point beside a column of decimal commas', async () => {
    const state = await runImport(sheetOf(['v', 'w'], [['1.200', '4,50']]), templateOf({ v: 'number', w: 'number' }))
    expect(state.errors).toMatchObject([{ field: 'v', message: expect.stringMatching(/point may.*decimal option/) }])
  })

  it("keeps a workbook's and a hook's numbers from a column's decimal comma", async () => {
    const template = templateOf({ v: 'number' })
    expect(valuesOf(await runImport(toXlsx(columnOf([1.234, '2,5', '1.200'])), template))).toEqual([1.234, 2.5, 1200])
    const typed = await runImport(Buffer.from('v;w\n1.200;a\n4,5;b'), template, { dynamicTyping: true })
    expect(valuesOf(typed)).toEqual([1200, 4.5])
    const recordHook = (record) => record.compute('v', (value) => value.toFixed(3))
    expect(valuesOf(await run('number', ['4,5'], { recordHook }))).toEqual([4.5])
  })
})

describe('dates', () => {
  it.each([
    [
      '2025-03-04',
      '4 March 2025|Mar. 4th, 2025|04-MAR-25|04MAR2025|Tuesday, the 4th of March 2025|2025-Mar-04|2025/3/4',
    ],
    [
      '2025-03-04',
      'Di., 4. März 2025|4 Mrz 25|mar. 4 mars 2025|martes, 4 de marzo de 2025|4 marca 2025 r.|4 maart 2025',
    ],
    [
      '2025-03-04',
      '4 марта 2025 г.|2025. március 4.|4. maaliskuuta 2025|2025年3月4日(火)|２０２５年３月４日 午後3時5分|2025년 3월 4일',
    ],
    [
      '2025-03-04',
      'Tue, 04 Mar 2025 23:30:00 -0800|Tue Mar  4 09:00:00 CET 2025|March 4, 2025 at 3pm|4 mars 2025 à 14h30',
    ],
    ['2025-03-04', 'Tue Mar 04 2025 10:00:00 GMT+0100 (Central European Standard Time)|04/Mar/2025:10:00:00 +0000'],
    [
      '2025-03-04',
      '20250304|20250304T101500Z|20250304120000.000[-5:EST]|2025-03-04+01:00|2025.03.04 22:05|45720|45720.5',
    ],
    [
      '2025-03-04',
      '2025-03-04, 10:00:00|2025-03-04 10:00:00 Europe/Oslo|04-MAR-25 03.45.00.000 PM|2025-03-04T10:00:00.123Z',
    ],
    [
      '2025-12-31',
      "31/12/2025|12-31-25|12/31'25|31122025|31. 12. 2025|Wed 31/12/2025|31.12.2025 14.30 Uhr|12/31/2025 3:45 p.m. EST",
    ],
    ['1985-08-01', "1er août 1985|1 Aug '85|1º de agosto de 1985|1 AOUT 85"],
    ['2025-10-05', '10:00 OCT 5 2025|5 out 2025|5 paź 2025'],
    [null, 'March 2025|Mar 4|4 jui 2025|31 Feb 2025|4 March April 2025|12345|2025|1-4 March 2025|before 4 March 2025'],
    [null, '03/04/2025|03042025|250304|2025-03-04 25:00|2025-03-04 - 2025-03-05|4 March 202|13/13/2025|<4 March 2025'],
  ])('%s, from %s', async (value, texts) => {
    for (const text of all(texts)) expect([text, ...valuesOf(await run('date', [text]))]).toEqual([text, value])
  })

  it.each([
    ['03/04/2025|31/12/2025', ['2025-04-03', '2025-12-31']],
    ['03/04/25 9:00 AM|12/31/25', ['2025-03-04', '2025-12-31']],
    ['03/04/2025|05/05/2025|31/02/2025', [null, '2025-05-05', null]],
    ['31/12/2025|12/31/2025|2025-01-02', [null, null, '2025-01-02']],
    ['25/12/31|26/01/05', [null, null]],
  ])('the column %s gives %j', async (texts, values) => {
    const state = await run('date', all(texts))
    expect(valuesOf(state)).toEqual(values)
    if (values[0] === null) expect(state.errors[0].message).toContain('dateOrder option')
  })
})

it.each([
  ['number', '12%', 'percentage'],
  ['number', '1.200', 'decimal_assumed'],
  ['number', '5 DR', 'debit_negative'],
  ['number', '$5|€5', 'mixed_currencies'],
  ['date', '45720', 'serial_date'],
  ['date', '4 Mar 25 12:00 AM', 'short_year'],
])('warns of what a %s field made of %s', async (type, texts, code) => {
  expect((await run(type, all(texts))).warnings).toMatchObject([{ code, count: 1 }])
})

it('reads booleans and options as they are typed', async () => {
  expect(valuesOf(await run('boolean', all('Y|Sí|OUI|x|Não|nein|F|maybe')))).toEqual([
    ...[true, true, true, true, false, false, false],
    null,
  ])
  expect(valuesOf(await run('boolean', ['✔️', 'X']))).toEqual([true, false])
  const options = ['in_stock', 'Café', 'A', '12', 'C', 'S/M', 're-sign', 'resign'].map((value) => ({ value }))
  const typed = all('In  Stock|InStock|cafe|s / m|A-|1-2|C++|re sign')
  expect(valuesOf(await run('enum', typed, {}, { options }))).toEqual([
    ...['in_stock', 'in_stock', 'Café', 'S/M'],
    ...[null, null, null, null],
  ])
})

it('drafts no type that would lose something', () => {
  const { fields } = inferTemplate(sheetOf(all('a|b|c|d|e'), [all('$5|F|4-Mar-25|5-|5%')]))
  expect(fields.map(({ type }) => type)).toEqual(Array(5).fill('string'))
})

describe('a correction', () => {
  it('is read as its column was settled, also once the proof is gone', async () => {
    const state = await updateRecord(resumed(await run('number', ['4,50', 'x'])), 1, { v: '7' })
    expect(valuesOf(await updateRecord(resumed(state), 2, { v: '1.200' }))).toEqual([7, 1200])
  })

  it('follows the notations of a stored state', async () => {
    const state = await updateRecord(stored('state-version-1-notations'), 1, { day: '03/04/2025', sum: '1.200' })
    expect([...recordSheet(state).rows()]).toEqual([['2025-04-03', 1200]])
  })

  it('settles nothing in a state from before there were notations', async () => {
    const old = resumed(await run('number', ['9.999', '4,50'], { decimal: '.' }))
    old.settings = { clean: {}, hooks: [], validators: [] }
    expect(valuesOf(await updateRecord(await updateRecord(old, 1, {}), 2, {}))).toEqual([9.999, null])
  })
})

describe('the fit of a file', () => {
  const template = templateOf({ day: 'date', sum: 'number' })

  it('is not valid when no column matches', async () => {
    const state = await runImport(sheetOf(['Colour'], [['red']]), template)
    expect(state).toMatchObject({ isValid: false, counts: { valid: 0, invalid: 1 } })
    expect(state.errors[0].message).toMatch(/No column matches.*mapping option/)
    expect((await updateRecord(resumed(state), 1, {})).isValid).toBe(false)
  })

  it('picks the sheet, unless an option does', async () => {
    const sheets = [
      sheetOf(['Day', 'Colour'], [['2025-01-02', 'red']], 'Cover'),
      sheetOf(['Day', 'Sum'], [], 'Empty'),
      sheetOf(['Day', 'Sum'], [['2025-01-02', '5']], 'Sales'),
      sheetOf(['Day', 'Sum', 'Qx'], [['2025-01-02', '5', '6']], 'Later'),
    ]
    const picked = async (options?) => (await runImport(sheets, template, options)).sheet
    expect([await picked(), (await previewImport(sheets, template)).sheet]).toEqual(['Sales', 'Sales'])
    expect([await picked({ sheet: 'Cover' }), await picked({ mapping: { sum: 'Qx' } })]).toEqual(['Cover', 'Later'])
  })
})

it('takes switches and labels with their everyday marks', async () => {
  const switches = await run('boolean', all('Enabled|Inactive|[x]|[ ]|Yes!|V|maybe'))
  expect(valuesOf(switches)).toEqual([true, false, true, false, true, true, null])
  const options = ['R&D', "Won't do", 'Done'].map((value) => ({ value }))
  const labels = await run('enum', all('R and D|wont do|Done.|Not done'), {}, { options })
  expect(valuesOf(labels)).toEqual(['R&D', "Won't do", 'Done', null])
})
