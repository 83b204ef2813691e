import { plainSheets } from '@sheetlift/shared/fixtures'
import { extract, inspect } from 'sheetlift'
import { htmlToText, tabletojson } from 'sheetlift/convert'
import { describe, expect, test } from 'vitest'
import { htmlTableParser } from '../parser'

/** Each sheet as `'a|b / 1|2'`, and the warnings' codes. */
function read(html, options = {}) {
  const codes = []
  const capture = htmlTableParser(html, { ...options, onWarning: ({ code }) => codes.push(code) })
  const lines = ({ headers, rows }) => [headers, ...rows].map((row) => row.join('|')).join(' / ')
  const sheets = Object.fromEntries(Object.entries(plainSheets(capture)).map(([name, sheet]) => [name, lines(sheet)]))
  return { capture, sheets, codes }
}

const rows = (text, tag = 'td') =>
  text
    .split(' / ')
    .map((row) => `<tr><${tag}>${row.split('|').join(`<${tag}>`)}`)
    .join('')
const table = (text, attributes = '') => `<table ${attributes}>${rows(text)}</table>`
const headed = (header, text) => `<table>${rows(header, 'th')}${rows(text)}</table>`
const wrapped = (html, times) => `${'<table><tr><td>'.repeat(times)}${html}${'</table>'.repeat(times)}`
const link = (text) => `<a href="/${text}">${text}</a>`
const PARTS = 'Part|Count / Pin|4 / Nut|7'
const REAL = headed('Part|Count', 'Pin|4 / Nut|7')
const HIDE = '<style>/* ids */ .x, .off { color: red; display: none }</style>'
const WITH_OFF =
  '<table><tr><th>Part<th>Count<tr><td>Pin<td class="a off">91<td>4<tr><td>Nut<td class=off>92<td>7</table>'
const roleRow = (role, text) =>
  `<div role=row>${text
    .split('|')
    .map((cell) => `<div role=${role}><div>${cell}</div></div>`)
    .join('')}</div>`
const ROLES = `<div role=grid id=stock>${roleRow('columnheader', 'Part|Count')}<div role=rowgroup>${roleRow('gridcell', 'Pin|4')}${roleRow('gridcell', 'Nut|7')}</div></div>`

test.each([
  ['layout-sheets', table(`${link('Home')}|${link('Help')}`) + REAL, { Table_2: PARTS }],
  ['deep-nesting', wrapped(REAL, 5), { Table_6: PARTS }],
  ['aria-grid', `${ROLES}<p>After`, { Table_1: PARTS }],
  [
    'cell-tables',
    `<table>${rows('No|Dates', 'th')}<tr><td>1<td>${table('Filed:|May / Seen:|June')}<tr><td>2<td>${table('Filed:|July')}</table>`,
    { Table_1: 'No|Dates / 1|Filed: May\nSeen: June / 2|Filed: July' },
  ],
  ['class-hidden', HIDE + WITH_OFF, { Table_1: PARTS }],
  ['class-hidden', WITH_OFF + HIDE, { Table_1: PARTS }],
  [
    'footnote-marks',
    headed('Part<sup>[a]</sup>|Count', `Pin|4<sup>(1)</sup> / Nut|7<sup>${link(2)}</sup>`),
    { Table_1: PARTS },
  ],
  [
    'footnote-marks',
    headed('Part|Count', 'Pin|4 <span style="vertical-align:super">(1)</span> / Nut|7<a href=#n><sup>2</sup></a>'),
    { Table_1: PARTS },
  ],
  [
    'formula-text',
    headed('Part|Code', '="6"" pin"|=&quot;007&quot; / Nut|="1"&"2"'),
    { Table_1: 'Part|Code / 6" pin|007 / Nut|="1"&"2"' },
  ],
  [
    'text-overflow',
    `<table>${rows('Day|Task|By', 'th')}${rows('Mon|Sand|Al')}<tr><td>Tue<td colspan=2 style="mso-ignore:colspan">Wait</table>`,
    { Table_1: 'Day|Task|By / Mon|Sand|Al / Tue|Wait|' },
  ],
  [
    'continued-table',
    `${REAL}<br>${table('Cog|1.5 / Rod|2.5')}${table('Cap|3.5 / Tap|4.5')}`,
    { Table_1: `${PARTS} / Cog|1.5 / Rod|2.5 / Cap|3.5 / Tap|4.5` },
  ],
  [
    'continued-table',
    `<table><thead>${rows('Name|City', 'th')}</table>${table('Ann|Oslo / Bo|Rome')}`,
    { Table_1: 'Name|City / Ann|Oslo / Bo|Rome' },
  ],
])('%s acts, warns once, is inspected and is undone: %#', async (rule, html, expected) => {
  const options = { fileName: rule === 'formula-text' ? 'a.xls' : 'a.html' }
  const code = rule.replace('-', '_')
  const { sheets, codes } = read(html, options)
  expect(sheets).toEqual(expected)
  expect(codes.filter((each) => !each.startsWith('hidden_'))).toEqual([code])
  const found = await inspect(Buffer.from(html), options)
  const choice = [found, ...found.sheets].flatMap(({ choices }) => choices).find((each) => each.rule === rule)
  expect(choice.alternatives).toContainEqual(expect.objectContaining({ options: { tidy: false } }))
  const undone = read(html, { ...options, tidy: false })
  expect(undone.sheets).not.toEqual(expected)
  expect(undone.codes).not.toContain(code)
})

