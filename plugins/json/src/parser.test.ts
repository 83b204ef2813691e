import { bytesSource, parseSource } from '@sheetlift/core'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { ExactNumber, jsonFormat, jsonParser, readJsonTree, readYamlTree, yamlParser } from './parser'

/** `sheets` has each sheet as its headers and then its rows. */
function read(text, options = {}, parser = jsonParser) {
  const warnings = []
  const capture = parser(text, { ...options, onWarning: ({ code }) => warnings.push(code) })
  const grid = ({ headers, data }) => [headers, ...data.map((row) => headers.map((header) => row[header]?.value))]
  const sheets = Object.fromEntries(Object.entries(capture).map(([name, sheet]) => [name, grid(sheet)]))
  return { sheets, rows: sheets.Sheet1, warnings, metadata: Object.values(capture)[0].metadata }
}
const readYaml = (text, options) => read(text, options, yamlParser)
const refusal = (code, message, place) =>
  expect.objectContaining({ code, message: expect.stringMatching(message), ...place })
const lines = (rows) => rows.map((row) => row.map((cell) => cell ?? '-').join(' ')).join(' | ')

describe('which values are rows', () => {
  it.each([
    ['[]', ''],
    ['[1, "x"]', 'value | 1 | x'],
    ['[{"a":1}, 2, [3]]', 'a value 0 | 1 - - | - 2 - | - - 3'],
    ['{"a":1}\n{"a":2}', 'a | 1 | 2'],
    ['{\n"a":1\n}{\n"a":2\n}', 'a | 1 | 2'],
    ['\x1e{"a":1}\n\ufeff{"a":2}\x1a', 'a | 1 | 2'],
    ['{"data":[{"a":1}]}\n{"data":[{"a":2}]}', 'data.0.a | 1 | 2'],
    ['["a","b"]\n[1,2]', 'a b | 1 2'],
    ['[{"a":1}]\n[{"a":2}]', 'a | 1 | 2'],
    ['[[{"a":1}],[],[{"a":2}]]', 'a | 1 | 2'],
    ['{"people":[{"a":1}],"count":1,"status":"ok"}', 'a | 1'],
    ['{"data":[],"total":0}', ''],
    ['{"data":["x","y"]}', 'value | x | y'],
    ['{"data":{"users":[{"a":1}]}}', 'a | 1'],
    ['{"took":3,"timed_out":false,"hits":{"hits":[{"a":1}]}}', 'a | 1'],
    ['{"data":[{"a":1}],"meta":{"links":[{"x":1,"y":2}]}}', 'a | 1'],
    ['{"range":"A1","values":[["a"],[1]]}', 'a | 1'],
    ['{"data":[[1,2]],"columns":["a","b"]}', 'a b | 1 2'],
    ['{"id":1,"name":"x","phones":[{"n":5}]}', 'id name phones.0.n | 1 x 5'],
    ['{"name":"x","values":[1,2]}', 'name values.0 values.1 | x 1 2'],
    ['{"data":[{"a":1}],"data":[{"a":2}]}', 'a | 1 | 2'],
  ])('%j', (text, want) => expect(lines(read(text).rows)).toBe(want))

  it('keeps the values beside the records as metadata', () => {
    const { metadata, warnings } = read('{"page":1,"data":[{"a":1}],"meta":{"ids":[12345678901234567890]}}')
    expect(metadata).toEqual({ recordPath: 'data', values: { page: 1, 'meta.ids.0': '12345678901234567890' } })
    expect(warnings).toEqual(['outside_values'])
  })

  it('names several sheets by their keys', () => {
    const { sheets } = read('{"errors":[{"e":1}],"data":{"__proto__":[{"a":1}],"":[{"b":2}]}}')
    expect(Object.keys(sheets)).toEqual(['errors', '__proto__', 'Sheet3'])
  })

  it('follows recordPath', () => {
    const text = '{"a":{"b":[{"x":1}]},"c":[{"y":2}]}'
    expect(lines(read(text, { recordPath: 'a/b', separator: '/' }).rows)).toBe('x | 1')
    expect(lines(read(`${text}\n${text}`, { recordPath: 'c' }).rows)).toBe('y | 2 | 2')
    expect(lines(read(text, { recordPath: '$' }).rows)).toBe('a.b.0.x c.0.y | 1 2')
    expect(() => read(text, { recordPath: 'z' })).toThrow(refusal('no_records', /recordPath "z"/))
  })

  it.each([{ fileName: 'a.NDJSON' }, { fileExt: 'jsonl' }])('reads a lone line as one record with %j', (options) => {
    expect(lines(read('{"items":[{"a":1}]}\n', options).rows)).toBe('items.0.a | 1')
    expect(lines(read('{\n"items":[{"a":1}]}\n', options).rows)).toBe('a | 1')
  })

  it('warns of a null in place of a record', () => {
    expect(read('[null,{"a":1}]')).toMatchObject({ rows: [['a'], [1]], warnings: ['null_record'] })
  })

  it('applies the grid options to an array of arrays', () => {
    expect(lines(read('[[],["t"],["a"],[1],["sum"]]', { header: 3, skipFooter: 1 }).rows)).toBe('a | 1')
  })

  it('keeps a nested cell of a grid as JSON text', () => {
    const { rows, warnings } = read('[["a","b"],[{"2":1,"1":[1e999]},[]]]')
    expect([rows[1], warnings]).toEqual([['{"2":1,"1":[1e999]}', ''], ['nested_cell']])
  })
})

