import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { describe, expect, it, vi } from 'vitest'
import { xmlParser } from './parser'

function read(xml, options = {}) {
  const warnings = []
  const capture = xmlParser(xml, { ...options, onWarning: (warning) => warnings.push(warning) })
  const plain = (sheet) =>
    sheet.data.map((row) => Object.fromEntries(Object.entries(row).map(([key, { value }]) => [key, value])))
  const sheets = Object.fromEntries(Object.entries(capture).map(([name, sheet]) => [name, plain(sheet)]))
  return { ...capture.Sheet1, rows: sheets.Sheet1, sheets, warnings, codes: warnings.map(({ code }) => code) }
}

function failure(xml, options?) {
  try {
    xmlParser(xml, options)
  } catch (error) {
    return error
  }
  throw new Error('The file was read.')
}

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('')
const list = (...records) => `<people>${records.map((record) => `<person>${record}</person>`).join('')}</people>`
const records = (name, count) => times(count, (index) => `<${name}><id>${index}</id><note>n</note></${name}>`)
const block = (name) => `<${name}>${times(30, (index) => `<f${index}>v</f${index}>`)}</${name}>`
const schema = `<xs:schema><xs:sequence>${times(9, (index) => `<xs:element name="c${index}" type="t"/>`)}</xs:sequence></xs:schema>`

describe('finding the records', () => {
  describe.each([
    ['a .NET DataSet', 'NewDataSet/Table', (rows) => `<NewDataSet>${schema}${rows}</NewDataSet>`],
    [
      'a DiffGram',
      'DataSet/diffgram/Set/Table',
      (rows) => `<DataSet>${schema}<diffgram><Set>${rows}</Set></diffgram></DataSet>`,
    ],
    ['an Access export', 'dataroot/Customers', (rows) => `<dataroot generated="2024">${rows}</dataroot>`],
    ['a sitemap', 'urlset/url', (rows) => `<urlset>${rows}</urlset>`],
    ['RSS', 'rss/channel/item', (rows) => `<rss><channel>${records('author', 9)}${rows}</channel></rss>`],
    ['Atom', 'feed/entry', (rows) => `<feed>${records('link', 9)}${rows}</feed>`],
    ['a header block', 'export/record', (rows) => `<export>${block('header')}${rows}</export>`],
    ['a UBL invoice', 'Invoice/cac:InvoiceLine', (rows) => `<Invoice><ID>1</ID>${block('Party')}${rows}</Invoice>`],
    [
      'a bank statement',
      'Document/BkToCstmrStmt/Stmt/Ntry',
      (rows) => `<Document><BkToCstmrStmt><Stmt>${records('Bal', 4)}${rows}</Stmt></BkToCstmrStmt></Document>`,
    ],
    [
      'SOAP',
      's:Envelope/s:Body/Result/Customer',
      (rows) => `<s:Envelope>${block('s:Header')}<s:Body><Result>${rows}</Result></s:Body></s:Envelope>`,
    ],
  ])('in %s', (_, recordPath, wrap) => {
    it.each([1, 2, 50])('with %i of them', (count) => {
      const { metadata, headers, rows } = read(wrap(records(recordPath.split('/').pop(), count)))
      expect([metadata.recordPath, headers, rows.length]).toEqual([recordPath, ['id', 'note'], count])
    })
  })

  it('looks past a large header beside values of the root', () => {
    const { rows, metadata, codes } = read(`<file><version>3</version>${block('sender')}${records('sale', 2)}</file>`)
    expect([rows.length, metadata.values['file/version'], codes]).toEqual([2, '3', ['outside_values']])
  })

  it('reads a lone Atom entry as one row', () => {
    expect(read('<entry><id>1</id><link href="a"/><link href="b"/></entry>').rows).toEqual([
      { id: '1', 'link#href': 'a', 'link/0#href': 'b' },
    ])
  })

  it('gives no rows for a DataSet that has only its schema, unless recordPath points into it', () => {
    expect(read(`<NewDataSet>${schema}</NewDataSet>`).rows).toEqual([])
    expect(read(`<NewDataSet>${schema}</NewDataSet>`, { recordPath: 'element' }).rows).toHaveLength(9)
  })

  it('makes a sheet of each kind of record, and keeps a lone one in metadata', () => {
    const { sheets, metadata } = read(`<zoo>${records('dog', 2)}${records('cat', 3)}${records('owl', 1)}</zoo>`)
    expect([sheets.Sheet1.length, sheets.dog.length]).toEqual([3, 2])
    expect(metadata.values).toEqual({ 'zoo/owl/id': '0', 'zoo/owl/note': 'n' })
  })

  it('goes inside records that are too wide for a row', () => {
    const batch = (name) => `<batch name="${name}">${records('sale', 9000)}</batch>`
    const { rows, codes } = read(`<file>${batch('a')}${batch('b')}</file>`)
    expect([rows.length, rows[9000], codes]).toEqual([
      18_000,
      { 'batch#name': 'b', id: '0', note: 'n' },
      ['inner_records'],
    ])
  })

  it('counts the outside values that metadata cannot hold', () => {
    const { warnings } = read(
      `<rss><channel>${times(10_005, (i) => `<f${i}>v</f${i}>`)}${records('item', 1)}</channel></rss>`,
    )
    expect(warnings.map(({ code, count }) => [code, count])).toEqual([
      ['outside_values_left_out', 5],
      ['outside_values', 10_000],
    ])
  })
})

