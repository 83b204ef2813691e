import { plainSheets } from '@sheetlift/shared/fixtures'
import { describe, expect, test, vi } from 'vitest'
import { htmlTableParser, SheetliftError } from './parser'

/** Each sheet as its header and rows, and the warnings' codes. */
function read(html, options = {}) {
  const warnings = []
  const capture = htmlTableParser(html, { ...options, onWarning: (warning) => warnings.push(warning) })
  const sheets = Object.entries(plainSheets(capture)).map(([name, { headers, rows }]) => [name, [headers, ...rows]])
  const grids = Object.fromEntries(sheets)
  return { capture, grids, grid: grids.Table_1, warnings, codes: warnings.map(({ code }) => code) }
}

/** `'a|b / 1|2'` is two rows of two cells. */
const grid = (text) => text.split(' / ').map((row) => row.split('|'))
const table = (text) => `<table>${grid(text).reduce((html, row) => `${html}<tr><td>${row.join('<td>')}`, '')}</table>`
const HEAD = '<table><tr><th>A<th>B'
const inCell = (content) => `${HEAD}<tr><td>${content}</td><td>z</td></tr></table>`

function errorFrom(html, options) {
  try {
    htmlTableParser(html, options)
  } catch (error) {
    return error
  }
}

test('a plain table gives headers and data, and nothing else', () => {
  const html = '<table><tr><th>Name</th><th>Zip</th></tr><tr><td>Zoë</td><td>007</td></tr></table>'
  const capture = { Table_1: { headers: ['Name', 'Zip'], data: [{ Name: { value: 'Zoë' }, Zip: { value: '007' } }] } }
  const bytes = new TextEncoder().encode(html)
  for (const input of [html, bytes, bytes.buffer, Buffer.from(html)]) {
    expect(htmlTableParser(input)).toStrictEqual(capture)
  }
  expect(read(html).warnings).toEqual([])
  expect(htmlTableParser('<p>No table')).toEqual({})
})

test('a file of many chunks reads the same as bytes and as text', () => {
  const rows = Array.from({ length: 12_000 }, (_, index) => [`${index}`, `é > ${index}`])
  const html = `${HEAD}${rows.map(([a, b]) => `<tr><td title=">">${a}</td><td>${b}</td><!-- > --></tr>`).join('')}</table>`
  for (const input of [html, Buffer.from(html)]) expect(read(input).grid.slice(1)).toEqual(rows)
})

describe("a cell's text", () => {
  test.each([
    ['  a \n\t b&nbsp;&nbsp;c ', 'a b c'],
    ['R&amp;D &lt;1&gt; &#x20AC;&#128; &copy 1 &unknown;', 'R&D <1> €€ © 1 &unknown;'],
    [`&#${'0'.repeat(400)}65; &#x${'0'.repeat(400)}4a;`, 'A J'],
    ['x<5 & y>3', 'x<5 & y>3'],
    ['<b>1</b>2 <i>3</i>', '12 3'],
    ['<br>a <br><br> b<br>', 'a\nb'],
    ['a<div><p>b</p></div><ul><li>c<li>d</ul>e', 'a\nb\nc\nd\ne'],
    ['<pre>\n  a  b\r\n c</pre>', '  a  b\n c'],
    ['a<script>"<td>"</script><style>td{}</style><!-- <td> --><noscript>n</noscript>b', 'ab'],
    ['<span style="color:red; DISPLAY: none">0042</span>42', '42'],
    ['<p hidden>a<p>b', 'b'],
    ['<price>5</price><my-icon><font><svg><path/><g></svg>', '5'],
    ['<img src=a.png alt="In stock">', 'In stock'],
    ['<img alt=up>5', '5'],
    ['<input value="a &amp; b"><input type=hidden value=7><input type=password value=p>', 'a & b'],
    ['<input type=checkbox checked>', 'on'],
    ['<input type=radio value=m><input type=radio value=f checked>', 'f'],
    ['<select><option>a<option selected>b<option>c</select>', 'b'],
    ['<select><option>a<option>b</select>', 'a'],
    ['<select multiple><option selected>a<option>b<option selected>c</select>', 'a, c'],
    ['<textarea>a &lt;\r\n<td></textarea>', 'a <\n<td>'],
    ['x<br>'.repeat(3000), 'x\n'.repeat(3000).trim()],
  ])('case %#', (content, text) => {
    expect(read(inCell(content))).toMatchObject({ grid: [grid('A|B')[0], [text, 'z']], codes: [] })
  })
})

