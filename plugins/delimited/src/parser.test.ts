import { extract } from 'sheetlift'
import { describe, expect, it, vi } from 'vitest'
import { delimiterParser, detectDelimiter } from './parser'

function read(input, options = {}) {
  const warnings = []
  const { headers, data, metadata } = delimiterParser(input, { ...options, onWarning: (w) => warnings.push(w) }).Sheet1
  const rows = data.map((row) => headers.map((header) => row[header].value))
  return { headers, rows, metadata, warnings, codes: warnings.map(({ code }) => code) }
}

const refusal = (code, more = {}) => expect.objectContaining({ code, ...more })

describe('the delimiter', () => {
  it.each([
    ['decimal commas', 'Len;Width\n1,5;2,25\n3,5;4,75', ';'],
    ['decimal commas and no header', '1,5;2,5;3,5\n4,5;5,5;6,5', ';'],
    ['a comma in every line', 'Product;Mass, kg\nFlour;2,5\nSalt;0,75', ';'],
    ['commas in a long preamble', `${'Report, made today\n'.repeat(5)}a;b;c\n1;2;3\n4;5;6`, ';'],
    ['a preamble of pairs', `${'Key;Value\n'.repeat(6)}a;b;c;d;e;f\n1;2;3;4;5;6\n1;2;3;4;5;6`, ';'],
    ['lists in a column', 'id,tags\n1,a;b;c;d\n2,e;f;g;h\n3,i;j;k;l', ','],
    ['pipes in a column', 'id,path\n1,a|b\n2,c|d', ','],
    ['commas inside quotes', '"a,b,c";"d"\n"e,f,g";"h"', ';'],
    ['addresses between tabs', 'Name\tAddress, town, land\nAna\t1 Elm St, Lyon, FR', '\t'],
    ['uneven rows', 'a|b|c\n1|2\n1|2|3|4\n1', '|'],
    ['only a header', 'a;b', ';'],
    ['a title above one row', 'Title\na;b\n1;2', ';'],
    ['one column with a stray semicolon', 'Mail\na@x;b@x\nc@x\nd@x', ','],
    ['a first row longer than the sample', `${'some long name;'.repeat(5000)}\n1;2`, ';'],
  ])('is found despite %s', (_, text, delimiter) => {
    expect(detectDelimiter(text)).toBe(delimiter)
  })

  it('does not split one column of decimal commas', () => {
    expect(read('Price\n1,5\n12\n1.200,75').rows).toEqual([['1,5'], ['12'], ['1.200,75']])
  })

  it('follows a .tsv or .psv name or format, unless the content plainly disagrees', async () => {
    const names = 'Name\nAlder, Ana\nBirch, Bo'
    expect(read(names, { fileName: 'a.TSV' }).rows).toEqual([['Alder, Ana'], ['Birch, Bo']])
    expect((await extract(Buffer.from(names), { format: 'tsv' })).Sheet1.headers).toEqual(['Name'])
    expect(read('a,b,c|d\n1,2,3|4', { fileName: 'a.psv' }).headers).toEqual(['a,b,c', 'd'])
    expect(read('a,b\n1,2', { fileName: 'a.tsv' }).headers).toEqual(['a', 'b'])
  })

  it('can be given, or chosen from a list', () => {
    expect(read('a,b~|~c\n1,2~|~3', { delimiter: '~|~' }).rows).toEqual([['1,2', '3']])
    expect(read('a,b^c\n1,2^3', { guessDelimiters: ['~', '^'] }).rows).toEqual([['1,2', '3']])
  })

  it.each(['sep=:', 'SEP=:', '"sep=:"', 'sep=:,,'])('is named by %s, which is no row', (line) => {
    expect(read(`${line}\r\na:b,c\r\n1:2,3`, { header: 1 })).toMatchObject({ headers: ['a', 'b,c'], codes: [] })
  })

  it('as an option overrides a sep= line', () => {
    expect(read('sep=;\na;b,c\n1;2,3', { delimiter: ',' }).headers).toEqual(['a;b', 'c'])
  })
})