describe('options', () => {
  const emails = list('<email type="w">a</email><email>b</email><email>c</email>')
  const shelves =
    '<store><shelf code="A"><jar n="1"/><jar n="2"/><name>Top</name></shelf><shelf code="B"><jar n="3"/></shelf></store>'

  it.each([
    [{}, emails, [{ email: 'a', 'email#type': 'w', 'email/0': 'b', 'email/1': 'c' }]],
    [{ repeated: 'indexed' }, emails, [{ 'email/0': 'a', 'email/0#type': 'w', 'email/1': 'b', 'email/2': 'c' }]],
    [{ repeated: 'join' }, emails, [{ email: 'a, b, c', 'email#type': 'w' }]],
    [{ separator: '.', attributePrefix: '@' }, list('<a><b c="1">2</b></a>'), [{ 'a.b': '2', 'a.b@c': '1' }]],
    [{ stripNamespaces: true }, list('<g:price g:unit="kg">1</g:price>'), [{ price: '1', 'price#unit': 'kg' }]],
    [{ keyAttribute: 'name' }, list('<f name="x">1</f><f name="y">2</f>'), [{ x: '1', y: '2' }]],
    [{ dynamicTyping: true }, list('<a>1</a><b>007</b>'), [{ a: 1, b: '007' }]],
    [{ encoding: 'windows-1251' }, Buffer.from(list('<a>\xe4\xe0</a>'), 'latin1'), [{ a: 'да' }]],
    [{ recordPath: 'jar' }, shelves, [{ '#n': '1' }, { '#n': '2' }, { '#n': '3' }]],
    [{ recordPath: '/store/shelf/name' }, shelves, [{ name: 'Top' }]],
    [
      { recordPath: 'shelf/jar', includeAncestors: true },
      shelves,
      [
        { 'shelf/name': 'Top', 'shelf#code': 'A', '#n': '1' },
        { 'shelf/name': 'Top', 'shelf#code': 'A', '#n': '2' },
        { 'shelf#code': 'B', '#n': '3' },
      ],
    ],
  ])('%j', (options, xml, rows) => expect(read(xml, options).rows).toEqual(rows))

  it('logs with debug only', () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    read(emails)
    expect(log).not.toHaveBeenCalled()
    read(emails, { debug: true })
    expect(log).toHaveBeenCalledWith('[sheetlift] Sheet1: 1 rows, 4 columns')
    log.mockRestore()
  })

  it.each(
    Object.entries({
      separator: '',
      attributePrefix: 1,
      transform: 'x',
      recordPath: '/',
      includeAncestors: 'yes',
      repeated: 'all',
      stripNamespaces: 1,
      keyAttribute: '',
    }),
  )('names a wrong %s', (name, value) => {
    expect(failure(emails, { [name]: value })).toMatchObject({
      code: 'invalid_option',
      message: expect.stringContaining(name),
    })
  })
})

