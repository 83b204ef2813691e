import * as SheetJS from '@e965/xlsx'
import { ods, xlsx, zip } from '@sheetlift/shared/workbooks'
import { unzipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { excelParser } from './parser'

function read(bytes, options) {
  const warnings = []
  const capture = excelParser(bytes, { ...options, onWarning: ({ code }) => warnings.push(code) })
  const [[name, { data, headers }]] = Object.entries(capture)
  return { name, values: data.map((row) => row[headers[0]].value), warnings }
}
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;')
const written = (cell, bookType) => {
  const book = SheetJS.utils.book_new(SheetJS.utils.aoa_to_sheet([['A'], [cell]]), 'Data')
  return SheetJS.write(book, { type: 'buffer', bookType })
}
const excelXml = (cell, format = '') =>
  Buffer.from(`<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Styles><Style ID="s"><NumberFormat Format="${escaped(format)}"/></Style></Styles>
    <Worksheet><Table><Column StyleID="s"/><Row><Cell><Data Type="String">A</Data></Cell></Row><Row>${cell}</Row></Table></Worksheet></Workbook>`)
const odsRows = (...cells) =>
  ['<table-cell><p>A</p></table-cell>', ...cells].map((cell) => `<table-row>${cell}</table-row>`).join('')

const words = (...numbers) => [...new Uint8Array(Uint16Array.from(numbers).buffer)]
const record = (id, body) => [...words(id, body.length), ...body]
/** The records of an .xls file with one sheet. */
function xls(version, globals, name, cells) {
  const begin = (kind) => record(0x809, words(version, kind, 0, 0))
  const head = (sheetAt) => [
    ...begin(5),
    ...globals,
    ...record(0x85, [...words(sheetAt, 0, 0), ...name]),
    ...record(10, []),
  ]
  return Uint8Array.from([...head(head(0).length), ...begin(0x10), ...cells, ...record(10, [])])
}

describe('a format that supplies leading zeros', () => {
  it.each([
    ['000\\.000\\.000\\-00', 1234567800, '012.345.678-00'],
    ['00"."000"/"00', 1234567, '12.345/67'],
    ['"INV-"00000', 42, 'INV-00042'],
    ['"0"#', 47, '047'],
    ['0#" "##" "##', 61234, '06 12 34'],
    ['\\(000\\)\\ 0000', 123456789, '(12345) 6789'],
    ['[<=99999]00000;00000\\-0000', 5011234, '00501-1234'],
    ['[<=99999]00000;00000\\-0000', 501, '00501'],
    ['"No. "0', 5, '5'],
    ['"$"00.00', 5, '5'],
    ['#,#00', 5, '5'],
    ['00%', 1, '1'],
    ['00E+00', 5, '5'],
  ])('%s shows %d as %s', (z, v, text) => {
    const files = ['xlsx', 'xls', 'xlsb'].map((type) => written({ t: 'n', v, z }, type))
    for (const file of [...files, excelXml(`<Cell><Data Type="Number">${v}</Data></Cell>`, z)]) {
      expect(read(file).values).toEqual([text])
      expect(String(read(file, { raw: true }).values)).toBe(String(v))
    }
  })

  it("applies in .ods, by the column's style or the cell's text", () => {
    const cell = (value, shown, style = '') =>
      `<table-cell ${style} value-type="float" value="${value}"><p>${shown}</p></table-cell>`
    const plain = 'style-name="plain"'
    const rows = odsRows(
      cell(1234, '01.234'),
      cell(91234, '91.234'),
      cell(7, ''),
      cell(47, 'A-047', plain),
      cell(0, '0.00', plain),
    )
    const file = zip({
      'content.xml': `<document><number-style name="N"><number min-integer-digits="5"/></number-style><style name="c" data-style-name="N"/>
        <spreadsheet><table><table-column default-cell-style-name="c"/>${rows}</table></spreadsheet></document>`,
    })
    expect(read(file, { header: 1 }).values).toEqual(['01.234', '91.234', '00007', 'A-047', '0'])
    expect(read(file, { header: 1, raw: true }).values).toEqual([1234, 91234, 7, 47, 0])
  })
})

describe('HYPERLINK', () => {
  it.each([
    ['HYPERLINK("https://example.com/a,b","The ""A"" page")', '', 'The "A" page'],
    ['hyperlink( "https://example.com/" & "a" ; 417 )', '0', '417'],
    ['HYPERLINK("https://example.com/")', '0', 'https://example.com/'],
    ['HYPERLINK("https://example.com/","x")', '5', '5'],
    ['HYPERLINK("https://example.com/",B2)', '0', '0'],
    ['HYPERLINK("a","b")&LEN("c")', '0', '0'],
  ])('%s with the result %j is %s', (formula, stored, text) => {
    const f = escaped(formula)
    for (const file of [
      xlsx([['A'], [`<c><f>${f}</f>${stored && `<v>${stored}</v>`}</c>`]]),
      ods(odsRows(`<table-cell formula="of:=${f}" ${stored && `value-type="float" value="${stored}"`}/>`)),
      excelXml(`<Cell Formula="=${f}">${stored && `<Data Type="Number">${stored}</Data>`}</Cell>`),
    ]) {
      expect(read(file)).toMatchObject({ values: [text], warnings: [] })
    }
  })

  it('is read in the cells that share it', () => {
    const file = xlsx([
      ['A'],
      ['<c><f t="shared" si="0">HYPERLINK("u","x")</f></c>'],
      ['<c><f t="shared" si="0"/></c>'],
    ])
    expect(read(file).values).toEqual(['x', 'x'])
  })

  const call = [0x42, 2, ...words(359)]

  it('is read in .xls, beside other formulas', () => {
    const formula = (row, tokens, result = [0, 0, 0, 0]) =>
      record(6, [...words(row, 0, 0, ...result, 0, 0, 0, tokens.length), ...tokens])
    const link = [0x17, 1, 0, 0x75, 0x17, 2, 1, ...words(0x416, 0x22), ...call]
    const header = record(0x204, [...words(0, 0, 0, 1), 0, 0x41])
    const cells = [...header, ...formula(1, link), ...formula(2, link, [3, 0, 0, 0xffff]), ...formula(3, [0x1e, 0, 0])]
    expect(read(xls(0x600, [], [1, 0, 0x53], cells), { header: 1 }).values).toEqual(['Ж"', 'Ж"', '0'])
  })

  it('is read in .xlsb', () => {
    const parts = unzipSync(written(0.1, 'xlsb'))
    const sheet = Buffer.from(parts['xl/worksheets/sheet1.bin'])
    const end = sheet.indexOf(Buffer.from(Float64Array.of(0.1).buffer)) + 8
    const start = sheet.lastIndexOf(Buffer.from([5, 16]), end)
    const tokens = [0x17, ...words(1, 0x75), 0x17, ...words(1, 0x416), ...call]
    const body = [...words(0, 0, 0, 0, 0, 0, 0, 0, 0, tokens.length, 0), ...tokens, 0, 0, 0, 0]
    parts['xl/worksheets/sheet1.bin'] = Uint8Array.from([
      ...sheet.subarray(0, start),
      9,
      body.length,
      ...body,
      ...sheet.subarray(end),
    ])
    expect(read(zip(parts)).values).toEqual(['Ж'])
  })
})

describe('the text of Excel 95', () => {
  const TEXT = 'Краска белая матовая'
  const bytes = [...TEXT].map((letter) => (letter === ' ' ? 0x20 : letter.charCodeAt(0) - 0x350))
  const font = (set) => record(0x31, [...words(200, 0, 0, 400, 0), 0, 0, set, 0, 1, 0x41])
  const page = (number) => record(0x42, words(number))
  const label = (row, text) => record(0x204, [...words(row, 0, 0, text.length), ...text])
  const file = (globals) => xls(0x500, globals, [bytes.length, ...bytes], [...label(0, [0x41]), ...label(1, bytes)])

  it.each([
    ['the option', [...page(1250), ...font(161)], { encoding: 'windows-1251' }, []],
    ['its code page', [...page(1251), ...font(0)], {}, []],
    ['its fonts', font(204), {}, []],
    ['a later font, over the Western code page', [...page(1252), ...font(0), ...font(204)], {}, []],
    ['the guess', font(0), {}, ['encoding_guessed']],
  ])('follows %s', (_, globals, options, warnings) => {
    expect(read(file(globals), options)).toEqual({ name: TEXT, values: [TEXT], warnings })
  })

  it('stays Western where the file says so', () => {
    expect(read(file([...page(1252), ...font(0)])).name).toBe('Êðàñêà áåëàÿ ìàòîâàÿ')
  })
})
