import { Readable } from 'node:stream'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import {
  csvToHtml,
  csvToJson,
  csvToMarkdown,
  csvToTable,
  jsonToCsv,
  jsonToHtml,
  jsonToYaml,
  streamCsv,
  yamlToJson,
} from '.'

const failure = (code, more = {}) => expect.objectContaining({ name: 'SheetliftError', code, ...more })
const seeded = { seed: 5, numRuns: 150 }
const records = (source, options?) => JSON.parse(csvToJson(source, options).content)
const LONG = '12345678901234567890123'

function warningsOf(convert, source, options = {}) {
  const codes = []
  convert(source, { ...options, onWarning: ({ code }) => codes.push(code) })
  return codes
}

async function collect(stream, options?) {
  const rows = []
  for await (const row of streamCsv(stream, options)) rows.push(row)
  return rows
}

const cell = fc.string({ unit: fc.constantFrom(...'ab1 ,;"\n\ré😀'), maxLength: 5 })
const people = fc.array(fc.record({ id: fc.nat().map(String), name: cell, note: cell }, { noNullPrototype: true }), {
  minLength: 1,
})

describe('the CSV options', () => {
  it.each([
    ['a;b\n1;2', {}, [{ a: '1', b: '2' }]],
    ['sep=~\na~b\n1~2', {}, [{ a: '1', b: '2' }]],
    ['a;b\n1;2', { delimiter: ',' }, [{ 'a;b': '1;2' }]],
    ['a,b', { hasHeader: false }, [{ Column_1: 'a', Column_2: 'b' }]],
    ['a,b\n 1 ,2', {}, [{ a: ' 1 ', b: '2' }]],
    ['a,b\n 1 ,2', { trim: true }, [{ a: '1', b: '2' }]],
    ['a\n\n1\n', {}, [{ a: '1' }]],
    ['a\n\n1\n', { skipEmpty: false }, [{ a: '' }, { a: '1' }]],
    ['a\n"1\\"2"', { escape: '\\' }, [{ a: '1"2' }]],
    ['a,b,c\n1,', { emptyAs: null }, [{ a: '1', b: null, c: null }]],
    [`a,b,c,d\n1.5,true,007,${LONG}`, { dynamicTyping: true }, [{ a: 1.5, b: true, c: '007', d: LONG }]],
    ['a,b\n1,2', { dynamicTyping: ['b'] }, [{ a: '1', b: 2 }]],
    [`a,b\n1.50,${LONG}`, { numberFields: ['a', 'b'] }, [{ a: 1.5, b: LONG }]],
    [
      'Unit Price,userID\n1,2',
      { headerCase: 'snake', numberFields: ['Unit Price'] },
      [{ unit_price: 1, user_id: '2' }],
    ],
    ['Unit Price,unit_price\n1,2', { headerCase: 'camel' }, [{ unitPrice: '1', unitPrice_2: '2' }]],
    ['a,b\n1,2', { mapHeaders: ({ header, index }) => (index ? header + index : null) }, [{ b1: '2' }]],
    [
      'a,b\n1,2',
      { mapValues: ({ header, index, value }) => (index ? header + value : undefined) },
      [{ a: '1', b: 'b2' }],
    ],
  ])('read %j with %j, whole or streamed', async (source, options, expected) => {
    expect(records(source, options)).toEqual(expected)
    expect(await collect([source], options)).toEqual(expected)
  })

  it.each([
    ['2024/2/9', '2024-02-09'],
    ['9.2.2024', '2024-02-09'],
    ['2/13/2024 1:05 PM', '2024-02-13T13:05:00'],
    ['Feb 9, 2024', '2024-02-09'],
    ['09-Feb-2024', '2024-02-09'],
    ['2024-02-09T10:00:01.5+0100', '2024-02-09T10:00:01.5+01:00'],
    ['2/9/2024', '2/9/2024'],
    ['2023/02/29', '2023/02/29'],
  ])('give the date %s as %s', (text, d) => {
    expect(records(`d\n"${text}"`, { dateFields: ['d'] })).toEqual([{ d }])
    expect(warningsOf(csvToJson, `d\n"${text}"`, { dateFields: ['d'] })).toEqual(text === d ? ['not_a_date'] : [])
  })

  it('lose nothing in silence', () => {
    expect(records('a,a\n1,2\n3,4,5\n6,7')[1]).toEqual({ a: '3', a_2: '4', Column_3: '5' })
    expect(warningsOf(csvToJson, 'a,a\n1,2\n3,4,5\n6,7')).toEqual(['blank_header', 'repeated_header', 'uneven_rows'])
    expect(warningsOf(csvToTable, 'a\nx', { numberFields: ['a', 'z'] })).toEqual(['not_a_number', 'unknown_column'])
    const titled = 'Ports of call\n\nport,berths\nBergen,12\nOslo,9'
    expect(csvToJson(titled).meta).toEqual({ rows: 2, columns: ['port', 'berths'] })
    expect(warningsOf(csvToJson, titled)).toEqual(['preamble'])
    const late = records(`a,b\n${'1,2\n'.repeat(200)}1,2,3`)
    expect([late[0].Column_3, late[200].Column_3]).toEqual(['', '3'])
  })

  it('name the cause of a failure', async () => {
    expect(() => csvToJson('a\n1\n"2')).toThrow(failure('malformed', { line: 3 }))
    await expect(collect(['a\n1\n"2'])).rejects.toThrow(/^Row 3: A quote/)
    expect(() => csvToJson('a\n1', { mapValues: () => JSON.parse('') })).toThrow(failure('transform_failed'))
    for (const limit of [{ maxColumns: 1 }, { maxCellLength: 1 }, { maxAddedCells: 0 }]) {
      expect(() => csvToJson('a,b\n11,2\n3', limit)).toThrow(failure('limit_exceeded'))
    }
    const wordy = { emptyAs: null, skipEmpty: false, nullText: 'x'.repeat(20_000) }
    expect(() => csvToHtml(`a${'\n'.repeat(5000)}`, wordy)).toThrow(failure('limit_exceeded'))
    const long = `${'a'.repeat(20_000)}\n${'1\n'.repeat(5000)}`
    for (const convert of [csvToJson, csvToMarkdown]) expect(() => convert(long)).toThrow(failure('limit_exceeded'))
  })
})