describe('transform', () => {
  const ages = list('<age>30</age>', '<age>4</age>')

  it('runs once on each row, even when the file is read again', () => {
    // The start suggests other records, and the last byte another encoding.
    const xml = `<file>${records('tag', 8000)}${records('sale', 9000)}<end>\xe9</end></file>`
    const calls = { Sheet1: 0, tag: 0 }
    read(Buffer.from(xml, 'latin1'), { transform: (_, { sheet }) => void calls[sheet]++ })
    expect(calls).toEqual({ Sheet1: 9000, tag: 8000 })
  })

  it('keeps a changed row, follows a returned one and drops null', () => {
    expect(read(ages, { transform: (row) => void row.age++ }).rows).toEqual([{ age: 31 }, { age: 5 }])
    const { headers, rows } = read(ages, { transform: ({ age }) => (age === '4' ? null : { years: age }) })
    expect([headers, rows]).toEqual([['years'], [{ years: '30' }]])
  })

  it('warns of values that no cell can hold', () => {
    const { rows, codes } = read(ages, { transform: () => ({ list: [1], bad: Number.NaN }) })
    expect([rows[0], codes]).toEqual([{ list: '[1]', bad: null }, ['transform_object', 'transform_invalid_value']])
  })

  it.each([() => JSON.parse('{'), async (row) => row, () => 5])('fails with the row for %s', (transform) => {
    expect(failure(ages, { transform })).toMatchObject({
      code: 'transform_failed',
      message: expect.stringContaining('row 1'),
    })
  })

  it('has a type that lets a value become a number', () => {
    const file = fileURLToPath(new URL('usage.ts', import.meta.url))
    const source = `import type { XMLParserOptions } from './options'
      export const right: XMLParserOptions = { transform: (row) => { row.age = parseInt(row.age, 10); return row } }
      // @ts-expect-error
      export const wrong: XMLParserOptions = { transform: () => 5 }`
    const options = {
      strict: true,
      types: [],
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Preserve,
      lib: ['lib.es2022.d.ts'],
    }
    const host = ts.createCompilerHost(options)
    host.readFile = (name) => (name === file ? source : ts.sys.readFile(name))
    const program = ts.createProgram([file], options, host)
    expect(program.getSemanticDiagnostics(program.getSourceFile(file)).map(({ messageText }) => messageText)).toEqual(
      [],
    )
  })
})

