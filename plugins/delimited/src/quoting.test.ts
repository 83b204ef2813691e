import fc from 'fast-check'
import { csvToJson } from 'sheetlift/convert'
import { describe, expect, it } from 'vitest'
import { delimiterParser, RowSplitter } from './parser'

/** The header and the rows, each with its fields joined by `|`. */
function read(text, options = {}) {
  const { headers, data } = delimiterParser(text, options).Sheet1
  return [headers, ...data.map((row) => headers.map((header) => row[header].value))].map((row) => row.join('|'))
}

describe.each([true, false])('with tidy %s', (tidy) => {
  it.each([
    ['a stray quote and an inch mark', 'a\tb\n1\t"x\n2\ty\n3\t12"', ['a|b', '1|"x', '2|y', '3|12"']],
    ['a stray quote that never closes', 'a\tb\r\n1\t"x\r\n2\t"y"\r\n', ['a|b', '1|"x', '2|y']],
    ['stray quotes on one line', 'a\tb\tc\n1\t"x\t12"\n2\ty\tz', ['a|b|c', '1|"x|12"', '2|y|z']],
    ['a stray quote in the header', '"a\tb\n1\tx\n2\ty', ['"a|b', '1|x', '2|y']],
    ['ditto marks', 'a\tb\n1\tx\n2\t"\n3\t"', ['a|b', '1|x', '2|"', '3|"']],
    ['quoted lines in tab text', 'a\tb\tc\n1\t"x\ny"\t2\n3\t"v\nw"\t4', ['a|b|c', '1|x\ny|2', '3|v\nw|4']],
    ['quoted lines that split evenly', 'a\tb\n1\t"say ""x""\n\ty"', ['a|b', '1|say "x"\n\ty']],
    ['a quoted line break of another kind', 'a\tb\r\n1\t"x\ny\tz"\r\n', ['a|b', '1|x\ny\tz']],
    ['a quoted line that is indented', 'a\tb\n1\t"x\n\ty"', ['a|b', '1|x\n\ty']],
    ['a quoted tab', 'a\tb\n1\t"x\ty"', ['a|b', '1|x\ty']],
    ['backslash escapes', 'a;b\n"x \\"y\\"; z";1\n"3\\"";2', ['a|b', 'x "y"; z|1', '3"|2']],
    ['an escaped inch mark alone', 'a,b\n1,"3\\""', ['a|b', '1|3"']],
    ['paths', '"a","b"\n"C:\\x\\","\\\\y\\"\n"D:\\","z"', ['a|b', 'C:\\x\\|\\\\y\\', 'D:\\|z']],
    ['single quotes', "'a';'b'\n'it''s';'x;y'", ['a|b', "it's|x;y"]],
    ['single quotes where needed', "a,b\n1,'x, y'\n2,z", ['a|b', '1|x, y', '2|z']],
    ['single quotes around text', "a,b\n1,'x'\n2,'y'\n3,'z'", ['a|b', '1|x', '2|y', '3|z']],
    ['single quotes and backslashes', "'a','b'\n'it\\'s','x'", ['a|b', "it's|x"]],
    ['single quotes around apostrophes', "'a','b'\n'O'Neil','x'", ['a|b', "O'Neil|x"]],
    ['apostrophes', "a,b\n't Hooft,'90s\n'007,dogs'\n'x',y", ['a|b', "'t Hooft|'90s", "'007|dogs'", "'x'|y"]],
    ['apostrophes that pair up', "a,b\n1,'90s\n2,dogs'\n3,z", ['a|b', "1|'90s", "2|dogs'", '3|z']],
    ['apostrophes beside a short row', "a,b\n1,'90s\n2\n3,dogs'\n4,z", ['a|b', "1|'90s", '2|', "3|dogs'", '4|z']],
    [
      'a path above short rows',
      'a,b\n1,"C:\\"\n2\n3\n4,x\n5,y\n6,z',
      ['a|b', '1|C:\\', '2|', '3|', '4|x', '5|y', '6|z'],
    ],
    ['one quotation', "a,b\n1,'Up'\n2,x", ['a|b', "1|'Up'", '2|x']],
    ['a mark at a line start', 'a,b\n1,2\n\ufeff"x, y",3', ['a|b', '1|2', 'x, y|3']],
    ['text formulas', '="a",b\n="007","=""08"""\n="1,5",=""', ['a|b', '007|08', '1,5|']],
    ['other formulas', 'a,b\n="x"&"y",=1+1', ['a|b', '="x"&"y"|=1+1']],
    ['inner quotes', 'a,b\n"The "Otter"",1\n""Up" high",2', ['a|b', 'The "Otter"|1', '"Up" high|2']],
    [
      'inner quotes and commas',
      'a,b\n"The "Otter", Ltd","x"\n"27" wide, red",2',
      ['a|b', 'The "Otter", Ltd|x', '27" wide, red|2'],
    ],
    ['an inch mark before the closing quote', 'a,b\n"3"","x"\n"y","z"', ['a|b', '3"|x', 'y|z']],
    ['two quotations', 'a,b\n"Up" and "Down",1', ['a|b', '"Up" and "Down"|1']],
  ])('reads %s', (_, text, rows) => {
    expect(read(text, { tidy })).toEqual(rows)
  })
})