describe('from CSV', () => {
  it('csvToJson keeps the order of any key, and indents', () => {
    expect(csvToJson('b,2020,__proto__\n1,2,3', { indent: 0 }).content).toBe('[{"b":"1","2020":"2","__proto__":"3"}]')
    expect(csvToJson('a\n1').content).toBe(JSON.stringify([{ a: '1' }], null, 2))
  })

  it('csvToTable gives frozen strings', () => {
    const table = csvToTable('a,b\n1,', { dynamicTyping: true, emptyAs: null })
    expect(table).toEqual({ headers: ['a', 'b'], rows: [['1', '']], rowCount: 1, columnCount: 2 })
    expect([table, table.rows, table.rows[0]].every(Object.isFrozen)).toBe(true)
    expect(csvToTable('')).toEqual({ headers: [], rows: [], rowCount: 0, columnCount: 0 })
  })

  it('csvToMarkdown pads, and takes the options of the writer', () => {
    const { content, meta } = csvToMarkdown('Port,Berths\nBergen,12')
    expect(content.trimEnd()).toBe('| Port   | Berths |\n| ------ | ------ |\n| Bergen | 12     |')
    expect(meta).toEqual({ rows: 1, columns: ['Port', 'Berths'] })
    expect(csvToMarkdown('a\n1', { align: 'right', pad: false }).content).toContain('---:')
  })

  it('csvToHtml escapes, and has no scope unless asked', () => {
    const { content, meta } = csvToHtml('a\n<b>')
    expect(content).toContain('      <th>a</th>\n')
    expect(content).toContain('<td>&lt;b&gt;</td>')
    expect(meta).toEqual({ rows: 1, columns: ['a'] })
    expect(csvToHtml('a\n1', { scope: true, caption: 'T' }).content).toMatch(/<caption>T.*<th scope="col">/s)
  })
})