describe('columns and values', () => {
  it('gives no column to a null or empty parent', () => {
    const { rows } = read('[{"a":null,"t":[],"e":{},"n":null},{"a":{"b":1},"t":[2]}]')
    expect(rows[0]).toEqual(['e', 'n', 'a.b', 't.0'])
    expect(rows[1]).toEqual(['', null, undefined, undefined])
    expect(read('[{"a":0},{"a":{"b":1}}]').rows[0]).toEqual(['a', 'a.b'])
  })

  it('keeps each value of a repeated key', () => {
    const { rows, warnings } = read('[{"a":1,"a":2,"a":3},{"a":4,"a":5}]')
    expect([lines(rows), warnings]).toEqual(['a a_2 a_3 | 1 2 3 | 4 5 -', ['repeated_key', 'repeated_header']])
  })

  it('refuses a long key over many columns', () => {
    const text = `[{"${'k'.repeat(1_000_000)}":[${'1,'.repeat(11)}1]}]`
    expect(() => jsonParser(text)).toThrow(refusal('limit_exceeded', /column names together/))
  })

  it('keeps two paths that flatten to one name', () => {
    const { rows, warnings } = read('[{"a.b":1,"a":{"b":2}}]')
    expect([lines(rows), warnings]).toEqual(['a.b a.b_2 | 1 2', ['repeated_header']])
  })

  it.each([
    ['1.50', 1.5],
    ['1e21', 1e21],
    ['-0', 0],
    ['0.000e5', 0],
    ['0.30000000000000004', 0.30000000000000004],
    ['1.00000000000000000000', 1],
    ['0.10000000000000001', '0.10000000000000001'],
    ['12345678901234567000', '12345678901234567000'],
    ['1e400', '1e400'],
    ['1e-400', '1e-400'],
    ['1.23456e-322', '1.23456e-322'],
  ])('reads the number %s as %j', (text, want) => expect(read(`[{"n":${text}}]`).rows[1]).toEqual([want]))
})

