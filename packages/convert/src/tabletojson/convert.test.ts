import fc from 'fast-check'
import { tabletojson as peer } from 'tabletojson'
import { describe, expect, test } from 'vitest'
import { convert, Tabletojson, tabletojson } from '.'

const row = (tag, ...cells) => `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`
const th = (...cells) => row('th', ...cells)
const td = (...cells) => row('td', ...cells)
const table = (...rows) => `<table>${rows.join('')}</table>`
const tagged = (attributes, value) => `<table ${attributes}>${td(value)}</table>`

const ports = table(th('<b>Port</b>', 'Qty', 'Qty'), td('<i>Oslo</i>', 1, 2), td('Bergen', 3, 4))
const first = (html, options) => convert(html, options)[0][0]
const stacked = table(
  td('Title'),
  '<tr><th rowspan=2>Port</th><th colspan=2>Ships</th></tr>',
  th('In', 'Out'),
  td('Oslo', 1, 2),
)
const hiddenRow = table(th('A'), '<tr style="display: none"><td>1</td></tr>', td(2))
const several = tagged('id=a class="x y"', 1) + tagged('id=b class=x', 2) + tagged('id=c', 3)

test('the class has both names', () => {
  expect(tabletojson).toBe(Tabletojson)
  expect(tabletojson.convert(ports)).toEqual(convert(ports))
})

describe('the same as tabletojson', () => {
  test.each([
    ['defaults', ports, undefined],
    ['useFirstRowForHeadings', table(td('A', 'B'), td(1, 2)), { useFirstRowForHeadings: true }],
    ['headers', stacked, { headers: { from: 1, to: 2, concatWith: ' ' } }],
    [
      'headers with the first row',
      table(td('A'), td('B'), td(1)),
      { headers: { to: 1 }, useFirstRowForHeadings: true },
    ],
    ['stripHtmlFromHeadings', ports, { stripHtmlFromHeadings: false }],
    ['stripHtmlFromCells', ports, { stripHtmlFromCells: false }],
    ['stripHtml off', ports, { stripHtml: false, stripHtmlFromCells: true }],
    ['stripHtml on', ports, { stripHtml: true, stripHtmlFromCells: false, stripHtmlFromHeadings: false }],
    ['forceIndexAsNumber', ports, { forceIndexAsNumber: true, ignoreColumns: [1] }],
    ['countDuplicateHeadings', ports, { countDuplicateHeadings: false }],
    ['ignoreColumns', ports, { ignoreColumns: [1] }],
    ['onlyColumns', ports, { onlyColumns: [2, 0], ignoreColumns: [0] }],
    ['ignoreHiddenRows on', hiddenRow, {}],
    ['ignoreHiddenRows off', hiddenRow, { ignoreHiddenRows: false }],
    ['headings', ports, { headings: ['a', 'b', 'spare'], ignoreColumns: [1] }],
    ['id', several, { id: ['b'] }],
    ['id as a string', several, { id: 'b' }],
    ['id with containsClasses', several, { id: ['a'], containsClasses: ['x', 'y'] }],
    ['id of a deep table', `${'<table><td>'.repeat(5)}${tagged('id=a', 1)}`, { id: ['a'] }],
    ['limitrows', ports, { limitrows: 1 }],
    ['limitrows 0', ports, { limitrows: 0 }],
    ['limitrows with the first row', ports, { limitrows: 1, useFirstRowForHeadings: true }],
    ['null options', ports, { stripHtml: null, onlyColumns: null, headings: null, id: null, limitrows: null }],
    ['blank headings, short and long rows', table(th('', 'B'), td(1), td('', ''), '<tr></tr>', td(1, 2, 3)), {}],
    ['tables without data', table(th('A')) + table() + ports, {}],
    ['a title above the header', table(td('Title'), th('A', 'B'), td(1, 2)), {}],
    ['rowspan', table(th('A', 'B', 'C'), '<tr><td rowspan=2>1<td rowspan=2><td>2', td(3)), {}],
    ['rowspan of markup alone', table('<tr><td rowspan=2><img src="a"><td>2', td(3)), { stripHtml: false }],
    ['a heading that is a large number', table(th('1000'), td(1)), {}],
  ])('%s', (_name, html, options) => {
    const expected = peer.convert(html, options)
    expect(expected).not.toEqual([])
    expect(convert(html, options)).toStrictEqual(expected)
  })

  test('no table', () => {
    for (const html of ['', '<p>None</p>']) expect(convert(html)).toEqual(peer.convert(html))
  })

  test('plain tables under any options', () => {
    const text = fc.constantFrom('', 'a', 'Qty', ' Oslo ', 'é ü', '4.50', 'R &amp; D', '<b>x</b> y', '東京')
    const cells = fc.array(text, { minLength: 1, maxLength: 5 })
    const plain = fc
      .tuple(fc.option(cells), fc.array(cells, { maxLength: 6 }))
      .map(([head, body]) => table(head ? th(...head) : '', ...body.map((values) => td(...values))))
    const columns = fc.option(fc.array(fc.nat(5), { maxLength: 4 }))
    const flags =
      'useFirstRowForHeadings stripHtmlFromHeadings stripHtmlFromCells stripHtml forceIndexAsNumber countDuplicateHeadings'
    const options = fc.record(
      {
        ...Object.fromEntries(flags.split(' ').map((name) => [name, fc.boolean()])),
        ignoreColumns: columns,
        onlyColumns: columns,
      },
      { requiredKeys: [] },
    )
    fc.assert(
      fc.property(fc.array(plain, { maxLength: 3 }), options, (tables, chosen) => {
        expect(convert(tables.join(''), chosen)).toStrictEqual(peer.convert(tables.join(''), chosen))
      }),
      { seed: 5, numRuns: 400 },
    )
  })
})