describe('values', () => {
  it.each([
    ['<a>x<br/>y</a>', { a: 'x\ny' }],
    ['<a> x\r\ny\rz </a>', { a: 'x\ny\nz' }],
    ['<a b="x\r\ny&#10;z"/>', { 'a#b': 'x y\nz' }],
    ['<a>x<!-- c --> <![CDATA[<&>]]>&#x1F600;</a>', { a: 'x <&>😀' }],
    ['<a xsi:nil="true"/><b/>', { a: '', b: '' }],
    ['<p:a xmlns:p="u">1</p:a><q:b xmlns:q="u">2</q:b>', { 'p:a': '1', 'p:b': '2' }],
  ])('reads %j', (content, row) => expect(read(list(content))).toMatchObject({ rows: [row], codes: [] }))

  it('reads long runs of line ends and references', () => {
    expect(read(list(`<a>x${'\r\n'.repeat(20_000)}${'&lt;'.repeat(5000)}</a>`)).rows[0].a).toBe(
      `x${'\n'.repeat(20_000)}${'<'.repeat(5000)}`,
    )
  })

  it("applies the DOCTYPE's attribute defaults and entities", () => {
    const doctype = `<!DOCTYPE r [<!ENTITY less "&#38;#60;"><!-- <!ATTLIST p no CDATA "x"> -->
      <!ATTLIST p id ID #REQUIRED state ( on | off ) "on" sign CDATA #FIXED '&less;'><!NOTATION n SYSTEM "n">]>`
    expect(read(`${doctype}<r><p id="1"/><p id="2" state="off"/></r>`).rows).toEqual([
      { '#id': '1', '#state': 'on', '#sign': '<' },
      { '#id': '2', '#state': 'off', '#sign': '<' },
    ])
  })

  it.each([
    ['bare_ampersand', '', 'R&D', 'R&D'],
    ['html_entity', '', 'caf&eacute;', 'café'],
    ['unknown_entity', '', '&what;', '&what;'],
    ['external_entity', '<!DOCTYPE people [<!ENTITY e SYSTEM "other.txt">]>', 'x&e;', 'x'],
    ['markup_in_entity', '<!DOCTYPE people [<!ENTITY e "<b>x</b>">]>', '&e;', '<b>x</b>'],
    ['late_declaration', '<?xml version="1.0"?>', 'x', 'x'],
    ['mixed_content', '', 'see <a href="u">this</a>', 'see this'],
  ])('warns of %s, with the line', (code, prolog, content, value) => {
    expect(read(`\n${prolog}${list(`<v>${content}</v>`)}`)).toMatchObject({
      rows: [{ v: value }],
      warnings: [{ code, line: 2, count: 1 }],
    })
  })
})

describe('dialects', () => {
  const cell = (text) => `<Cell><Data ss:Type="String">${text}</Data></Cell>`
  const workbook = (...rows) =>
    `<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet ss:Name="Sheet1"><Table>
    ${rows.map((row) => `<Row>${row}</Row>`).join('')}</Table></Worksheet></Workbook>`

  it('applies header and skipFooter to a workbook', () => {
    expect(read(workbook(...['a', 'b', 'c', 'd'].map(cell)), { header: 2, skipFooter: 1 }).rows).toEqual([{ b: 'c' }])
  })

  it('warns of what a workbook leaves out', () => {
    const { codes } = read(workbook(cell('a'), '<Cell ss:Formula="=1"><Comment><Data>x</Data></Comment></Cell>'))
    expect(codes).toEqual(['comment_left_out', 'formula_without_result'])
  })

  it("warns of a dump's definitions, and takes an empty table's headers from them", () => {
    const structure = '<table_structure name="Sheet1"><field Field="id"/></table_structure>'
    expect(read(`<mysqldump><database>${structure}<table_data name="Sheet1"/></database></mysqldump>`)).toMatchObject({
      headers: ['id'],
      codes: ['definitions_left_out'],
    })
  })
})

describe('errors', () => {
  it.each([
    ['<r>\n<a></b></r>', 'malformed', '</b> does not match', 4],
    ['<r>\n1 < 2</r>', 'malformed', 'starts no tag', 3],
    ['<r>\n<a b=1/></r>', 'malformed', 'no quoted value', 6],
    ['<r>\n<a b="1" b="2"/></r>', 'malformed', 'b twice', 1],
    ['<r>\n<a / ></r>', 'malformed', 'stray', 4],
    ['<r>\n<!what here></r>', 'malformed', 'starts no comment', 1],
    ['<r/>\n<r/>', 'malformed', 'second root', 1],
    ['<r/>\nx', 'malformed', 'after the root', 1],
    ['\nx<r/>', 'malformed', 'before the root', 1],
    ['<!DOCTYPE r [<!ENTITY e "&e;">]>\n<r>&e;</r>', 'malformed', 'refers to itself', 4],
    ['<r>\n<a>1', 'truncated', 'an element <a>', 5],
    ['<r>\n<a b="', 'truncated', 'a tag', 1],
    ['<r>\n<![CDATA[x', 'truncated', 'CDATA', 1],
    ['<r>\n<!-- x', 'truncated', 'a comment', 1],
  ])('places the fault in %j', (xml, code, words, column) => {
    expect(failure(xml)).toMatchObject({ code, message: expect.stringContaining(words), line: 2, column })
  })

  it('says when there is no root', () => {
    expect(failure('<!-- -->')).toMatchObject({ code: 'no_root', message: 'No root xml object found' })
  })

  it('suggests a path when recordPath matches nothing', () => {
    const message = expect.stringContaining('people/person')
    expect(failure(list('1', '2'), { recordPath: 'x' })).toMatchObject({ code: 'no_records', message })
  })
})