describe('JSON errors', () => {
  it.each([
    ["{'a':1}", 'malformed', /key in double quotes/, 1, 2],
    ['{"a" 1}', 'malformed', /expected ":"/, 1, 6],
    ['[1}', 'malformed', /"," or "]"/, 1, 3],
    ['[007]', 'malformed', /007 is not valid/, 1, 2],
    ['["\\\\c:\\x"]', 'malformed', /invalid escape/, 1, 7],
    ['["a\tb"]', 'malformed', /written as \\t/, 1, 4],
    ['{"a":1}\r\n{"a":"x\r\n{"a":3}', 'malformed', /line ends inside a string/, 2, 8],
    ['{"a":1}\n{"a":\n{"a":3}\n{"a":4}', 'malformed', /line ends before/, 2, 6],
    ['[{"a":1},\n{"a":tr', 'truncated', /ends inside an object/, 2, 8],
    [' ', 'empty_file', /empty/, 1, 1],
  ])('%j', (text, code, message, line, column) => {
    expect(() => jsonParser(text)).toThrow(refusal(code, message, { line, column }))
  })

  it.each([
    ['[{"a":1},\n]', /Remove the comma/, 2, 1],
    ['[\n // note\n]', /no comments/, 2, 2],
    ['[NaN]', /NaN is not valid/, 1, 2],
    ['```json\n[]\n```', /code fence/, 1, 1],
  ])('%j, as a whole value', (text, message, line, column) => {
    expect(() => readJsonTree(text)).toThrow(refusal('malformed', message, { line, column }))
  })

  it('blames an unfinished first line when the name says JSON Lines', () => {
    const parse = () => jsonParser('{"a":1\n{"a":2}', { fileName: 'a.jsonl' })
    expect(parse).toThrow(refusal('malformed', /line ends before/, { line: 1, column: 7 }))
  })
})

describe.each([jsonParser, yamlParser])('%o', (parser) => {
  it.each([
    ['maxColumns', '[{"a":1,"b":2,"c":3}]'],
    ['maxColumns', '[["a","b","c"]]'],
    ['maxCellLength', '[{"a":"xyz"}]'],
    ['maxNesting', '[{"a":[1]}]'],
    ['maxSheets', '{"a":[{"x":1}],"b":[{"x":1}],"c":[{"x":1}]}'],
  ])('keeps to %s in %s', (limit, text) => {
    expect(() => parser(text, { [limit]: 2 })).toThrow(refusal('limit_exceeded', limit))
    expect(() => parser(text, { [limit]: 3 })).not.toThrow()
  })

  it('refuses endless nesting, a lone value and a wrong option', () => {
    expect(() => parser('['.repeat(100_000))).toThrow(refusal('limit_exceeded', /maxNesting/, { line: 1 }))
    expect(() => parser('"text"')).toThrow(refusal('no_records', /single value/))
    expect(() => parser('[]', { separator: '' })).toThrow(refusal('invalid_option', /separator/))
  })
})