it('finds a stray quote far into tab text', () => {
  const rows = read(`a\tb\n${'1\tsome longer text\n'.repeat(20_000)}2\t"x\n3\t12"\n`)
  expect(rows.slice(-2)).toEqual(['2|"x', '3|12"'])
})

it('finds an escape that first comes far into the file', () => {
  const start = `a,b\n${'1,some longer text\n'.repeat(5000)}`
  expect(read(`${start}2,"3\\""\n3,x`).slice(-2)).toEqual(['2|3"', '3|x'])
  expect(read(`${start}2,"C:\\"\n3,"x"`).slice(-2)).toEqual(['2|C:\\', '3|x'])
})

it('is shared by the conversions', () => {
  const rowsOf = (text, options) => JSON.parse(csvToJson(text, options).content)
  expect(rowsOf('a\tb\n1\t"x\n2\t12"')).toHaveLength(2)
  expect(rowsOf("'a','b'\n'x,y','1'")).toEqual([{ a: 'x,y', b: '1' }])
  expect(rowsOf('a,b\n~x,y~,="07"', { quote: '~' })).toEqual([{ a: 'x,y', b: '07' }])
})

it('lets the options override each guess', () => {
  expect(read('a\tb\n1\t"x\n2\ty"', { quote: '"' })).toEqual(['a|b', '1|x\n2\ty'])
  expect(read("'a','b'\n'1','2'", { quote: '"' })).toEqual(["'a'|'b'", "'1'|'2'"])
  expect(read('a,b\n"x \\"y\\" z",1', { escape: '"' })[1]).toBe('x \\"y\\" z|1')
  expect(read('a,b\n~x,y~,"1', { quote: '~' })).toEqual(['a|b', 'x,y|"1'])
  expect(read('a,b\n"x","1', { quote: 'none' })).toEqual(['a|b', '"x"|"1'])
  for (const quote of ['', 'ab', ',']) expect(() => read('a,b\n1,2', { quote })).toThrow(/quote/)
})

it('splits the same wherever chunks end', () => {
  const split = (chunks, options) => {
    const rows = []
    const splitter = new RowSplitter({ delimiter: ',', ...options, onRow: (row) => rows.push(row) })
    try {
      for (const chunk of chunks) splitter.write(chunk)
      splitter.end()
    } catch (error) {
      rows.push(error.code)
    }
    return rows
  }
  const pieces = fc.array(fc.constantFrom(...'a3 ,,"""\'=\n\r\ufeff', '="'), { maxLength: 24, size: 'max' })
  const options = fc.record({
    quote: fc.constantFrom('"', "'", 'none'),
    bareQuotes: fc.boolean(),
    unwrap: fc.boolean(),
    skipSpaces: fc.constantFrom(undefined, 'all', 'beforeQuote'),
  })
  fc.assert(
    fc.property(pieces, options, (chunks, options) => {
      expect(split(chunks, options)).toEqual(split([chunks.join('')], options))
    }),
    { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 1500) },
  )
})
