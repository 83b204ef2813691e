import fc from 'fast-check'
import { inspect } from 'sheetlift'
import { describe, expect, it } from 'vitest'
import { delimiterParser, RowSplitter } from './parser'

function read(text, options = {}) {
  const codes = []
  const sheets = delimiterParser(text, { ...options, onWarning: ({ code }) => codes.push(code) })
  const { headers, data } = sheets.Sheet1
  return {
    lines: [headers, ...data.map((row) => headers.map((name) => row[name].value))].map((row) => row.join('¦')),
    codes,
  }
}

it.each([
  ['space_padding', 'id, name, size\n1, Bolt,  8\n2, , 10\n', ['id¦name¦size', '1¦Bolt¦8', '2¦¦10']],
  ['space_padding', '"id", "name"\n"1", " Bolt,zinc\nM8"\n', ['id¦name', '1¦ Bolt,zinc\nM8']],
  ['space_padding', '"id"; "name"\n"1"; "a, b, c"\n"2"; "d, e, f"', ['id¦name', '1¦a, b, c', '2¦d, e, f']],
  ['space_padding', 'id, name, size\n1,"Bolt, zinc", 8\n2, Nut, 9', ['id¦name¦size', '1¦Bolt, zinc¦8', '2¦Nut¦9']],
  ['space_before_quote', 'id,name\n1, "Bolt, ""A""" \n2, Nut\n', ['id¦name', '1¦Bolt, "A"', '2¦ Nut']],
  ['code_fence', '\n```csv\r\nid,name\r\n1,Bolt\r\n```\r\n\r\n', ['id¦name', '1¦Bolt']],
  ['code_fence', '~~~\nid;name\n1;Bolt\n~~~', ['id¦name', '1¦Bolt']],
])('warns once of %s in %j', async (code, text, lines) => {
  expect(read(text)).toEqual({ lines, codes: [code] })
  const { sheets } = await inspect(Buffer.from(text), { fileName: 'a.csv' })
  expect(sheets[0].choices.map(({ rule }) => rule)).toContain(code.replaceAll('_', '-'))
  expect(read(text, { tidy: false }).lines).not.toEqual(lines)
})

it('takes no tab that stands before a comma for the delimiter', () => {
  const text = `${'Note\n'.repeat(6)}\nTime,Shop,Sum,Order,Note\n${'1 Jul\t,Mill,7.35,9001\t,gift,\n'.repeat(4)}`
  const { lines, codes } = read(text)
  expect(lines.slice(0, 2)).toEqual(['Time¦Shop¦Sum¦Order¦Note', '1 Jul\t¦Mill¦7.35¦9001\t¦gift'])
  expect(codes).toContain('tab_padding')
  expect(read(text, { tidy: false }).lines[1]).toBe('1 Jul¦,Mill,7.35,9001¦,gift,')
})

it.each([
  ['spaces in the records alone', 'id,name\n1, Bolt\n2, Nut'],
  ['spaces under a quoted header', '"id","name"\n1, Bolt\n2, Nut'],
  ['a quote that closes amid text', 'id,name\n1, "C" Street\n2,Nut'],
  ['a quote that closes on a later line', 'id,name\n1, "Bolt\n2,Pipe 3"\n3, "Nut'],
  ['a fence that never closes', '```\nid,name\n1,Bolt'],
  ['tabs, some before a comma', 'id\tname\n1\t,5\n2\tNut'],
  ['one column with lists', 'Mail\na@x;b@x\nc@x;d@x\ne@x\nf@x\ng@x\nh@x'],
])('changes nothing for %s', (_, text) => {
  expect(read(text).lines).toEqual(read(text, { tidy: false }).lines)
})

describe.each([';', '\t', '|', ','])('the delimiter %j', (delimiter) => {
  const prose = (count) => 'Figures are rounded, may change, and bind nobody\n'.repeat(count)
  const table = (width, rows) =>
    [['Item', 'Net', 'Tax', 'Fee', 'Sum'], ...Array.from({ length: rows }, (_, row) => [`Bolt ${row}`, 1, 2, 3, 4])]
      .map((row) => `${row.slice(0, width).join(delimiter)}\n`)
      .join('')

  it.each([
    ['under a long preamble', `${prose(400)}\n${table(3, 4)}`],
    ['above many notes', `${table(2, 3)}\n${prose(20)}`],
    ['in stacked tables', `${prose(9)}\n${table(2, 2)}\n${prose(3)}\n${table(5, 2)}\n${table(3, 1)}\n${prose(9)}`],
  ])('is found %s', (_, text) => {
    const sheets = delimiterParser(text, { tidy: true, header: false, onWarning() {} })
    expect(JSON.stringify(sheets)).toContain('"Bolt 0"')
  })
})

it('skips the same spaces wherever the chunks end', () => {
  const split = (chunks, skipSpaces) => {
    const rows = []
    const splitter = new RowSplitter({ delimiter: ',', skipSpaces, onRow: (row) => rows.push(row) })
    for (const chunk of chunks) splitter.write(chunk)
    splitter.end()
    return rows
  }
  const texts = fc
    .array(fc.constantFrom('a', ', ', ', "', ',b', 'c"', 'd""', ' ', '\ne', '\r\nf'))
    .map((parts) => parts.join(''))
  const property = fc.property(texts, fc.constantFrom('all', 'beforeQuote'), (text, skipSpaces) => {
    expect(split([...text], skipSpaces)).toEqual(split([text], skipSpaces))
  })
  fc.assert(property, { seed: 13, numRuns: 1000 })
})

it('pads many short rows of an ordinary sheet, and refuses those of a very wide one', () => {
  const text = (width, rows) => `${Array.from({ length: width }, (_, index) => `h${index}`)}\n${'1,n,1\n'.repeat(rows)}`
  expect(read(text(200, 5200), { header: 1 }).lines).toHaveLength(5201)
  expect(() => read(text(2000, 5200), { header: 1 })).toThrow(/maxAddedCells/)
  expect(() => read(text(200, 60_000), { header: 1 })).toThrow(/maxAddedCells/)
})