describe('unlike tabletojson', () => {
  const ab = th('A', 'B')
  test.each([
    ['colspan', table(th('A', 'B', 'C'), '<tr><td colspan=2>1<td>2'), {}, [[{ A: '1', C: '2' }]]],
    [
      'a span both ways',
      table('<tr><td colspan=2 rowspan=2>1<td>2', td(3)),
      {},
      [
        [
          { 0: '1', 2: '2' },
          { 0: '1', 2: '3' },
        ],
      ],
    ],
    [
      'rowspan in a dropped column',
      table(ab, '<tr><td rowspan=2>1<td>2', td(3)),
      { ignoreColumns: [0] },
      [[{ B: '2' }, { B: '3' }]],
    ],
    ['a body th', table(ab, '<tr><th>1<td>2'), {}, [[{ A: '1', B: '2' }]]],
    ['a group heading', table(ab, '<tr><th colspan=2>G', td(1, 2)), {}, [[{ A: 'G' }, { A: '1', B: '2' }]]],
    [
      'totals in th',
      table(td(1, 2), th('Sum', 2)),
      {},
      [
        [
          { 0: '1', 1: '2' },
          { 0: 'Sum', 1: '2' },
        ],
      ],
    ],
    ['a repeated header', table(ab, td(1, 2), ab), {}, [[{ A: '1', B: '2' }]]],
    ['td in thead', table(`<thead>${td('A')}</thead>`, td(1)), {}, [[{ A: '1' }]]],
    ['tfoot first', table(`<tfoot>${td(2)}</tfoot>`, td(1)), {}, [[{ 0: '1' }, { 0: '2' }]]],
    ['several header rows', stacked, {}, [[{ Port: 'Title' }, { Port: 'Oslo', 'Ships In': '1', 'Ships Out': '2' }]]],
    [
      'concatWith',
      stacked,
      { headers: { from: 1, to: 2, concatWith: '/' }, onlyColumns: [1] },
      [[{ 'Ships/In': '1' }]],
    ],
    ['headers to 0', table(td('A'), td(1)), { headers: { to: 0 } }, [[{ A: '1' }]]],
    ['br', table(td('a<br>b')), {}, [[{ 0: 'a\nb' }]]],
    ['white space and scripts', table(td('a \n b<script>c</script>')), {}, [[{ 0: 'a b' }]]],
    ['a form control', table(td('<input value=7>')), {}, [[{ 0: '7' }]]],
    ['markup as written', table(td('<A href=x>a</A>')), { stripHtml: false }, [[{ 0: '<A href=x>a</A>' }]]],
    ['nested tables', table(td(`a${table(td('b'))}`)), {}, [[{ 0: 'a' }], [{ 0: 'b' }]]],
    ['maxDepth', table(td(`a${table(td('b'))}`)), { maxDepth: 1 }, [[{ 0: 'a\nb' }]]],
    ['constructor', table(th('constructor', '__proto__'), td(1, 2)), {}, [[{ constructor: '1', ['__proto__']: '2' }]]],
    [
      'keys that would collide',
      table(th('1', '', 'A', 'A', 'A_2'), td(1, 2, 3, 4, 5)),
      {},
      [[{ 1: '1', '1_2': '2', A: '3', A_3: '4', A_2: '5' }]],
    ],
    [
      'hidden rows',
      table('<tr hidden><td>1', '<tr style="DISPLAY:NONE"><td>2', '<tr style="display:block;border:none"><td>3'),
      {},
      [[{ 0: '3' }]],
    ],
    ['hidden cells and text', table('<tr><td hidden>1<td><span hidden>0</span>2'), {}, [[{ 0: '2' }]]],
    ['too few headings', table(ab, td(1, 2)), { headings: ['x'] }, [[{ x: '1' }]]],
    ['headings without th', table(td(1)), { headings: ['x'] }, [[{ x: '1' }]]],
    ['containsClasses alone', several, { containsClasses: ['x', 'y'] }, [[{ 0: '1' }]]],
    ['several ids', several, { id: ['c', 'a'] }, [[{ 0: '1' }], [{ 0: '3' }]]],
    ['limitrows without a header', table(td(1), td(2), td(3)), { limitrows: 1 }, [[{ 0: '1' }]]],
  ])('%s', (_name, html, options, expected) => {
    expect(JSON.stringify(convert(html, options))).toBe(JSON.stringify(expected))
    expect(peer.convert(html, options)).not.toEqual(expected)
  })
})

