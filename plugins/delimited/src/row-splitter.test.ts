import fc from 'fast-check'
import Papa from 'papaparse'
import { expect, test } from 'vitest'
import { RowSplitter } from './parser'

function split(text, options = {}, size = text.length) {
  const seen = { rows: [], offsets: [], strays: [] }
  const splitter = new RowSplitter({
    delimiter: ',',
    ...options,
    onRow(row, offset) {
      seen.rows.push(row)
      seen.offsets.push(offset)
    },
    onStrayQuote: (offset) => seen.strays.push(offset),
  })
  try {
    for (let start = 0; start < text.length; start += size) splitter.write(text.slice(start, start + size))
    splitter.end()
  } catch (error) {
    return { ...seen, error: error.code }
  }
  return seen
}

const textOf = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((list) => list.join(''))

test.each([
  ['mixed line ends', 'a\nb\r\nc\rd', [['a'], ['b'], ['c'], ['d']]],
  [
    'text after a closing quote',
    '"C" Street,1\n"x",2\n',
    [
      ['"C" Street', '1'],
      ['x', '2'],
    ],
  ],
  [
    'a quote left open above a quoted field',
    '"a,1\n"b",2\n',
    [
      ['"a', '1'],
      ['b', '2'],
    ],
  ],
])('reads %s, which papaparse alone does not', (_, text, rows) => {
  expect(split(text).rows).toEqual(rows)
  expect(Papa.parse(text, { delimiter: ',', skipEmptyLines: true }).data).not.toEqual(rows)
})

test('an escape character makes a quote or itself text, and stays before anything else', () => {
  const text = String.raw`"say \"hi\"","C:\dir\\",3\" nail,"a""b"`
  expect(split(text, { escape: '\\' }).rows).toEqual([['say "hi"', 'C:\\dir\\', '3" nail', 'a"b']])
})

test('gives blank rows, a last empty field, and where each row starts', () => {
  expect(split('a,b\r\n\r\n"c"  ,')).toEqual({ rows: [['a', 'b'], [''], ['c', '']], offsets: [0, 5, 7], strays: [] })
})

test('a long text gives the same rows and places as its lines do one by one', () => {
  const text = Array.from({ length: 6000 }, (_, id) => `${id},"a\r\n""${'b'.repeat(id % 17)}",c\r\n`).join('')
  const whole = split(text)
  expect(whole.rows).toHaveLength(6000)
  expect(whole).toEqual(split(text, {}, 7))
})

test('reads back any table that is written with quotes', () => {
  const table = fc.array(fc.array(textOf(['a', ' ', ',', '|', '"', '\n', '\r', '\\', '\ufeff'], 5), { minLength: 1 }))
  fc.assert(
    fc.property(
      table,
      fc.constantFrom(',', '\t', '||'),
      fc.constantFrom('\n', '\r\n', '\r'),
      (rows, delimiter, end) => {
        const field = (value) => (/[",|\r\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value)
        const text = rows.map((row) => row.map(field).join(delimiter) + end).join('')
        expect(split(text, { delimiter }).rows).toEqual(rows)
      },
    ),
    { seed: 4, numRuns: 300 },
  )
})

test('any text splits the same in chunks, and with or without papaparse', () => {
  const text = fc
    .constantFrom(['\n'], ['\r'], ['\r\n'], ['\n', '\r'])
    .chain((ends) => textOf(['a', ' ', '\t', ',', ',', '"', '"', '"a"', '\\', ...ends, ...ends], 24))
  const options = fc.record({ delimiter: fc.constantFrom(',', '\t', ',,', ', '), escape: fc.constantFrom('"', '\\') })
  fc.assert(
    fc.property(text, options, fc.integer({ min: 1, max: 9 }), (text, options, size) => {
      const whole = split(text, options)
      expect(split(text, options, size)).toEqual(whole)
      // Mixed line ends keep the text from papaparse.
      expect(split(`x\nx\rx\n${text}`, options).rows.slice(3)).toEqual(whole.rows)
    }),
    { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 1500) },
  )
})