test('the tabletojson interface and the document conversions tidy nothing', () => {
  const html = HIDE + table('Top banner') + headed('Part|Count', 'Pin<span class=off>s</span>|4<sup>(1)</sup>')
  expect(read(html).sheets).toEqual({ Table_2: 'Part|Count / Pin|4' })
  expect(tabletojson.convert(html)).toEqual([[{ 0: 'Top banner' }], [{ Part: 'Pins', Count: '4(1)' }]])
  expect(htmlToText(html).content).toMatch(/Top banner.*Pins\s+4⁽¹⁾/s)
})

test('a table of one cell is the caption of the table directly below it, and of no other', () => {
  const title = `<table>${rows('Stock', 'th')}</table>`
  expect(read(title + REAL).capture.Table_2.metadata.caption).toBe('Stock')
  expect(read(`${title}<p>Parts</p>${REAL}`).sheets).toEqual({ Table_1: 'Stock', Table_2: PARTS })
})

describe('cell-tables', () => {
  const around = (nested) => `<table>${rows('No|Parts', 'th')}<tr><td>1<td>${nested}</table>`
  test.each([
    ['a grid', table(PARTS), {}],
    ['a list under its header', headed('Part', 'Pin / Nut'), {}],
    ['a table with a caption', `<table><caption>Spares</caption>${rows('Part / Pin / Nut')}</table>`, {}],
    ['a table within a given depth', table('Part / Pin / Nut'), { maxDepth: 2 }],
    ['a table that is asked for', table('Part / Pin / Nut'), { tableIndex: 2 }],
  ])('leaves %s its sheet', (_, nested, options) => {
    const { sheets, codes } = read(around(nested), options)
    expect(sheets.Table_2).toMatch(/Pin/)
    expect(codes).not.toContain('cell_tables')
  })
})

describe('layout-sheets', () => {
  const week = (first) => Array.from({ length: 7 }, (_, day) => first + day).join('|')
  test.each([
    ['a banner', table('Harbour stock list')],
    ['a count of pages', `<table id=p>${rows('Pager', 'th')}${rows('29 items in 2 pages')}</table>`],
    ['a dated banner', table(`13 Aug 2024|${link('Help')}`)],
    ['a letterhead', table(`${link('Harbour')} / Showing 17 parts`, 'border=1')],
    ['a date picker with weeks', table([1, 8, 15, 22].map((day) => `40|${week(day)}`).join(' / '))],
    ['a form', table('Street:|<input> / Year:|<select><option>Any</select>')],
    ['a frame', table(`Stock / ${table('')} / Printed today`)],
    ['a pop-up', `<div hidden><div></div>${table('Name:|Pin / Kind:|Steel')}</div>`],
    ['a date picker', headed('S|M|T|W|T|F|S', [1, 8, 15, 22].map(week).join(' / '))],
  ])('%s makes no sheet and no other warning, unless it is alone', (_, html) => {
    const { sheets, codes } = read(REAL + html)
    expect({ sheets, codes }).toEqual({ sheets: { Table_1: PARTS }, codes: ['layout_sheets'] })
    expect(Object.keys(read(html).sheets)).toEqual(['Table_1'])
  })

  test.each([
    ['records of links', table(`Report|Author / ${link('Tides')}|${link('Ann')} / ${link('Winds')}|${link('Bo')}`)],
    ['an editable grid', table('Name|City / <input value=Ann>|<input value=Oslo>')],
    ['an empty list', `<table>${rows('Order|Due', 'th')}</table>`],
    ['one column', table('Name / Ann / Bo')],
    ['a closed tab', table('Name|City / Ann|Oslo', 'hidden')],
    ['an order in an e-mail', table('Item|Price / Pin|4.00', 'role=presentation')],
  ])('%s stays', (_, html) => {
    expect(Object.keys(read(`${REAL}Next${html}`).sheets)).toEqual(['Table_1', 'Table_2'])
  })

  const page = table('Harbour stock list', 'id=top class=banner') + REAL
  test('its text is in the metadata, once and bounded', () => {
    const { metadata } = read(page + page + table('long '.repeat(400))).capture.Table_2
    expect(metadata.pageText).toEqual([['Harbour stock list'], ['long '.repeat(200)]])
  })

  test.each([{ tableIndex: [1, 2] }, { tableId: 'top' }, { tableClass: 'banner' }, { sheet: 'Table_1' }])(
    '%o gives it',
    async (options) => {
      const { Table_1 } = await extract(Buffer.from(page), { fileName: 'a.html', ...options })
      expect(Table_1.headers).toEqual(['Harbour stock list'])
    },
  )
})