describe('streamCsv', () => {
  it('gives the rows of csvToJson wherever the chunks end', async () => {
    // The first rows fill the samples for detection, so that the later ones meet the chunk ends.
    const start = `id,name,note\r\n${`0,${'x'.repeat(700)},y\r\n`.repeat(100)}`
    await fc.assert(
      fc.asyncProperty(people, fc.integer({ min: 1, max: 9 }), fc.boolean(), async (rows, chunkSize, asText) => {
        const rest = jsonToCsv(JSON.stringify(rows), { includeHeader: false, newline: '\r\n' }).content
        const pieces = asText ? rest : Buffer.from(rest)
        const chunks = [asText ? start : Buffer.from(start)]
        for (let at = 0; at < pieces.length; at += chunkSize) chunks.push(pieces.slice(at, at + chunkSize))
        expect(await collect(chunks)).toEqual(records(start + rest))
      }),
      { ...seeded, numRuns: 60 },
    )
  })

  it('takes Node and web streams in any encoding, and warns', async () => {
    const text = '\ufeffa;b\n"é\n😀";2'
    const expected = [{ a: 'é\n😀', b: '2' }]
    expect(await collect(Readable.from([Buffer.from(text, 'utf16le')]), { chunkSize: 1 })).toEqual(expected)
    const web = new Blob([text]).stream()
    expect(await collect({ getReader: () => web.getReader() })).toEqual(expected)
    expect(await collect([Buffer.from('a\n\xe4', 'latin1')], { encoding: 'windows-1251' })).toEqual([{ a: 'д' }])
    const codes = []
    await collect(['a,b\n1,2\n3'], { onWarning: ({ code }) => codes.push(code) })
    expect(codes).toEqual(['uneven_rows'])
    expect(await collect([])).toEqual([])
    await expect(collect(5)).rejects.toThrow(failure('invalid_input'))
    const late = [Buffer.from('a\n'.repeat(40_000)), Uint8Array.of(0xe4, 0x0a)]
    await expect(collect(late)).rejects.toThrow(failure('invalid_encoding'))
  })

  it('parses no more than chunkSize ahead, and closes the stream on a break', async () => {
    const stream = Readable.from([`a\n${'1\n'.repeat(200_000)}`, '2'])
    let parsed = 0
    for await (const _ of streamCsv(stream, { chunkSize: 1000, mapValues: () => void parsed++ })) break
    expect(parsed).toBeLessThan(34_000)
    expect(stream.destroyed).toBe(true)
  })
})

describe('jsonToCsv', () => {
  it.each([
    [`[{"b":1,"2020":${LONG}},{"c":false}]`, {}, `b,2020,c\n1,${LONG},\n,,false`],
    ['[{"a":null},{"a":{"b":[1,2]}}]', {}, 'a.b.0,a.b.1\n,\n1,2'],
    ['{"a":{"b":[1]},"c":[]}', { nested: 'json' }, 'a,c\n"{""b"":[1]}",[]'],
    ['{"a.b":1,"a":{"b":2}}', {}, 'a.b,a.b_2\n1,2'],
    ['[[1,2]]', {}, 'Column_1,Column_2\n1,2'],
    ['[1,"=A1"]', {}, "value\n1\n'=A1"],
    ['{"a":1,"b":2,"c":3}', { delimiter: ';', fields: ['c', 'a'] }, 'c;a\n3;1'],
    ['[]', {}, ''],
  ])('writes %s with %j', (source, options, csv) => expect(jsonToCsv(source, options).content.trimEnd()).toBe(csv))

  it('counts rows and names columns', () => {
    expect(jsonToCsv('[{"a":1},{"b":2}]').meta).toEqual({ rows: 2, columns: ['a', 'b'] })
    expect(warningsOf(jsonToCsv, '{"a":1,"a":2}')).toEqual(['repeated_key'])
  })

  it('comes back from csvToJson unchanged', () => {
    fc.assert(
      fc.property(people, (rows) => {
        const csv = jsonToCsv(JSON.stringify(rows)).content
        expect(records(csv)).toEqual(rows)
        expect(jsonToCsv(csvToJson(csv).content).content).toBe(csv)
      }),
      seeded,
    )
  })
})

