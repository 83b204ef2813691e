import { XMLValidator } from 'fast-xml-parser'
import { strFromU8, unzipSync } from 'fflate'
import MarkdownIt from 'markdown-it'
import { excelParser, xmlParser } from 'sheetlift'
import {
  OUTPUT_FORMATS,
  outputFormatNamed,
  toCsv,
  toHtml,
  toJson,
  toJsonLines,
  toMarkdown,
  toTsv,
  toXlsx,
  toXml,
  toYaml,
  writeChunks,
} from 'sheetlift/writers'
import stringWidth from 'string-width'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { parse as parseYaml } from 'yaml'
import { displayWidth, yamlText } from './index'

const sheet = (headers, rows, name = 'Sheet1') => ({ name, headers, rowCount: rows.length, rows: () => rows })
const column = (...values) =>
  sheet(
    ['A'],
    values.map((value) => [value]),
  )
const ports = sheet(['Port', 'Berths'], [['Bergen', 12]])
const two = [sheet(['A'], [[1]], 'First'), sheet(['B'], [], '2020')]
const lines = (...texts) => `${texts.join('\n')}\n`
const failure = (code, message) => expect.objectContaining({ code, message: expect.stringMatching(message) })

function warningsOf(write, tables, options?) {
  const warnings = []
  write(tables, { ...options, onWarning: (warning) => warnings.push(warning) })
  return warnings
}