test('a given maxDepth is literal, and flattening a grid warns', () => {
  const { sheets, codes } = read(wrapped(REAL, 3), { maxDepth: 3 })
  expect(Object.keys(sheets)).toEqual(['Table_3'])
  expect(codes).toEqual(['flattened_table'])
  expect(read(wrapped(headed('Part|Count', 'Pin|4'), 3), { maxDepth: 3 }).codes).toEqual([])
})

test('a deep table of one cell stays the value of its cell', () => {
  const html = wrapped(headed('Part|Count', `${table('Pin')}|${table('4')} / Nut|7`), 4)
  expect(read(html).sheets).toEqual({ Table_5: PARTS })
})

test('added tables are numbered after the others', () => {
  const other = headed('Bin|Row', 'A|1')
  expect(read(wrapped(REAL, 3) + other).sheets).toEqual({ Table_5: PARTS, Table_4: 'Bin|Row / A|1' })
  const { sheets, capture } = read(ROLES + other)
  expect(sheets).toEqual({ Table_2: PARTS, Table_1: 'Bin|Row / A|1' })
  expect(capture.Table_2.metadata).toEqual({ id: 'stock' })
})

test.each([
  ['a role around a real table', `<div role=grid>Stock${REAL}</div>`],
  [
    'a class hidden in print',
    `<style>@media print { .a { display: none } }</style>${REAL.replace('<td>', '<td class=a>')}`,
  ],
  ['a style sheet for print', `<style media=print>.a { display: none }</style>${REAL.replace('<td>', '<td class=a>')}`],
  [
    'a class that is shown again',
    `<style>.a{display:none} .open .a{display:table-cell}</style>${REAL.replace('<td>', '<td class=a>')}`,
  ],
  ['powers and lone marks', headed('Area|Note', '5 m<sup>2</sup>|<sup>(1)</sup> / Acme<sup>(R)</sup>|x')],
  ['a formula in a page', headed('Part|Code', 'Pin|="007"')],
  ['a table with its own header', REAL + table('Part|Count / Cog|1')],
])('%s changes nothing', (_, html) => {
  expect(read(html)).toEqual(read(html, { tidy: false }))
})

test.each([
  ['text between', `<h2>Sold</h2>${table('Cog|1.5 / Rod|2.5')}`],
  ['another width', table('Cog|1.5|2.5 / Rod|2.5|3.5')],
  ['other kinds of values', table('1.5|Cog / 2.5|Rod')],
])('a table with %s continues nothing', (_, html) => {
  expect(read(REAL + html).sheets).toMatchObject({ Table_1: PARTS, Table_2: expect.any(String) })
})

test('labels that end in a colon are one record, unless they recur', () => {
  const html = table('Boat:|Tern / Berth:|14')
  expect(read(html)).toMatchObject({ sheets: { Table_1: 'Boat:|Berth: / Tern|14' }, codes: ['single_record'] })
  expect(read(html, { tidy: false }).sheets).toEqual({ Table_1: 'Boat:|Tern / Berth:|14' })
  expect(read(table('Boat:|Tern / Berth:|14 / Boat:|Auk / Berth:|9')).codes).not.toContain('single_record')
})

test('a later thead starts a sheet', () => {
  const html = `<table><thead>${rows('Part|Count')}<tbody>${rows('Pin|4 / Nut|7')}<thead>${rows('Name|City')}<tbody>${rows('Ann|Oslo / Bo|Rome')}</table>`
  expect(read(html).sheets).toEqual({ Table_1: PARTS, Table_1_2: 'Name|City / Ann|Oslo / Bo|Rome' })
  expect(Object.keys(read(html, { tidy: false }).sheets)).toEqual(['Table_1'])
})

test.each([2000, 600_000])('an image of %i characters outside any table refuses nothing', (length) => {
  const image = `<img src="data:image/png;base64,${'A'.repeat(length)}" alt='a > <table>'>`
  for (const tidy of [true, false]) {
    expect(read(image + REAL + image, { tidy, maxCellLength: 1000 })).toMatchObject({
      sheets: { Table_1: PARTS },
      codes: [],
    })
  }
})