describe('limits', () => {
  const refusal = (option) => ({ code: 'limit_exceeded', message: expect.stringContaining(option) })

  it.each([
    ['maxColumns', 3, list('<a>1</a><b>2</b>', '<c>3</c>')],
    ['maxCellLength', 20, list(`<a>${'x'.repeat(10)}<![CDATA[${'x'.repeat(10)}]]></a>`)],
    ['maxNesting', 3, list('<a>1</a>')],
    ['maxSheets', 2, `<r>${records('a', 2)}${records('b', 2)}</r>`],
    ['maxEntityExpansion', 6, `<!DOCTYPE people [<!ENTITY e "abc">]>${list('&e;', '&e;')}`],
    ['maxAddedCells', 2, `<!DOCTYPE people [<!ATTLIST person a CDATA "x">]>${list('1', '2')}`],
  ])('reads up to %s and no further', (option, limit, xml) => {
    expect(read(xml, { [option]: limit }).rows.length).toBeGreaterThan(0)
    expect(failure(xml, { [option]: limit - 1 })).toMatchObject(refusal(option))
  })

  const nested = times(12, (index) => `<!ENTITY e${index + 1} "${`&e${index};`.repeat(10)}">`)
  const long = 'n'.repeat(100_000)
  it.each([
    ['nested entities', 'maxEntityExpansion', () => `<!DOCTYPE r [<!ENTITY e0 "x">${nested}]><r>&e12;</r>`],
    ['endless nesting', 'maxNesting', () => '<a>'.repeat(100_000)],
    ['a huge attribute', 'maxCellLength', () => `<r a="${'x'.repeat(10_000_001)}"/>`],
    ['very many attributes', 'maxColumns', () => `<r ${times(30_000, (index) => `xmlns:a${index}="u" `)}/>`],
    ['very many names', 'maxColumns', () => `<r>${times(110_000, (index) => `<a${index}/>`)}</r>`],
    ['many long paths', 'maxAddedCells', () => `<${long}>${times(1000, (index) => records(`a${index}`, 2))}</${long}>`],
  ])('refuses %s by default', (_, option, xml) => expect(failure(xml())).toMatchObject(refusal(option)))
})