describe('rows', () => {
  it('warns of uneven ones, with the first line', () => {
    const { warnings } = read('Title\na,b,c\n"1\n1",2,3\n1,2\n1,2,3,\n1,2,3,4')
    const message = expect.stringContaining('Row 4 has 2 fields instead of 3')
    expect(warnings).toContainEqual({ code: 'uneven_rows', message, count: 2, sheet: 'Sheet1', line: 5 })
    expect(read(`a,b\n${'1,2\n'.repeat(5000)}1\n`).warnings).toMatchObject([{ line: 5002 }])
    expect(read('a,b,\n1,2\n1,2,\nTotal', { skipFooter: 1 }).codes).toEqual([])
  })

  it('keeps a field with text after its closing quote, and warns', () => {
    expect(read('a,b\n"C, D" Street,1')).toMatchObject({
      rows: [['"C, D" Street', '1']],
      warnings: [{ code: 'stray_quote', line: 2 }],
    })
  })

  it('takes an escape character', () => {
    expect(read('a;b\n"x\\";y";2', { escape: '\\' }).rows).toEqual([['x";y', '2']])
  })

  it('keeps blank ones between the data when asked', () => {
    const text = '\na,b\n\n1,2\n,\n3,4\n\n'
    expect(read(text, { skipEmptyLines: false }).rows).toEqual([
      ['', ''],
      ['1', '2'],
      ['', ''],
      ['3', '4'],
    ])
    for (const skipEmptyLines of [true, 'greedy', undefined])
      expect(read(text, { skipEmptyLines }).rows).toHaveLength(2)
  })

  it('ignores an end-of-file mark', () => {
    expect(read('a,b\r\n1,2\r\n\x1a').rows).toEqual([['1', '2']])
  })

  it('makes no sheet of a blank file', () => {
    for (const text of ['', ' \n,,\n', 'sep=;\n']) expect(delimiterParser(text)).toEqual({})
  })
})

describe('transform', () => {
  it('gets each typed value once, though the file is read twice, and has the last word', () => {
    const transform = vi.fn((value) => (typeof value === 'number' ? String(value * 2) : undefined))
    const bytes = Buffer.from(`n,t\n${'21,xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx\n'.repeat(7000)}1,café`, 'latin1')
    expect(read(bytes, { transform, dynamicTyping: ['n'] }).rows.at(-1)).toEqual(['2', 'café'])
    expect(transform).toHaveBeenCalledTimes(14_002)
    expect(transform).toHaveBeenLastCalledWith('café', { sheet: 'Sheet1', column: 't' })
  })

  it('warns of a result that no cell can hold', () => {
    expect(read('a\nx', { transform: Number })).toMatchObject({ rows: [[null]], codes: ['transform_invalid_value'] })
  })

  it.each([(value) => value.nope(), async () => Promise.reject(new Error('late'))])(
    'fails with its place',
    (transform) => {
      expect(() => read('a\nx', { transform })).toThrow(
        refusal('transform_failed', { message: expect.stringContaining('row 1 of Sheet1, in a') }),
      )
    },
  )
})

describe('headerDetectionOptions', () => {
  const detect = (text, headerDetectionOptions, more = {}) => read(text, { headerDetectionOptions, ...more })

  it('default searches as far as rowsToSearch', () => {
    const text = 'Title\nNote\na,b,c\n1,2,3'
    expect(detect(text, { algorithm: 'default' }).headers).toEqual(['a', 'b', 'c'])
    expect(detect(text, { algorithm: 'aiDetection', rowsToSearch: 3 }).headers).toEqual(['a', 'b', 'c'])
    expect(detect(text, { algorithm: 'default', rowsToSearch: 2 }).headers[0]).toBe('Title')
  })

  it('explicitHeaders names the columns, and skips rows', () => {
    const explicit = { algorithm: 'explicitHeaders', headers: ['x', 'y'] }
    expect(detect('1,2\n3,4,5', explicit)).toMatchObject({
      headers: ['x', 'y', 'Column_3'],
      rows: [
        ['1', '2', ''],
        ['3', '4', '5'],
      ],
    })
    expect(detect('a,b\n1,2', { ...explicit, skip: 1 })).toMatchObject({
      rows: [['1', '2']],
      metadata: { preamble: [['a', 'b']] },
      codes: ['preamble'],
    })
    expect(detect(`${'a,b\n'.repeat(150)}1,2`, { ...explicit, skip: 150 }).rows).toEqual([['1', '2']])
    expect(detect('a,b\n1,2', explicit, { header: 1 }).headers).toEqual(['a', 'b'])
  })

  it('specificRows joins the rows that it names, from 0', () => {
    const text = 'Net,Net\n-,-\n2023,2024\nkg,kg\n1,2'
    expect(detect(text, { algorithm: 'specificRows', rowNumbers: [0, 2], skip: 4 })).toMatchObject({
      headers: ['Net 2023', 'Net 2024'],
      rows: [['1', '2']],
      metadata: {
        preamble: [
          ['-', '-'],
          ['kg', 'kg'],
        ],
      },
    })
    expect(detect(text, { algorithm: 'specificRows', rowNumbers: [2] }).rows).toHaveLength(2)
    expect(detect(text, { algorithm: 'specificRows', rowNumbers: [9] }).codes).toContain('header_not_found')
  })

  it.each([
    ['the words above the figures', 'Who,What\nName,Age\nAna,30\nBo,unknown\nCy,4', ['Name', 'Age']],
    ['a row that rewords the header', 'Customer name,Home city\nName,City\nAna,Lyon', ['Name', 'City']],
    ['the first row otherwise', 'Name,City\nAna,Lyon\nBo,Oslo', ['Name', 'City']],
  ])('dataRowAndSubHeaderDetection takes %s', (_, text, headers) => {
    expect(detect(text, { algorithm: 'dataRowAndSubHeaderDetection' }).headers).toEqual(headers)
  })
})