describe('markup as systems write it', () => {
  test.each([
    [
      'Excel',
      `<table x:str><col width=64 span=2><tr height=20><td class=xl65>Name<td>Sum
       <tr><td>a<span style='mso-spacerun:yes'>\u00a0 </span>b<td x:num="1.5">1.50</tr>
       <![if supportMisalignedColumns]><tr height=0 style='display:none'><td></td><td></td></tr><![endif]></table>`,
      'Name|Sum / a b|1.50',
    ],
    [
      'Word',
      inCell('<p class=MsoNormal><![if !supportLists]>1.&nbsp;<![endif]>one<o:p></o:p></p><!--[if vml]>x<![endif]-->'),
      'A|B / 1. one|z',
    ],
    [
      'pandas, with grouped columns and a named index',
      `<table><thead><tr><th><th colspan=2>Sales<tr><th><th>2023<th>2024<tr><th>City<th><th></thead>
       <tbody><tr><th>Oslo<td>1<td>2</table>`,
      'City|Sales 2023|Sales 2024 / Oslo|1|2',
    ],
    [
      'pandas, with one column',
      '<table><thead><tr><th>key<th>v</thead><tr><th>a<td>1<tr><th>b<td>2</table>',
      'key|v / a|1 / b|2',
    ],
    [
      'an ASP.NET grid with a pager',
      `<table><tr><td colspan=2><table><tr><td>1<td><a href=#>2</a></table>
       <tr><th scope=col><a href="javascript:sort('a')">Name</a><th>Active
       <tr><td>Ann<td><span disabled><input type=checkbox checked disabled></span></table>`,
      'Name|Active / Ann|on',
    ],
    [
      'forms around rows',
      `${HEAD}</tr><form><input type=hidden value=1><tr><td><input value=1><td>2</td></form></tr>
       <form><tr><td>3<td>4</tr><input type=submit value=Save></form></table>`,
      'A|B / 1|2 / 3|4',
    ],
  ])('%s', (_, html, expected) => {
    expect(read(html)).toMatchObject({ grid: grid(expected), codes: [] })
  })

  test.each([
    ['an XML declaration', '<?xml version="1.0"?>', {}],
    ['a doctype', '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN">', {}],
    ['a namespace', '<html xmlns="http://www.w3.org/1999/xhtml">', {}],
    ['the file name', '', { fileName: 'report.XHTML' }],
  ])('self-closing tags and CDATA are read in XHTML, known by %s', (_, start, options) => {
    const content = '<textarea/><span hidden=""/><table/><![CDATA[1<2]]>'
    expect(read(`${start}<script src="a.js"/>${inCell(content)}`, options)).toMatchObject({
      grid: grid('A|B / 1<2|z'),
      codes: [],
    })
  })
})