test('takes bytes, in a detected or a given encoding', () => {
  const bytes = Buffer.from(`<meta charset=latin1>${table(td('é'))}`, 'latin1')
  expect(first(bytes)).toEqual({ 0: 'é' })
  expect(first(bytes, { encoding: 'windows-1251' })).toEqual({ 0: 'й' })
})

test('reads a long table whose thead comes last', () => {
  const [rows, ...others] = convert(table(td(1).repeat(500), `<thead>${th('A')}</thead>`))
  expect([rows.length, rows[0], others]).toEqual([500, { A: '1' }, []])
})

test('warns of what it leaves out, naming its own option', () => {
  const warnings = []
  convert(hiddenRow, { onWarning: (warning) => warnings.push(warning) })
  expect(warnings).toMatchObject([{ code: 'hidden_row', message: expect.stringContaining('ignoreHiddenRows') }])
})

test.each([
  [{ maxColumns: 2 }, ports],
  [{ maxCellLength: 3 }, ports],
  [{ maxSheets: 2 }, several],
  [{ maxNesting: 1 }, table(td(ports))],
  [{ maxAddedCells: 5 }, table('<tr><td rowspan=0>', '<tr>'.repeat(10))],
])('refuses past %o', (options, html) => {
  expect(() => convert(html, options)).toThrow(Object.keys(options)[0])
})

test.each([{ headers: { from: 2, to: 1 } }, { headers: {} }, { onlyColumns: ['1'] }, { limitrows: -1 }, { id: 7 }])(
  'refuses %j',
  (options) => expect(() => convert(ports, options)).toThrow(`The option ${Object.keys(options)[0]} must be`),
)

test('refuses what is not a page', () => {
  expect(() => convert(undefined)).toThrow('The input must be a string')
})