describe('refusals', () => {
  it('places a quote that never closes', () => {
    expect(() => read('a,b\n1,"x\n2,y')).toThrow(refusal('malformed', { line: 2, column: 3 }))
  })

  it('limits a cell, not a row', () => {
    const row = `${'x'.repeat(400_000)},`.repeat(3)
    expect(read(`a,b,c\n${row}`, { maxCellLength: 400_000 }).rows).toHaveLength(1)
    expect(() => read('a,b\n1,12345\n', { maxCellLength: 4 })).toThrow(/Line 2, column 3.*maxCellLength/)
    expect(() => read(`a,b\n1,"${row}`, { maxCellLength: 1000 })).toThrow(/Line 2.*never closes/)
  })

  it('limits filled columns, and padding', () => {
    expect(read('a,b,,,\n1,2,,,\n', { maxColumns: 2 }).headers).toEqual(['a', 'b'])
    expect(() => read('a,b\n1,2,3\n', { maxColumns: 2 })).toThrow(/Line 2.*maxColumns/)
    expect(() => read('a,b,c\n1\n2\n', { maxAddedCells: 3, header: 1 })).toThrow(/maxAddedCells/)
  })

  it('names a file that is not text', () => {
    expect(() => read(Buffer.from('%PDF-1.7\n'))).toThrow(/PDF/)
  })

  it.each([
    { delimiter: '' },
    { delimiter: '"' },
    { guessDelimiters: [] },
    { escape: 'ab' },
    { skipEmptyLines: 'yes' },
    { transform: 1 },
    { headerDetectionOptions: { algorithm: 'newfangled' } },
    { headerDetectionOptions: { algorithm: 'explicitHeaders', headers: [] } },
    { headerDetectionOptions: { algorithm: 'specificRows', rowNumbers: [-1] } },
  ])('names the wrong option in %j', (options) => {
    expect(() => read('a', options)).toThrow(`The option ${Object.keys(options)[0]} must be`)
  })
})

it('finds a header under a title and a blank line, though most rows fill one of its two columns', () => {
  expect(read('Guests\n\nName,Diet\nAnn\nBo\nCy,vegan\nDi').headers).toEqual(['Name', 'Diet'])
})

it('finds the header of a narrow table below labels and values and a blank row', () => {
  const { Sheet1 } = delimiterParser('Account,123\nFrom,May\n\nDate,Text,Amount\n2024-05-01,Tea,3\n')
  expect(Sheet1.headers).toEqual(['Date', 'Text', 'Amount'])
  expect(Sheet1.metadata.preamble).toHaveLength(2)
  expect(delimiterParser('a,b\n1,2\nx,y,z\n1,2,3\n').Sheet1.headers).toEqual(['a', 'b', 'Column_3'])
})

it('takes two names above rows of figures for the header, but not a note above a header of months', () => {
  expect(read('a,b,,\n1,2,3,4\n5,6,7,8').headers).toEqual(['a', 'b', 'Column_3', 'Column_4'])
  expect(read('Report,Sales\nShop,2024-01,2024-02,2024-03\nNorth,6,7,8').headers[0]).toBe('Shop')
})