describe('headers and rows', () => {
  test.each([
    ['no th', table('A|B / 1|2'), 'A|B / 1|2', []],
    ['a header alone', table('A|B'), 'A|B', []],
    ['one column', table('Title / a / b'), 'Title / a / b', []],
    ['a blank corner', table('|v / a|1 / b|2'), 'Column_1|v / a|1 / b|2', ['blank_header']],
    ['repeated names', table('A|A|A_2 / 1|2|3'), 'A|A_3|A_2 / 1|2|3', ['repeated_header']],
    ['names of object members', table('__proto__|2020|constructor / 1|2|3'), '__proto__|2020|constructor / 1|2|3', []],
    ['numbers as names', table('__proto__|500|7 / 1|2|3'), '__proto__|500|7 / 1|2|3', []],
    ['uneven rows', table('A|B / 1 / | / 1|2|3'), 'A|B|Column_3 / 1|| / 1|2|3', ['blank_header']],
    ['empty edge columns', table('|A||B| / |1||2|'), 'A|Column_3|B / 1||2', ['blank_header']],
    ['a title and a note', table('Report / | / By|Ann / A|B|C|D / 1|2|3|4'), 'A|B|C|D / 1|2|3|4', ['preamble']],
    ['a header on each page', table('A|B / 1|2 / A|B / 3|4'), 'A|B / 1|2 / 3|4', ['repeated_header_row']],
    ['a header wrapped another way', table('A|B b / 1|2 / A|B<br>b'), 'A|B b / 1|2', ['repeated_header_row']],
    [
      'two header rows',
      '<table><tr><th rowspan=2>N<th colspan=2>S<tr><th>x<th>y<tr><td>a<td>1<td>2</table>',
      'N|S x|S y / a|1|2',
      [],
    ],
    [
      'a title in thead',
      '<table><thead><tr><th colspan=2>Title<tr><th>A<th>B</thead><tr><td>1<td>2</table>',
      'A|B / 1|2',
      ['preamble'],
    ],
    ['th in the body', `${HEAD}<tr><td>1<td>2<tr><th>Sum<th>2</table>`, 'A|B / 1|2 / Sum|2', []],
    ['labels and values', '<table><tr><th>A<td>1<tr><th>B<td>2</table>', 'A|B / 1|2', ['single_record']],
    ['odd spans', `${HEAD}<tr><td colspan="100%">1<tr><td colspan=0>2<td colspan=x>3</table>`, 'A|B / 1|1 / 2|3', []],
  ])('%s', (_, html, expected, codes) => {
    expect(read(html)).toMatchObject({ grid: grid(expected), codes })
  })

  test('the id, the caption and the preamble are metadata', () => {
    const html = '<table id=t><caption>Q1 <b>sales</b></caption><tr><td colspan=2>Draft<tr><th>A<th>B<tr><td>1<td>2'
    expect(read(html).capture.Table_1.metadata).toEqual({ id: 't', caption: 'Q1 sales', preamble: [['Draft']] })
  })

  test('an empty table keeps its number, and a hidden one is read', () => {
    expect(read(`<table><tr><td> </table><table hidden><tr><td>A</table>`).grids).toEqual({ Table_2: [['A']] })
  })

  test.each([3, 300, 1100])('a table of %i columns keeps each value under its header', (width) => {
    const names = Array.from({ length: width }, (_, index) => (index === 1 ? '__proto__' : `c${index}`))
    const text = [names, names.map((name) => `${name}a`), names.map((name) => `${name}b`)]
      .map((row) => row.join('|'))
      .join(' / ')
    expect(read(table(text)).grid).toEqual(grid(text))
  })
})