describe('every writer', () => {
  const formats = Object.keys(OUTPUT_FORMATS)

  test.each(formats)('%s takes a sheet, a captured sheet or a capture', (to) => {
    const captured = { headers: ['Port', 'Berths'], data: [{ Berths: { value: 12 }, Port: { value: 'Bergen' } }] }
    for (const tables of [[ports], captured, { Sheet1: captured }]) {
      expect([...writeChunks(to, tables)]).toEqual([...writeChunks(to, ports)])
    }
  })

  test.each(['csv', 'tsv', 'json', 'jsonl', 'yaml', 'xml', 'xlsx'])(
    '%s gives a chunk long before the last row',
    (to) => {
      let made = 0
      function* rows() {
        while (made < 1e6) yield [`row ${made++}`]
      }
      for (const _ of writeChunks(to, { name: 'S', headers: ['A'], rowCount: 1e6, rows })) if (made > 1000) break
      expect(made).toBeLessThan(50_000)
    },
  )

  test.each([toMarkdown, toHtml, toCsv, toTsv, toXml])('%o prints 0, false, objects and nullText', (write) => {
    const text = write(column(0, false, null, undefined, { deep: 7 }), { nullText: 'N/A', nested: 'json' })
    expect(text).toMatch(/\b0\b.*false.*N\/A.*N\/A.*deep.*7/s)
  })

  test('a name from Object.prototype is an ordinary header', () => {
    const captured = { headers: ['__proto__', 'constructor'], data: [JSON.parse('{"__proto__":{"value":1}}')] }
    expect(toJsonLines(captured)).toBe('{"__proto__":1}\n')
    expect(toXml(captured)).toContain('<__proto__>1</__proto__>\n    <constructor></constructor>')
  })

  test.each([[null], ['text'], [[{ a: { b: 1 } }]], [Promise.resolve({})], [{ headers: ['a'], data: [{ a: 1 }] }]])(
    'refuses %o',
    (tables) => {
      expect(() => toCsv(tables)).toThrow(failure('invalid_input', /\{ /))
    },
  )

  test.each([
    ['pdf', {}, /pdf.*md, yaml/],
    ['md', { align: ['up'] }, /align/],
    ['md', { align: { Nope: 'left' } }, /Nope.*"Port"/],
    ['md', { lineBreak: '\n' }, /lineBreak/],
    ['csv', { delimiter: '"' }, /delimiter/],
    ['csv', { fields: ['Nope'] }, /Nope/],
    ['xml', { root: 'a b' }, /root/],
    ['html', { rowHeader: 'Nope' }, /Nope/],
    ['json', { indent: -1 }, /indent/],
  ])('%s refuses %o before the first chunk', (to, options, message) => {
    expect(() => writeChunks(to, ports, options)).toThrow(failure('invalid_option', message))
  })

  test.each(['csv', 'tsv', 'jsonl'])('%s lists the sheets when there are several', (to) => {
    expect(() => writeChunks(to, two)).toThrow(failure('invalid_option', /"First", "2020"/))
  })

  test.each(formats)('%s refuses a value that contains itself', (to) => {
    const loop = { items: [] }
    loop.items.push(loop)
    expect(() => [...writeChunks(to, column(loop))]).toThrow(failure('invalid_input', /itself/))
  })

  test('no sheets give an empty document', () => {
    expect([toMarkdown, toHtml, toCsv, toJsonLines, toJson, toYaml].map((write) => write({}))).toEqual([
      '',
      '',
      '',
      '',
      '[]\n',
      '[]\n',
    ])
  })

  test('formats go by name or extension', () => {
    expect(['Markdown', '.YML', 'ndjson', 'xlsx', 'constructor'].map(outputFormatNamed)).toEqual([
      'md',
      'yaml',
      'jsonl',
      'xlsx',
      undefined,
    ])
  })
})

describe('Markdown', () => {
  test.each([
    [{}, '| Port   | Berths |', '| ------ | ------ |', '| Bergen | 12     |'],
    [{ align: 'auto' }, '| Port   | Berths |', '| ------ | -----: |', '| Bergen |     12 |'],
    [{ align: ['right', 'center'] }, '|   Port | Berths |', '| -----: | :----: |', '| Bergen |   12   |'],
    [{ align: { Port: 'left' }, pad: false }, '| Port | Berths |', '| :--- | --- |', '| Bergen | 12 |'],
  ])('%o', (options, ...expected) => expect(toMarkdown(ports, options)).toBe(lines(...expected)))

  test('pads by display width', () => {
    expect(toMarkdown(column('東京都', '👨‍👩‍👧', 'e\u0301'))).toBe(
      lines('| A      |', '| ------ |', '| 東京都 |', '| 👨‍👩‍👧     |', '| e\u0301      |'),
    )
  })

  test('the short cuts for width agree with string-width', () => {
    const codes = Array.from({ length: 0xd800 }, (_, code) => code).filter((code) => code < 0x3200 || code % 64 === 0)
    const texts = codes.map((code) => String.fromCharCode(code))
    expect(texts.filter((text) => displayWidth(text) !== stringWidth(text))).toEqual([])
  })

  test('a very long cell does not widen the other rows', () => {
    expect(toMarkdown(column('x'.repeat(501), 'b'))).toBe(
      lines('| A   |', '| --- |', `| ${'x'.repeat(501)} |`, '| b   |'),
    )
  })

  test('pipes and line breaks keep to their cell', () => {
    const tables = sheet(['a|b'], [[' c\r\n*d* ']])
    expect(toMarkdown(tables, { pad: false })).toBe(lines('| a\\|b |', '| --- |', '| c<br>*d* |'))
    expect(toMarkdown(tables, { lineBreak: ' $& | ' })).toContain('| c $& \\| *d* |')
  })

  test('escapeMarkdown makes a renderer show the text', () => {
    const text = '*a* _b_ `c` ~~d~~ [e](f) <i> &amp; \\| \\'
    const markdownIt = new MarkdownIt({ html: true })
    expect(markdownIt.render(toMarkdown(column(text), { escapeMarkdown: true }))).toContain(
      `<td>${markdownIt.utils.escapeHtml(text)}</td>`,
    )
  })

  test('several sheets stand under headings, and an empty one keeps its header', () => {
    expect(toMarkdown(two)).toBe(
      lines('## First', '', '| A   |', '| --- |', '| 1   |', '', '## 2020', '', '| B   |', '| --- |'),
    )
  })
})

describe('CSV', () => {
  test.each([
    [{}, 'Port,Berths\nBergen,12\n'],
    [{ delimiter: 'g' }, 'PortgBerths\n"Bergen"g12\n'],
    [{ delimiter: '^' }, 'Port^Berths\nBergen^12\n'],
    [{ fields: ['Berths', 'Port'] }, 'Berths,Port\n12,Bergen\n'],
    [{ includeHeader: false }, 'Bergen,12\n'],
    [{ newline: '\r\n', bom: true }, '\ufeffPort,Berths\r\nBergen,12\r\n'],
  ])('%o', (options, expected) => expect(toCsv(ports, options)).toBe(expected))

  test('quotes only what needs it', () => {
    const tables = column('a,b', 'a\tb', 'a"b', 'a\rb', '')
    expect(toCsv(tables)).toBe(lines('A', '"a,b"', 'a\tb', '"a""b"', '"a\rb"', '""'))
    expect(toTsv(tables)).toBe(lines('A', 'a,b', '"a\tb"', '"a""b"', '"a\rb"', '""'))
  })

  test('dateFormat is for dates only, in UTC', () => {
    const tables = column(new Date('2024-03-05T23:04:09.007Z'), '2024-03-05T23:04')
    expect(toCsv(tables)).toBe(lines('A', '2024-03-05', '2024-03-05T23:04'))
    expect(toCsv(tables, { dateFormat: 'D.M.YY [Day] HH:mm:ss.SSS' })).toContain('\n5.3.24 Day 23:04:09.007\n')
  })

  test('quotes a formula that follows any separator', () => {
    for (const write of [toCsv, toTsv, (tables) => toCsv(tables, { delimiter: ';' })]) {
      for (const text of ['ok;=1+1', 'a\t=2', 'a, @A1', 'a|+cmd', 'a;b;-1+1']) {
        expect(write(sheet(['A'], [[text]]))).toBe(`A\n"${text}"\n`)
      }
    }
    expect(toCsv(sheet(['A'], [['a;-4.5'], ['a;b=1']]))).toBe('A\na;-4.5\na;b=1\n')
    expect(toCsv(sheet(['A'], [['a;=1']]), { escapeFormulas: false })).toBe('A\na;=1\n')
  })

  test('escapes formulas, headers too, and counts them', () => {
    const formulas = ['=1+1', ' @A1', '\t=A1', '+cmd', '-2+SUM(A1)']
    const harmless = ['-4.5', '-', '+1 555 0100', '-1e5', 'a=b', -1e-9]
    const tables = sheet(
      ['=A'],
      [...formulas, ...harmless].map((value) => [value]),
    )
    const escaped = formulas.map((text) => (text.includes('\t') ? `"'${text}"` : `'${text}`))
    expect(toCsv(tables)).toBe(lines("'=A", ...escaped, ...harmless))
    expect(warningsOf(toCsv, tables)).toMatchObject([{ code: 'formula_escaped', count: 6, sheet: 'Sheet1' }])
    expect(toCsv(tables, { escapeFormulas: false })).toBe(lines('=A', ...formulas, ...harmless))
  })
})

describe('JSON', () => {
  test.each([undefined, 0, 4])('indent %o is that of JSON.stringify', (indent) => {
    const records = [{ A: { b: [1, {}, []], c: new Date(0) } }, { A: null }, {}]
    const first = sheet(
      ['A'],
      records.map(({ A }) => [A]),
      'One',
    )
    expect(toJson(first, { indent })).toBe(`${JSON.stringify(records, null, indent ?? 2)}\n`)
    expect(toJson([first, sheet(['B'], [], 'Two')], { indent })).toBe(
      `${JSON.stringify({ One: records, Two: [] }, null, indent ?? 2)}\n`,
    )
  })

  test('keys keep their order and differ, and no number is lost', () => {
    const tables = sheet(['b', '2020', 'b'], [[1, Number.NaN, 2n ** 64n]])
    expect(toJson(tables, { lines: true })).toBe('{"b":1,"2020":"NaN","b_2":18446744073709551616}\n')
  })
})

describe('YAML', () => {
  test('is a list of maps, or a map of such lists', () => {
    expect(toYaml(ports)).toBe(lines('- Port: Bergen', '  Berths: 12'))
    expect(toYaml(two)).toBe(lines('First:', '  - A: 1', '"2020": []'))
  })

  test.each([
    '',
    ' a',
    'a:b',
    'a#b',
    'a[',
    '-a',
    '*a',
    'No',
    'y',
    '~',
    '12',
    '1_0',
    '0x1F',
    '1e3',
    '.inf',
    '2024-03-05',
    '<<',
    'a\nb',
  ])('quotes %j', (text) => {
    expect(toYaml(column(text))).toBe(`- A: ${JSON.stringify(text)}\n`)
  })

  test('writes nested values, exact numbers and long keys', () => {
    class Exact {
      text = '12345678901234567890'
    }
    const value = new Map([
      ['b', [[1, 2], { text: '7', n0: null }, []]],
      ['1', { id: new Exact(), big: 1e21 }],
    ])
    expect(yamlText(value)).toBe(
      lines(
        'b:',
        '  - - 1',
        '    - 2',
        '  - text: "7"',
        '    n0: null',
        '  - []',
        '"1":',
        '  id: 12345678901234567890',
        '  big: 1.0e+21',
      ),
    )
    const long = [{ ['k'.repeat(2000)]: { a: Number.NEGATIVE_INFINITY } }]
    expect(parseYaml(yamlText(long))).toEqual(long)
  })
})

describe('XML', () => {
  test('root and record name the elements', () => {
    expect(toXml(column('<a>\r\n&'), { root: 'ports', record: 'port' })).toBe(
      lines(
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<ports>',
        '  <port>',
        '    <A>&lt;a&gt;&#13;\n&amp;</A>',
        '  </port>',
        '</ports>',
      ),
    )
  })

  test('headers become valid, distinct names', () => {
    const tables = sheet(['a b', 'a_b', '2020', '', 'g:id', '#text', 'Größe'], [[1, 2, 3, 4, 5, 6, 7]])
    expect(xmlParser(toXml(tables)).Sheet1.headers).toEqual(['a_b_2', 'a_b', '_2020', '_', 'g_id', '_text', 'Größe'])
    expect(warningsOf(toXml, tables)).toMatchObject([{ code: 'header_renamed', count: 5 }])
  })

  test('spells out what XML cannot hold, with a warning', () => {
    const tables = column('a\u0001\ud800😀')
    expect(toXml(tables)).toContain('<A>a_x0001__xD800_😀</A>')
    expect(warningsOf(toXml, tables)).toMatchObject([{ code: 'character_replaced', count: 1 }])
  })

  test('several sheets have an element each', () => {
    expect(toXml(two).replace(/\n */g, '')).toContain(
      '<rows><First><row><A>1</A></row></First><_2020 name="2020"></_2020></rows>',
    )
  })
})

describe('XLSX', () => {
  afterEach(() => vi.useRealTimers())
  const partsOf = (tables) =>
    Object.fromEntries(Object.entries(unzipSync(toXlsx(tables))).map(([path, bytes]) => [path, strFromU8(bytes)]))

  test('text is text, under a bold and frozen header', () => {
    const parts = partsOf(column('=1+1', '007'))
    for (const xml of Object.values(parts)) expect(XMLValidator.validate(xml)).toBe(true)
    expect(parts['xl/worksheets/sheet1.xml']).toMatch(
      /ySplit="1"[^>]*state="frozen".*<c r="A1" s="1".*t="inlineStr"><is><t>=1\+1</s,
    )
    expect(parts['xl/styles.xml']).toMatch(/<\/font><font><b\/>.*<cellXfs[^>]*><xf[^>]*><xf [^>]*fontId="1"/)
  })

  test('SheetJS reads the same types', async () => {
    const { read } = await import('@e965/xlsx')
    const { Sheet1 } = read(toXlsx(column('=1+1', 1.5, true, new Date('2024-03-05'), 2 ** 53 - 1))).Sheets
    expect([2, 3, 4, 5, 6].map((row) => Sheet1[`A${row}`])).toMatchObject([
      { t: 's', v: '=1+1' },
      { t: 'n', v: 1.5 },
      { t: 'b', v: true },
      { t: 'n', w: '2024-03-05' },
      { t: 's', v: '9007199254740991' },
    ])
  })

  test.each([
    [
      ['4.50', 3.25, '10.00', '-0.10', 123456789012],
      [4.5, 3.25, 10, -0.1, 123456789012],
    ],
    [
      ['$1,200.50', '-$3.00', '$-4', '($5.10)', '1,200', '7.50 €'],
      [1200.5, -3, -4, -5.1, 1200, 7.5],
    ],
    [
      ['12.50%', '+7%', '-0.0', '.5'],
      [0.125, 0.07, 0, 0.5],
    ],
    [['007', '012', 345], undefined],
    [['12345678901234567890', 1], undefined],
    [['+4755501000', 4755501001], undefined],
    [['1,200', 3], undefined],
    [['4,50', 3, true], undefined],
  ])('dynamicTyping types %j as a whole, and shows it as written', async (values, numbers) => {
    const { read } = await import('@e965/xlsx')
    const { Sheet1 } = read(toXlsx(column(...values), { dynamicTyping: true })).Sheets
    const cells = values.map((_, row) => Sheet1[`A${row + 2}`])
    expect(cells.map(({ v }) => v)).toEqual(numbers ?? values.map(String))
    expect(cells.map(({ w }) => w)).toEqual(values.map(String))
  })

  test('dynamicTyping takes a list, and names the value that keeps a column text', () => {
    const onWarning = vi.fn()
    const tables = sheet(
      ['a', 'b', 'c'],
      [
        ['1.50', '1.50', 1],
        ['', '', 'n/a'],
      ],
    )
    const xml = strFromU8(
      unzipSync(toXlsx(tables, { dynamicTyping: ['a', 'c'], onWarning }))['xl/worksheets/sheet1.xml'],
    )
    expect(xml).toMatch(/"A2" s="6"><v>1.5<.*"B2" t="inlineStr".*"C2" t="inlineStr"/)
    expect(onWarning.mock.calls).toMatchObject([[{ code: 'column_kept_as_text', message: /"c".*"n\/a"/ }]])
  })

  test('the bytes do not depend on the clock', () => {
    const bytes = toXlsx(two)
    vi.setSystemTime('2040-06-01')
    expect(toXlsx(two)).toEqual(bytes)
  })

  test('sheet names are ones that Excel takes', () => {
    const sheets = ['a/b', 'A_B', "'q'", '', 'History', 'x'.repeat(40), 'x'.repeat(41), 'R&D'].map((name) => ({
      ...ports,
      name,
    }))
    expect(Object.keys(excelParser(toXlsx(sheets)))).toEqual([
      'a_b',
      'A_B_2',
      '_q_',
      'Sheet4',
      'History_2',
      'x'.repeat(31),
      `${'x'.repeat(29)}_2`,
      'R&D',
    ])
    expect(warningsOf(toXlsx, sheets).map(({ code }) => code)).toEqual(Array(7).fill('sheet_renamed'))
  })

  test("refuses what is past Excel's limits", () => {
    expect(() => writeChunks('xlsx', { ...ports, rowCount: 1_048_575 })).not.toThrow()
    expect(() => writeChunks('xlsx', { ...ports, rowCount: 1_048_576 })).toThrow(failure('limit_exceeded', /rows/))
    expect(() => toXlsx(sheet(Array(16_385).fill('a'), []))).toThrow(failure('limit_exceeded', /columns/))
    expect(() => toXlsx(column('x'.repeat(32_768)))).toThrow(failure('limit_exceeded', /Cell A2/))
  })
})

describe('HTML', () => {
  const compact = (tables, options?) => toHtml(tables, { scope: false, ...options }).replace(/\n */g, '')

  test('has one tag or cell on a line', () => {
    expect(toHtml(column('a\n<b>'))).toBe(
      lines(
        '<table>',
        '  <thead>',
        '    <tr>',
        '      <th scope="col">A</th>',
        '    </tr>',
        '  </thead>',
        '  <tbody>',
        '    <tr>',
        '      <td>a<br>&lt;b&gt;</td>',
        '    </tr>',
        '  </tbody>',
        '</table>',
      ),
    )
    expect(toHtml(ports, { indent: 1 })).toContain('\n <thead>\n  <tr>\n   <th')
  })

  test("the caption is the option, the sheet's own, or one of several sheets' names", () => {
    const captioned = { ...ports, metadata: { caption: 'R&D' } }
    expect(toHtml(captioned)).toContain('<caption>R&amp;D</caption>')
    expect(toHtml(captioned, { caption: 'Mine' })).toContain('<caption>Mine</caption>')
    expect(toHtml(captioned, { caption: '' })).not.toContain('<caption')
    expect(toHtml(two)).toMatch(/<caption>First<.*<caption>2020</s)
  })

  test('rowHeader and scope', () => {
    expect(toHtml(ports, { rowHeader: 'Port' })).toContain('<th scope="row">Bergen</th>')
    expect(compact(ports, { rowHeader: 'Port' })).toContain('<tr><th>Bergen</th><td>12</td></tr>')
  })

  test('what callbacks return is escaped', () => {
    const html = compact(ports, {
      headerLabel: (name) => `<${name}>`,
      formatCell: (key, value) => (key === 'Berths' ? `<i>${value}` : undefined),
    })
    expect(html).toMatch(/<th>&lt;Port&gt;<\/th>.*<td>Bergen<\/td><td>&lt;i&gt;12<\/td>/)
  })

  test.each([
    [undefined, '<th>A.city</th><th>A.tags.0</th><th>A.tags.1</th>', '<td>&lt;O</td><td>x</td><td>0</td>'],
    ['join', '<th>A.city</th><th>A.tags</th>', '<td>&lt;O</td><td>x, 0</td>'],
    ['json', '<th>A</th>', '<td>{&quot;city&quot;:&quot;&lt;O&quot;,&quot;tags&quot;:[&quot;x&quot;,0]}</td>'],
    ['list', '<th>A</th>', '<td><ul><li>city: &lt;O</li><li>tags: <ul><li>x</li><li>0</li></ul></li></ul></td>'],
    [
      'table',
      '<th>A</th>',
      '<td><table><tbody><tr><th>city</th><td>&lt;O</td></tr><tr><th>tags</th><td><table><tbody><tr><td>x</td></tr><tr><td>0</td></tr></tbody></table></td></tr></tbody></table></td>',
    ],
  ])('nested: %s', (nested, head, body) => {
    expect(compact(column({ city: '<O', tags: ['x', 0] }), { nested })).toBe(
      `<table><thead><tr>${head}</tr></thead><tbody><tr>${body}</tr></tbody></table>`,
    )
  })

  test('a column of both objects and plain values loses neither', () => {
    expect(compact(column({ b: 1 }, 'plain'))).toMatch(
      /<th>A<\/th><th>A.b<\/th>.*<td><\/td><td>1<\/td>.*<td>plain<\/td><td><\/td>/,
    )
  })

  test('a null character is replaced, with a warning', () => {
    expect(toHtml(column('a\0'))).toContain('a\ufffd')
    expect(warningsOf(toHtml, column('a\0'))).toMatchObject([{ code: 'character_replaced' }])
  })
})

test('a list of flat objects may hold dates, and objects without a prototype', () => {
  const rows = [{ due: new Date(0) }, Object.assign(Object.create(null), { due: 'soon' })]
  expect(toCsv(rows, { dateFormat: 'D.M.YYYY' })).toBe('due\n1.1.1970\nsoon\n')
  expect(() => toCsv([{ due: { day: 1 } }])).toThrow('a list of flat objects')
})