describe('numbered elements', () => {
  const run = (name, count, content = (n) => `<a>${n}</a><b>x</b>`, first = 1) =>
    Array.from({ length: count }, (_, n) => `<${name}${n + first}>${content(n + first)}</${name}${n + first}>`).join('')
  const two = [1, 2].map((n) => ({ a: `${n}`, b: 'x' }))

  it.each([
    [`<data>${run('row', 2)}</data>`, 'data/row'],
    [`<export><ships>${run('ship_', 2)}</ships></export>`, 'export/ships/ship'],
    ['<data><row7><a>1</a><b>x</b></row7><row9><a>2</a><b>x</b></row9></data>', 'data/row'],
  ])('of one shape are records: %s', (xml, recordPath) => {
    expect(read(xml)).toMatchObject({ rows: two, metadata: { recordPath }, codes: ['numbered_records'] })
    expect(read(xml, { recordPath }).rows).toEqual(two)
  })

  it('may have only attributes, or lack a field', () => {
    expect(read('<d><row1 a="1"/><row2 a="2"/></d>').rows).toEqual([{ '#a': '1' }, { '#a': '2' }])
    expect(read(`<d>${run('row', 2)}<row3><a>3</a></row3></d>`).rows).toEqual([...two, { a: '3' }])
  })

  it('may outnumber the paths that an outline holds', () => {
    const { data } = xmlParser(`<data>${run('row', 40_000)}</data>`).Sheet1
    expect([data.length, data.at(-1).a.value]).toEqual([40_000, '40000'])
  })

  it('can be picked one by one', () => {
    expect(read(`<data>${run('row', 2)}</data>`, { recordPath: 'row2' }).rows).toEqual([two[1]])
  })

  it.each([
    [`<customer><name>Ann</name>${run('address', 2)}</customer>`, 'address2/a'],
    [`<orders><order>${run('item', 2)}</order></orders>`, 'item2/a'],
    [`<totals>${run('year', 2, undefined, 2020)}</totals>`, 'year2021/a'],
    [`<address>${run('line', 2, String)}</address>`, 'line2'],
    ['<data><row1><a>1</a></row1><row2><b>2</b></row2></data>', 'row2/b'],
  ])('stay fields in %s', (xml, header) => {
    expect(read(xml)).toMatchObject({ headers: expect.arrayContaining([header]), codes: [] })
  })

  it('stay sheets when each holds a list', () => {
    const { sheets } = read(`<book>${run('Sheet', 2, () => '<row><a>1</a></row>'.repeat(2))}</book>`)
    expect(Object.values(sheets).map((rows) => rows.length)).toEqual([2, 2])
  })
})

it("gives each table of a dump its database's name", () => {
  const database = (name) =>
    `<database name="${name}"><table_data name="t"><row><field name="id">1</field></row></table_data></database>`
  const capture = xmlParser(`<mysqldump>${database('north')}${database('south')}</mysqldump>`)
  const names = Object.values(capture).map(({ metadata }) => metadata.values['mysqldump/database#name'])
  expect(names).toEqual(['north', 'south'])
})

it.each([
  ['one sheet', 1, 1_000_000],
  ['many sheets', 30, 10_000],
])('refuses a long name that the columns of %s repeat', (_where, sheets, length) => {
  const name = 'n'.repeat(length)
  const record = `<${name}>${Array.from({ length: 40 }, (_, n) => `<f${n}>1</f${n}>`).join('')}</${name}>`
  const lists = Array.from({ length: sheets }, (_, n) => `<s${n}x>${record}</s${n}x>`.repeat(2))
  expect(failure(`<r>${lists.join('')}</r>`).message).toMatch(/column names together.*maxCellLength/)
})

it('keeps the words of blocks in mixed content apart', () => {
  const { rows } = read(list('<note>Intro<p>One</p><p>T<b>w</b>o</p></note>', '<note>a <p>b</p> c</note>'))
  expect(rows).toEqual([{ note: 'Intro\nOne\nTwo' }, { note: 'a b c' }])
})

it('gives a lone record in another list a sheet, as it gives two', () => {
  const { sheets, codes } = read(`<db><active>${records('user', 2)}</active><old>${records('user', 1)}</old></db>`)
  expect([sheets.user, codes]).toEqual([[{ id: '0', note: 'n' }], []])
})

it('warns when stray text takes fields out of their columns', () => {
  const stray = '<home>x<zip>1</zip></home>'
  const { rows, codes } = read(list(stray, '<home><zip>2</zip></home>'))
  expect([rows, codes]).toEqual([[{ home: 'x1' }, { 'home/zip': '2' }], ['field_in_mixed_content']])
  expect(read(list(stray, stray)).codes).toEqual([])
})