describe('options', () => {
  const SPANS = `${HEAD}<th>C<tr><td colspan=2 rowspan=2>x<td>1<tr><td>2</table>`
  const HIDDEN = `${HEAD}<tr hidden><td>1<td>2<tr><td hidden>3<td>4<span hidden>5</span></table>`
  const ROWS = table('a|b / | / c|d / e|f / g|h')

  test.each([
    [{}, SPANS, 'A|B|C / x|x|1 / x|x|2'],
    [{ handleColspan: false }, SPANS, 'A|B|C / x||1 / x||2'],
    [{ handleRowspan: false }, SPANS, 'A|B|C / x|x|1 / ||2'],
    [{ handleColspan: false, handleRowspan: false }, SPANS, 'A|B|C / x||1 / ||2'],
    [{}, HIDDEN, 'A|B / 4|'],
    [{ includeHidden: true }, HIDDEN, 'A|B / 1|2 / 3|45'],
    [{}, `${HEAD}<tr><td rowspan=2>x<td>1<tr hidden><td>2<tr><td>3</table>`, 'A|B / x|1 / x|3'],
    [{ header: 3 }, ROWS, 'c|d / e|f / g|h'],
    [{ header: { from: 3, to: 4 } }, ROWS, 'c e|d f / g|h'],
    [{ header: false }, ROWS, 'Column_1|Column_2 / a|b / c|d / e|f / g|h'],
    [{ header: 1 }, '<table><tr><th>A<td>1<tr><th>B<td>2</table>', 'A|1 / B|2'],
    [{ skipFooter: 2 }, ROWS, 'a|b / c|d'],
    [{ skipFooter: 9 }, ROWS, 'a|b'],
    [{ links: true }, inCell('<a href="/a?b&amp;c">x</a>'), 'A|A link|B / x|/a?b&c|z'],
    [{ links: true }, inCell('<a href=/1>x</a> <a href=/2>y</a><a href=/1></a>'), 'A|A link|B / x y|/1\n/2|z'],
    [{ keepMarkup: true }, '<table><tr><th><b>A</b><tr><td> <b>x</b> &amp; y </table>', 'A / <b>x</b> &amp; y'],
    [
      { keepMarkup: true },
      `${HEAD}<tfoot><tr><td><i>f</i><td>2<tbody><tr><td>b<td>1</table>`,
      'A|B / b|1 / <i>f</i>|2',
    ],
    [{ encoding: 'koi8-r' }, Buffer.from(table('A / \xc4\xc1'), 'latin1'), 'A / да'],
  ])('%j', (options, html, expected) => {
    expect(read(html, options).grid).toEqual(grid(expected))
  })

  test('dynamicTyping', () => {
    const html = table('A|B|C / 1|007|2')
    expect(read(html, { dynamicTyping: true }).grid[1]).toEqual([1, '007', 2])
    expect(read(html, { dynamicTyping: ['C'] }).grid[1]).toEqual(['1', '007', 2])
  })

  test('maxDepth', () => {
    const html = inCell(`before${table('C|D / 1|2')}after`) + table('E')
    expect(read(html).grids).toEqual({
      Table_1: grid('A|B / before\nafter|z'),
      Table_2: grid('C|D / 1|2'),
      Table_3: [['E']],
    })
    expect(read(html, { maxDepth: 1 }).grids).toEqual({
      Table_1: grid('A|B / before\nC D\n1 2\nafter|z'),
      Table_2: [['E']],
    })
  })

  test.each([
    [{ tableId: 'b' }, [2]],
    [{ tableId: ['a', 'b'] }, [1, 2]],
    [{ tableClass: 'x' }, [1, 3]],
    [{ tableClass: ['x', 'y'] }, [3]],
    [{ tableIndex: [3, 1] }, [1, 3]],
    [{ tableIndex: 3, tableClass: 'x' }, [3]],
  ])('%j picks tables', (options, numbers) => {
    const html = ['id=a class=x', 'id=b', 'class="y x"'].map((given) => `<table ${given}><td>A</table>`).join('')
    expect(Object.keys(htmlTableParser(html, options))).toEqual(numbers.map((number) => `Table_${number}`))
  })

  test('debug logs the sheets and no value', () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    htmlTableParser(inCell('secret'), { debug: true })
    const logged = log.mock.calls.join('\n')
    log.mockRestore()
    expect(logged).toContain('Table_1: 1 rows, 2 columns')
    expect(logged).not.toContain('secret')
  })

  test.each(
    Object.entries({
      handleColspan: 'no',
      handleRowspan: 0,
      maxDepth: 0,
      includeHidden: 1,
      tableId: '',
      tableClass: [1],
      tableIndex: 0,
      links: 'yes',
      keepMarkup: null,
      header: { from: 2, to: 1 },
      skipFooter: -1,
      encoding: 'klingon',
    }),
  )('a wrong %s is an error that names it', (name, value) => {
    const error = errorFrom(Buffer.from(table('A')), { [name]: value })
    expect(error).toMatchObject({ code: 'invalid_option', message: expect.stringContaining(name) })
  })
})