describe('YAML', () => {
  it.each([
    ['007', '007'],
    ['-01.5', '-01.5'],
    ['0x1F', 31],
    ['0x001F', '0x001F'],
    ['0o17', 15],
    ['+.5', 0.5],
    ['12345678901234567891', '12345678901234567891'],
    ['.inf', '.inf'],
    ['1_000', '1_000'],
    ['"12"', '12'],
    ['!!str 12', '12'],
    ['!!int "12"', 12],
    ['!!timestamp 2024-03-05', '2024-03-05'],
    ['TRUE', true],
    ['', null],
  ])('reads %j as %j', (text, want) => expect(readYaml(`a: ${text}`).rows[1]).toEqual([want]))

  it('is 1.2 whatever the file declares, with any line end and blank documents', () => {
    expect(lines(readYaml('%YAML 1.1\r---\ra: NO\r---\r---\ra: 010\r---\r').rows)).toBe('a | NO | 010')
  })

  it('keeps keys as written, and repeated ones too', () => {
    expect(readYaml('1.0: a\nnull: b\n[x, y]: c\n"<<": d\nnull: e').rows[0]).toEqual([
      '1.0',
      'null',
      '[x, y]',
      '<<',
      'null_2',
    ])
  })

  it('prefers own keys, then earlier merges', () => {
    const { rows } = readYaml('- &a {x: 1, y: 1}\n- &b {y: 2, z: 2, w: 2}\n- {x: 3, <<: [*a, *b], w: 3}')
    expect(rows[3]).toEqual([3, 1, 2, 3])
  })

  it('warns of a tag that it does not know', () => {
    expect(readYaml('a: !Ref x')).toMatchObject({ rows: [['a'], ['x']], warnings: ['tag_ignored'] })
  })

  it.each([
    ['a: 1\nb: [1\nc: 2', {}, 'malformed', /Invalid YAML/, 3],
    ['a: 1\n]', {}, 'malformed', /Invalid YAML/, 2],
    ['a: 1\nb: *x', {}, 'malformed', /no anchor/, 2],
    ['a: &x\n  - *x', {}, 'malformed', /cycle/, 2],
    ['a: 1\n<<: 5', {}, 'malformed', /merge key/, 2],
    ['a: &x [1, 2]\nb: *x\nc: *x', { maxAddedCells: 5 }, 'limit_exceeded', /maxAddedCells/, 3],
    ['- &x [[1]]\n- [[*x]]', { maxNesting: 3 }, 'limit_exceeded', /maxNesting/, 2],
  ])('refuses %j', (text, options, code, message, line) => {
    expect(() => yamlParser(text, options)).toThrow(refusal(code, message, { line }))
    expect(() => readYamlTree(text, options)).toThrow(refusal(code, message, { line }))
  })

  it('refuses a document of too many tokens', () => {
    const dense = `a:${'\n'.repeat(2_600_000)}`
    expect(() => yamlParser(dense)).toThrow(refusal('limit_exceeded', /tokens.*maxFileSize/))
  })

  it('refuses a file that is empty or too large', () => {
    expect(() => yamlParser('# nothing\n')).toThrow(refusal('empty_file', /empty/))
    expect(() => yamlParser('a: 1', { maxFileSize: 3 })).toThrow(refusal('limit_exceeded', /maxFileSize/))
  })
})

describe('trees', () => {
  it.each([readJsonTree, readYamlTree])('%o keeps order, exact numbers and repeated keys', (readTree) => {
    const warnings = []
    const tree = readTree('{"b":[1.5,null],"2":1e400,"b":{}}', { onWarning: ({ code }) => warnings.push(code) })
    expect([...tree]).toStrictEqual([
      ['b', [1.5, null]],
      ['2', new ExactNumber('1e400')],
      ['b_2', new Map()],
    ])
    expect(warnings).toEqual(['repeated_key'])
  })

  it('gives a lone value as it is, and several documents as an array', () => {
    expect([readJsonTree('"x"'), readJsonTree('1\n2'), readYamlTree('1\n---\n2')]).toEqual(['x', [1, 2], [1, 2]])
  })
})

describe('any JSON', () => {
  const plain = (tree) => {
    if (tree instanceof Map) return Object.fromEntries([...tree].map(([key, value]) => [key, plain(value)]))
    return Array.isArray(tree) ? tree.map(plain) : tree instanceof ExactNumber ? Number(tree.text) : tree
  }
  const texts = fc
    .tuple(fc.jsonValue({ stringUnit: 'binary' }), fc.nat(2))
    .map(([value, indent]) => JSON.stringify(value, null, indent))

  it('reads as JSON.parse does', () => {
    fc.assert(
      fc.property(texts, (text) => void expect(plain(readJsonTree(text))).toEqual(JSON.parse(text))),
      { seed: 1, numRuns: 300 },
    )
  })

  it('gives the same sheets a byte at a time', () => {
    const same = (text) => {
      const bytes = Buffer.from(`[${text}]`)
      const source = { ...bytesSource(bytes), chunks: () => [...bytes].map((byte) => Uint8Array.of(byte)) }
      expect(parseSource(jsonFormat, source)).toEqual(jsonParser(bytes))
    }
    fc.assert(fc.property(texts, same), { seed: 2, numRuns: 200 })
  })
})