describe('JSON and YAML', () => {
  it('keep long numbers and the order of keys', () => {
    const json = `{"b":${LONG},"1":{"c":["no"]}}`
    const yaml = jsonToYaml(json).content
    expect(yaml.trimEnd()).toBe(`b: ${LONG}\n"1":\n  c:\n    - "no"`)
    expect(yamlToJson(yaml, { indent: 0 }).content).toBe(json)
  })

  it('count keys', () => {
    const meta = { keyCount: 2, topLevelKeys: ['shop'] }
    expect(yamlToJson('shop: { city: Oslo, days: [1, 2] }').meta).toEqual(meta)
    expect(jsonToYaml('{"shop":{"city":"Oslo","days":[{"a":1,"b":2}]}}').meta).toEqual(meta)
  })

  it('resolve anchors, merges and documents', () => {
    const { content } = yamlToJson('a: &x { b: .inf }\nc: { <<: *x, d: [] }\n---\n2')
    expect(content).toBe(JSON.stringify([{ a: { b: '.inf' }, c: { b: '.inf', d: [] } }, 2], null, 2))
    expect(yamlToJson('# only this').content).toBe('null')
    expect(() => yamlToJson('&a [*a]')).toThrow(failure('malformed'))
    expect(() => yamlToJson('a: 1', { maxFileSize: 2 })).toThrow(failure('limit_exceeded'))
    expect(() => jsonToYaml('{\n"a": x}')).toThrow(failure('malformed', { line: 2 }))
  })

  it.each([jsonToYaml, jsonToCsv, jsonToHtml])('%o follows nesting to the limit, and refuses more', (convert) => {
    const nested = (pairs) => `${'[{"a":'.repeat(pairs)}7${'}]'.repeat(pairs)}`
    expect(convert(nested(500)).content).toContain('7')
    expect(() => convert(nested(50_000))).toThrow(failure('limit_exceeded'))
    expect(() => convert(nested(2), { maxNesting: 3 })).toThrow(failure('limit_exceeded'))
  })

  it.each([
    [jsonToCsv, { maxColumns: 1 }],
    [jsonToCsv, { maxAddedCells: 1 }],
    [jsonToHtml, { maxAddedCells: 1 }],
    [jsonToYaml, { maxCellLength: 2 }],
  ])('%o keeps to %j', (convert, limit) => {
    expect(() => convert('[{"a":"long"},{"b":2}]', limit)).toThrow(failure('limit_exceeded'))
  })

  it('come back unchanged', () => {
    fc.assert(
      fc.property(fc.jsonValue({ stringUnit: 'binary', maxDepth: 4 }), (value) => {
        const json = JSON.stringify(value)
        expect(yamlToJson(jsonToYaml(json).content, { indent: 0 }).content).toBe(json)
      }),
      seeded,
    )
  })
})

describe('jsonToHtml', () => {
  const table = (head, body) => `<thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`
  it.each([
    [
      '[{"a":1},{"<":[true]}]',
      {},
      `<table>${table('<th>a</th><th>&lt;</th>', '<tr><td>1</td><td></td></tr><tr><td></td><td><ul><li>true</li></ul></td></tr>')}`,
    ],
    ['{"a":{"b":null}}', {}, '<dl><dt>a</dt><dd><dl><dt>b</dt><dd>null</dd></dl></dd></dl>'],
    ['"<a>"', {}, '<span class="json-string">&lt;a&gt;</span>'],
    [LONG, {}, `<span class="json-number">${LONG}</span>`],
    [
      '{"a":1}',
      { format: 'table', caption: '&', scope: true },
      `<table><caption>&amp;</caption>${table('<th scope="col">a</th>', '<tr><td>1</td></tr>')}`,
    ],
    ['[1]', { format: 'table' }, `<table>${table('<th>value</th>', '<tr><td>1</td></tr>')}`],
    ['{"a":1}', { format: 'list' }, '<ul><li><strong>a:</strong> 1</li></ul>'],
    [
      '[1]',
      { format: 'definition', caption: 'T' },
      '<figure><figcaption>T</figcaption><dl><dt>0</dt><dd>1</dd></dl></figure>',
    ],
  ])('writes %s with %j', (source, options, html) => expect(jsonToHtml(source, options).content).toBe(html))

  it.each([
    ['[{"a":1},{"b":2}]', { type: 'array', rowCount: 2, keys: ['a', 'b'] }],
    ['{"a":1}', { type: 'object', rowCount: 1, keys: ['a'] }],
    ['false', { type: 'boolean', rowCount: 1, keys: [] }],
  ])('describes %s', (source, meta) => expect(jsonToHtml(source).meta).toEqual(meta))
})

it('jsonToCsv writes the header of the given fields for an empty array', () => {
  expect(jsonToCsv('[]', { fields: ['a', 'b'] })).toMatchObject({ content: 'a,b\n', meta: { rows: 0 } })
})