describe('warnings', () => {
  test.each([
    ['hidden_row', `${HEAD}<tbody style="display:none"><tr><td>1<td>2</table>`],
    ['hidden_cell', `${HEAD}<tr><td>1<td>2<td hidden>3</table>`],
    ['hidden_content', inCell('<span hidden>1</span>')],
    ['control_left_out', inCell('Qty <input value=3>')],
    ['text_outside_cells', `${HEAD}</tr>note<tr><td>1<td>2</table>`],
    ['text_outside_cells', `${HEAD}</tr><input value=3></table>`],
    ['text_outside_cells', `${HEAD}</tr><textarea>note</textarea></table>`],
    ['cell_outside_table', `${HEAD}</table><tr><td>1<td>2</table>`],
    ['malformed_markup', inCell('a <b and c')],
    ['malformed_markup', inCell('<NULL>')],
    ['malformed_markup', inCell('Ann <ann@example.com>')],
    ['malformed_markup', inCell('<![CDATA[1]]>')],
    ['malformed_markup', `${HEAD}<tr><td class="a>1</td><td class="b">2</td></table>`],
    ['invalid_character_reference', inCell('&#xD800;')],
    ['invalid_character_reference', inCell(`&#${'1'.repeat(400)};`)],
    ['unclosed_markup', `${table('A')}<!-- ${table('B')}`],
    ['frames_not_read', '<frameset><frame src="book_files/sheet001.htm"></frameset>'],
    ['no_table_picked', table('A'), { tableId: 'missing' }],
    ['header_not_found', table('A / 1'), { header: 5 }],
  ])('%s, case %#', (code, html, options = {}) => {
    expect(read(html, options).codes).toEqual([code])
  })

  test('markup inside a quoted attribute is not malformed', () => {
    expect(read(inCell(`<a title="<b>x</b>" onclick='if (a<b) go("c")'>1</a>`)).codes).toEqual([])
  })

  test('one for each kind and sheet, with a count and the first line', () => {
    const html = `${HEAD}\n<tr hidden><td>1</tr>\n<tr hidden><td>2</tr></table>\n`
    expect(read(html + html).warnings).toMatchObject([
      { code: 'hidden_row', sheet: 'Table_1', count: 2, line: 2 },
      { code: 'hidden_row', sheet: 'Table_2', count: 2, line: 5 },
    ])
  })

  test('a file cut at any point keeps its whole rows and says so', () => {
    const whole = `${HEAD}<tr><td>1<td>2</tr>`
    const rest = '<tr><td class="a">x &amp; y<!-- c --><script>s</script><td><textarea>t</textarea></table'
    for (let length = 0; length <= rest.length; length++) {
      const { grid: rows, codes } = read(whole + rest.slice(0, length))
      expect(rows.slice(0, 2)).toEqual(grid('A|B / 1|2'))
      expect(codes).toContain('unclosed_table')
    }
  })
})

describe('limits', () => {
  const CELL = '<table><tr><td>'
  const SHORT = { maxCellLength: 1000 }

  test.each([
    ['maxColumns', CELL + '<td colspan=999999999>x'.repeat(20), {}],
    ['maxColumns', table('a|b|c'), { maxColumns: 2 }],
    ['maxAddedCells', CELL + '<td rowspan=0>x'.repeat(50) + '<tr>'.repeat(50), { maxAddedCells: 1000 }],
    ['maxAddedCells', CELL + '<td>a'.repeat(2000) + '<tr><td>x'.repeat(2000), { header: 1 }],
    ['maxAddedCells', CELL.repeat(3) + 'x'.repeat(64_000), { keepMarkup: true, maxAddedCells: 1000 }],
    ['maxNesting', CELL.repeat(1001), {}],
    ['maxNesting', CELL + '<div>'.repeat(1001), { maxNesting: 10 }],
    ['maxSheets', table('A').repeat(3), { maxSheets: 2 }],
    ['maxCellLength', CELL + 'x'.repeat(1001), SHORT],
    ['maxCellLength', CELL + 'x<br>'.repeat(501), SHORT],
    ['maxCellLength', `${CELL}<a href="${'x'.repeat(1001)}">`, SHORT],
    ['maxCellLength', `${CELL}<textarea>${'x'.repeat(1001)}`, SHORT],
    ['maxCellLength', CELL + '<img alt=x>'.repeat(501), SHORT],
    ['maxCellLength', `${CELL}${'<b></b>'.repeat(200)}</table>`, { ...SHORT, keepMarkup: true }],
    ['maxCellLength', `<table>${'<caption>x'.repeat(501)}`, SHORT],
  ])('%s, case %#', (limit, html, options) => {
    const error = errorFrom(html, options)
    expect(error).toBeInstanceOf(SheetliftError)
    expect(error).toMatchObject({ code: 'limit_exceeded', message: expect.stringContaining(limit) })
  })

  test('a refusal has its line', () => {
    expect(errorFrom(`<table>\n<tr>\n<td>${'x'.repeat(1001)}`, SHORT).line).toBe(3)
  })

  test('a cell at the limit is read, and comments and scripts do not count', () => {
    const long = 'x'.repeat(600_000)
    const html = inCell(`<!--${long}--><script>${long}</script>${'y'.repeat(1000)}`)
    expect(read(html, SHORT).grid[1][0]).toBe('y'.repeat(1000))
  })

  test('a span stops at 1000 columns', () => {
    expect(read(`${CELL}A<tr><td colspan=5000>x<td>y</table>`, { header: false }).grid[0]).toHaveLength(1001)
  })
})

test('what is not a page is an error', () => {
  expect(errorFrom(42)).toMatchObject({ code: 'invalid_input' })
  expect(errorFrom(Buffer.from('PK\x03\x04\x14\0\0\0\x08\0', 'latin1'))).toBeInstanceOf(SheetliftError)
  expect(errorFrom(Buffer.from([0x3c, 0xff]), { encoding: 'utf-8' })).toMatchObject({ code: 'invalid_encoding' })
})

describe('prefixed XHTML', () => {
  const bind = 'xmlns:h="http://www.w3.org/1999/xhtml"'
  const rows =
    '<h:tr><h:th>A</h:th><h:th>B</h:th></h:tr><h:tr><h:td>1<h:br/>2<h:script>x</h:script></h:td>' +
    '<h:td><h:span hidden=""/><h:script/><![CDATA[a<b]]></h:td></h:tr>'

  test.each([
    `<h:html ${bind}><h:title>T</h:title><h:table>${rows}</h:table></h:html>`,
    `<report ${bind}><h:table>${rows}</h:table></report>`,
    `<report><f:table xmlns:f="urn:furniture">Oak</f:table><h:table ${bind}>${rows}</h:table></report>`,
  ])('is read where the prefix is bound: %#', (html) => {
    expect(read(html)).toMatchObject({ grid: grid('A|B / 1\n2|a<b'), codes: [] })
  })

  test('gives a warning where it is not', () => {
    expect(read(`<h:table>${rows}</h:table>`)).toMatchObject({ capture: {}, codes: ['prefixed_cell'] })
  })
})

describe('headers that are not the first row of cells', () => {
  test('a th row under labels and values is the header', () => {
    const { grid: rows, capture } = read('<table><tr><td>Date:<td>May<tr><th>A<th>B<th>C<tr><td>1<td>2<td>3</table>')
    expect(rows).toEqual(grid('A|B|C / 1|2|3'))
    expect(capture.Table_1.metadata.preamble).toEqual([['Date:', 'May']])
  })

  test('a header without names does not take the first row of data', () => {
    const blank = '<table><tr><th><img src=a><th>'
    expect(read(`${blank}<tr><td>a<td>1</table>`).grid).toEqual(grid('Column_1|Column_2 / a|1'))
    expect(read(`${blank}<tr><td>A<td>B<tr><td>a<td>1</table>`).grid).toEqual(grid('A|B / a|1'))
  })

  test('labels and values under a title are one record', () => {
    const { grid: rows, capture } = read('<table><tr><th colspan=2>Client<tr><th>Name<td>Ann<tr><th>Zip<td>007</table>')
    expect(rows).toEqual(grid('Name|Zip / Ann|007'))
    expect(capture.Table_1.metadata.preamble).toEqual([['Client']])
  })
})

test.each([
  ['1,234<sup>1</sup>', ['joined_digits']],
  ['<del>20</del><b>15</b>', ['joined_digits']],
  ['5 m<sup>2</sup>, 1<sup>st</sup>, 7<sup>[1]</sup>, <s>2</s> 1, <b>1</b>2', ['footnote_marks']],
])('digits that only their look keeps apart warn: %s', (content, codes) => {
  expect(read(inCell(content)).codes).toEqual(codes)
})
