import * as SheetJS from '@e965/xlsx'
import { fixturesIn, plainSheets } from '@sheetlift/shared/fixtures'
import { ods, relationships, xlsx, xlsxParts, zip } from '@sheetlift/shared/workbooks'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { excelParser } from './parser'

const SHEET = 'xl/worksheets/sheet1.xml'
const fixture = (name) => fixturesIn('spreadsheet').find(({ title }) => title.includes(name)).bytes

function read(bytes, options) {
  const warnings = []
  const capture = excelParser(bytes, { ...options, onWarning: ({ code }) => warnings.push(code) })
  return { ...Object.values(plainSheets(capture))[0], warnings, capture }
}

const styled = (stored, format, options, date1904 = false) =>
  read(xlsx([['A'], [`<c s="1"><v>${stored}</v></c>`]], { formats: [format], date1904 }), options).rows[0][0]

function expectRefused(bytes, code, message, options) {
  expect(() => excelParser(bytes, options)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  )
}

/** Rows from lines of cells between commas. */
const grid = (...lines) => lines.map((line) => line.split(','))

describe('values', () => {
  it.each([
    ['45356', 14, '2024-03-05'],
    ['45356.5', 14, '2024-03-05T12:00:00'],
    ['45356.99999999999', 22, '2024-03-06'],
    ['45356', 31, '2024-03-05'],
    ['45356', '[$-409]mmmm', '2024-03-05'],
    ['1', 14, '1900-01-01'],
    ['60', 14, '1900-02-29'],
    ['61', 14, '1900-03-01'],
    ['-2', 14, '1899-12-28'],
    ['99999999', 14, '99999999'],
    ['0.5', 'h:mm AM/PM', '12:00:00'],
    ['0.50000579', 'mm:ss.000', '12:00:00.500'],
    ['45356.5', 'h:mm', '2024-03-05T12:00:00'],
    ['1.5', '[h]:mm', '36:00:00'],
    ['-0.25', 46, '-06:00:00'],
    ['3', '0 "days"', '3'],
    ['3', '0.00 USD', '3'],
    ['3', '[Red]General', '3'],
    ['0.256', 10, '0.256'],
    ['501', '00000;@', '00501'],
    ['-5.5', '000', '-005.5'],
    ['5011234', '00000\\-0000', '00501-1234'],
    ['0.30000000000000004', 0, '0.3'],
    ['1.50', 0, '1.5'],
    ['12345678901234567890', 0, '12345678901234567890'],
    ['n/a', 14, 'n/a'],
  ])('reads %s in the format %s as %s', (stored, format, text) => {
    expect(styled(stored, format)).toBe(text)
  })

  it('shifts dates, but not times, in the 1904 system', () => {
    expect([14, 21].map((format) => styled('0.25', format, {}, true))).toEqual(['1904-01-01T06:00:00', '06:00:00'])
    expect(styled('43894', 'dd.mm.yyyy', { formatted: true }, true)).toBe('05.03.2024')
  })

  it.each([
    [{ formatted: true }, ['1,234.50', '3/5/24', 'TRUE']],
    [{ raw: false }, ['1,234.50', '3/5/24', 'TRUE']],
    [{ raw: true }, [1234.5, '2024-03-05', true]],
    [{ rawNumbers: true }, [1234.5, '2024-03-05', 'TRUE']],
    [{ rawNumbers: true, formatted: true }, [1234.5, '3/5/24', 'TRUE']],
    [{ dateNF: 'dd.mm.yyyy' }, ['1234.5', '05.03.2024', 'TRUE']],
  ])('follows %o', (options, row) => {
    const cells = ['<c s="1"><v>1234.5</v></c>', '<c s="2"><v>45356</v></c>', '<c t="b"><v>1</v></c>']
    expect(read(xlsx([['A', 'B', 'C'], cells], { formats: [4, 14] }), options).rows).toEqual([row])
  })

  it('loses no digit to rawNumbers, no time to dateNF and no value to a format that hides it', () => {
    expect(styled('12345678901234567891', 0, { rawNumbers: true })).toBe('12345678901234567891')
    expect(styled('45356.5', 22, { dateNF: 'dd.mm.yyyy' })).toBe('2024-03-05T12:00:00')
    expect(styled('7', ';;;', { formatted: true })).toBe('7')
  })

  it('reads ISO dates, escaped characters and rich inline text', () => {
    const rich = '<c t="inlineStr"><is><r><t>a</t></r><r><t> </t></r><rPh><t>guide</t></rPh></is></c>'
    const cells = ['<c t="d"><v>2024-03-05T14:30:15.000Z</v></c>', 'a_x000D_b_x005F_x0041_', rich]
    expect(read(xlsx([['A', 'B', 'C'], cells])).rows).toEqual([['2024-03-05T14:30:15', 'a\rb_x0041_', 'a ']])
  })

  it.each(['xlsx', 'xlsb', 'biff8', 'ods'])('reads back any table that SheetJS writes as %s', (bookType) => {
    const text = fc.stringMatching(/^[a-zé扉<&"][a-z0-9 é扉<&"]{0,8}[a-z]$/)
    const cell = fc.oneof(
      text,
      fc.integer(),
      fc.integer().map((cents) => cents / 100),
    )
    fc.assert(
      fc.property(fc.array(fc.tuple(cell, cell), { minLength: 1 }), (rows) => {
        const book = SheetJS.utils.book_new(SheetJS.utils.aoa_to_sheet([['A', 'B'], ...rows]), 'Data')
        const bytes = SheetJS.write(book, { type: 'buffer', bookType, bookSST: true, compression: true })
        expect(read(bytes).rows).toEqual(rows.map((row) => row.map(String)))
      }),
      { seed: 4, numRuns: 10 },
    )
  })
})

describe('.xls', () => {
  const write = (bookType, ...row) => {
    const book = SheetJS.utils.book_new(SheetJS.utils.aoa_to_sheet([['A', 'B'], row]), 'Data')
    return SheetJS.write(book, { type: 'buffer', bookType })
  }

  it.each(['biff2', 'biff3', 'biff4', 'biff5'])('reads the older format %s', (bookType) => {
    expect(read(write(bookType, 'text', 1.5)).rows).toEqual([['text', '1.5']])
  })

  it('warns of a comment', () => {
    expect(read(write('biff8', { t: 's', v: 'a', c: [{ a: 'Ann', t: 'note' }] })).warnings).toEqual([
      'comment_left_out',
    ])
  })

  it('is not held up by damage outside the values', () => {
    const file = SheetJS.CFB.read(write('biff8', 'a', 'b'), { type: 'buffer' })
    const summary = Buffer.alloc(64)
    summary.writeUInt16LE(0xfffe)
    summary.writeUInt32LE(1, 24)
    summary.writeUInt32LE(48, 44)
    summary.writeUInt32LE(2 ** 31 - 1, 52)
    SheetJS.CFB.utils.cfb_add(file, '/\x05SummaryInformation', summary)
    expect(read(SheetJS.CFB.write(file, { type: 'buffer' })).rows).toEqual([['a', 'b']])
  })

  it('refuses records that are locked or end early', () => {
    const records = write('biff4', 'a', 'b')
    expectRefused(records.subarray(0, -4), 'truncated', /cut short/)
    const password = Buffer.from([0x2f, 0, 0, 0])
    expectRefused(Buffer.concat([records.subarray(0, -4), password, records.subarray(-4)]), 'encrypted', /password/)
  })
})

describe('rows and headers', () => {
  const report = xlsx(grid('Report', '', 'Team,Name', 'Red,Ann', ',Bo', '', ',Cy', 'Blue,Di'))

  it.each([
    [{}, 'Team,Name', ['Red,Ann', ',Bo', ',Cy', 'Blue,Di']],
    [{ skipEmptyLines: false }, 'Team,Name', ['Red,Ann', ',Bo', ',', ',Cy', 'Blue,Di']],
    [{ cascadeRowValues: true }, 'Team,Name', ['Red,Ann', 'Red,Bo', ',Cy', 'Blue,Di']],
    [{ header: 4, skipFooter: 2 }, 'Red,Ann', [',Bo']],
    [{ headerDetectionOptions: { algorithm: 'specificRows', rowNumbers: [3] } }, 'Red,Ann', [',Bo', ',Cy', 'Blue,Di']],
    [
      { headerDetectionOptions: { algorithm: 'explicitHeaders', headers: ['x', 'y'], skip: 5 } },
      'x,y',
      [',Cy', 'Blue,Di'],
    ],
  ])('follows %j', (options, headers, rows) => {
    expect(read(report, options)).toMatchObject({ headers: headers.split(','), rows: grid(...rows) })
  })

  it('cascades header values within their group', () => {
    const bytes = xlsx(grid('Sales,,Costs,', 'Q1,Q2,,Q2', '1,2,3,4'))
    const { headers } = read(bytes, { header: { from: 1, to: 2 }, cascadeHeaderValues: true })
    expect(headers).toEqual(['Sales Q1', 'Sales Q2', 'Costs', 'Costs Q2'])
  })

  it.each([
    [undefined, ['a,a,c', 'd,e,f', 'g,e,hidden'], []],
    ['applyToAll', ['a,a,c', 'd,e,f', 'g,e,hidden'], []],
    ['applyToTopLeft', ['a,,c', 'd,e,f', 'g,,'], ['merged_value_left_out']],
    ['coalesce', ['a,,c', 'd,e,f', 'g,,'], ['merged_value_left_out']],
    ['concatenate', ['a,,c', 'd,e,f+hidden', 'g,,'], []],
  ])('treats merged cells by %s', (treatment, rows, warnings) => {
    const bytes = xlsx(grid('A,B,C', 'a,,c', 'd,e,f', 'g,,hidden'), { merges: ['C3:C4', 'A2:B2', 'B3:B4'] })
    const how = treatment && { treatment, separator: '+' }
    const mergedCellOptions = { acrossColumns: how, acrossRows: how }
    expect(read(bytes, { mergedCellOptions })).toMatchObject({ rows: grid(...rows), warnings })
  })

  it('ends a merged range where the cells end, and fills the rows that the file leaves out', () => {
    const bytes = xlsx(grid('A,B,C', '1,x', '', '3'), { merges: ['B2:XFD1048576'] })
    expect(read(bytes).rows).toEqual(grid('1,x,x', ',x,x', '3,x,x'))
    const mergedCellOptions = { acrossRanges: { treatment: 'applyToTopLeft' } }
    expect(read(bytes, { mergedCellOptions }).rows).toEqual(grid('1,x,', '3,,'))
  })

  it('concatenates a range whose top row is blank', () => {
    const bytes = xlsx(grid('A', '', 'x', 'y'), { merges: ['A2:A4'] })
    expect(read(bytes, { mergedCellOptions: { acrossRows: { treatment: 'concatenate' } } }).rows).toEqual([['x,y']])
  })
})

describe('the package', () => {
  const parts = xlsxParts([['A'], ['é']])

  it.each([
    ['stored parts', zip(parts, 0)],
    ['no relationships', zip({ ...parts, '_rels/.rels': undefined, 'xl/_rels/workbook.xml.rels': undefined })],
    ['backslashes and capitals', zip({ ...parts, [SHEET]: undefined, 'xl\\Worksheets\\Sheet1.xml': parts[SHEET] })],
    ['a part in UTF-16', zip({ ...parts, [SHEET]: new Uint8Array(Buffer.from(`\ufeff${parts[SHEET]}`, 'utf16le')) })],
    ['prefixes', zip({ ...parts, [SHEET]: parts[SHEET].replace(/<\/?/g, '$&x:') })],
    ['bytes after the zip', Buffer.concat([zip(parts), Buffer.from('\r\n')])],
    ['zip64 records', asZip64(Buffer.from(zip(parts)))],
  ])('may have %s', (_, bytes) => {
    expect(read(bytes)).toMatchObject({ headers: ['A'], rows: [['é']], warnings: [] })
  })

  function asZip64(bytes) {
    const endAt = bytes.length - 22
    const records = Buffer.alloc(76)
    records.write('PK\x06\x06')
    bytes.copy(records, 40, endAt + 12, endAt + 16)
    bytes.copy(records, 48, endAt + 16, endAt + 20)
    records.write('PK\x06\x07', 56)
    records.writeUInt32LE(endAt, 64)
    return Buffer.concat([bytes.subarray(0, endAt), records, bytes.subarray(endAt).fill(255, 8, 20)])
  }

  it.each(['html-saved', 'spreadsheetml-saved', 'tab-text'])('may be text: %s', (name) => {
    const { bytes, want } = fixturesIn('spreadsheet').find(({ title }) => title.includes(name))
    expect(plainSheets(excelParser(bytes))).toEqual(want.sheets)
  })
})

const odsRow = (cells, attributes = '') => `<table:table-row ${attributes}>${cells}</table:table-row>`
const odsCell = (attributes, content = '') => `<table:table-cell ${attributes}>${content}</table:table-cell>`
const p = (text) => `<text:p>${text}</text:p>`

describe('OpenDocument', () => {
  const typed = (type, name, value) => `office:value-type="${type}" office:${name}="${value}"`

  it.each([
    [typed('percentage', 'value', '0.256'), p('26%'), '0.256', '26%'],
    [typed('float', 'value', '501'), p('00501'), '00501', '00501'],
    [typed('date', 'date-value', '2024-03-05T00:00:00'), p('5 Mar'), '2024-03-05', '5 Mar'],
    [typed('time', 'time-value', 'PT36H00M00.5S'), p('36:00'), '36:00:00.500', '36:00'],
    [typed('boolean', 'boolean-value', 'false'), p('FALSCH'), 'FALSE', 'FALSE'],
    [`${typed('float', 'value', '0')} calcext:value-type="error"`, p('#REF!'), '#REF!', '#REF!'],
    ['', p('a<text:s text:c="2"/><text:span>b</text:span><text:tab/>') + p('c'), 'a  b\t\nc', 'a  b\t\nc'],
    ['', `<office:annotation>${p('note')}</office:annotation>\n${p('a')}`, 'a', 'a'],
  ])('reads a cell with %s %s', (attributes, content, stored, shown) => {
    const bytes = ods(odsRow(odsCell(attributes, content)))
    const values = [false, true].map((formatted) => read(bytes, { header: false, formatted }).rows[0][0])
    expect(values).toEqual([stored, shown])
  })

  it('reads a plain number under a date or time style as a date or time', () => {
    const cells = [
      [45356, 'yyyy-mm-dd'],
      [0.5, 'hh:mm'],
      [1.5, '[h]:mm'],
    ].map(([v, z]) => ({ t: 'n', v, z }))
    const bytes = SheetJS.write(SheetJS.utils.book_new(SheetJS.utils.aoa_to_sheet([cells])), {
      type: 'buffer',
      bookType: 'ods',
    })
    expect(read(bytes, { header: false }).rows).toEqual([['2024-03-05', '12:00:00', '36:00:00']])
  })

  it('fills the cells that a span covers', () => {
    const spanning = odsCell('table:number-rows-spanned="2"', p('a'))
    const bytes = ods(
      odsRow(spanning + odsCell('', p('b'))) + odsRow(`<table:covered-table-cell/>${odsCell('', p('c'))}`),
    )
    expect(read(bytes, { header: false }).rows).toEqual(grid('a,b', 'a,c'))
  })
})

describe('warnings', () => {
  it('says that headerDetectionOptions does not apply to HTML', () => {
    const options = { headerDetectionOptions: { algorithm: 'explicitHeaders', headers: ['x'] } }
    expect(read('<table><tr><th>A<tr><td>1</table>', options).warnings).toEqual(['option_ignored'])
  })

  const comments = { 'xl/worksheets/_rels/sheet1.xml.rels': relationships(['comments', '../comments1.xml']) }
  it.each([
    ['formula_without_result', xlsx([['A'], ['<c><f>1+1</f><v/></c>']])],
    ['formula_without_result', ods(odsRow(odsCell('table:formula="of:=1"')))],
    ['comment_left_out', zip({ ...xlsxParts([['A']]), ...comments })],
    ['repeated_cell', xlsx([['A'], [1, '<c r="A2"><v>2</v></c>']])],
    ['rows_out_of_order', xlsx([['A'], [1], '<row r="1"><c><v>2</v></c></row>'])],
    ['unknown_number_format', xlsx([['A'], ['<c s="1"><v>2</v></c>']], { formats: ['0 "open'] })],
  ])('gives %s', (code, bytes) => {
    expect(read(bytes, { formatted: true }).warnings).toEqual([code])
  })
})

describe('errors', () => {
  const parts = xlsxParts([['A'], ['value']])
  const edited = (bytes, from, to) => Buffer.from(Buffer.from(bytes).toString('latin1').replace(from, to), 'latin1')
  const word = zip({ '_rels/.rels': relationships(['officeDocument', 'word/document.xml']), 'word/document.xml': '' })
  const xls = fixture('binary-workbook')
  const looping = Buffer.from(xls)
  looping.writeInt32LE(1, 512 * (xls.readInt32LE(76) + 1) + 4)

  it.each([
    ['unknown_format', /Word document/, word],
    ['unknown_format', /zip archive, not a workbook/, zip({ 'a.csv': 'a' })],
    ['unknown_format', /OpenDocument text/, zip({ 'content.xml': '<office:text/>' })],
    ['unknown_format', /PDF/, Buffer.from('%PDF-1.7')],
    ['invalid_input', /as bytes/, 'PK\x03\x04'],
    ['empty_file', /empty/, Buffer.alloc(0)],
    ['encrypted', /password/, fixture('locked-workbook')],
    ['encrypted', /password/, zip({ 'content.xml': '?', 'META-INF/manifest.xml': '<m><m:encryption-data/></m>' })],
    ['truncated', /cut short/, zip(parts).subarray(0, 900)],
    ['truncated', /cut short/, xls.subarray(0, xls.length - 1024)],
    ['truncated', /sheet1\.xml/, zip({ ...parts, [SHEET]: parts[SHEET].slice(0, -30) })],
    ['malformed', /checksum/, edited(zip(parts, 0), 'value', 'valve')],
    ['malformed', /sheet "Data" is missing/, zip({ ...parts, [SHEET]: undefined })],
    ['malformed', /row 1 of "Data".*shared string/, xlsx([['<c t="s"><v>3</v></c>']])],
    ['malformed', /loops/, looping],
  ])('refuses with %s, %s', (code, message, bytes) => expectRefused(bytes, code, message))

  it('stops at a part that outgrows its stated size', () => {
    const bytes = Buffer.from(zip(parts))
    bytes.writeUInt32LE(10, bytes.lastIndexOf('PK\x01\x02') + 24)
    expectRefused(bytes, 'malformed', /more than its stated size/)
  })

  const billion = (what) => `table:number-${what}-repeated="1000000000"`
  const copies = Array(200).fill(['<c t="s"><v>0</v></c>'])
  it.each([
    ['maxUnzippedSize', xlsx([['x'.repeat(5000)]]), { maxUnzippedSize: 5000 }],
    ['maxFileSize', xls, { maxFileSize: 1000 }],
    ['maxColumns', xlsx([['<c r="ZZZZZZ1"><v>1</v></c>']])],
    ['maxCellLength', ods(odsRow(odsCell('', p('<text:s text:c="1000000000"/>'))))],
    ['maxAddedCells', ods(odsRow(odsCell(billion('columns'), p('x'))))],
    ['maxAddedCells', ods(odsRow(odsCell('', p('x')), billion('rows')))],
    ['maxAddedCells', xlsx([['x'], '<row r="999999999"><c><v>1</v></c></row>'], { merges: ['A1:A999999999'] })],
    ['maxAddedCells', xlsx(copies, { strings: `<si><t>${'x'.repeat(500_000)}</t></si>` })],
    ['maxSheets', fixture('several-sheets'), { maxSheets: 1 }],
  ])('names the limit %s', (option, bytes, options) => {
    expectRefused(bytes, 'limit_exceeded', new RegExp(option), options)
  })

  it.each([{ raw: 1 }, { mergedCellOptions: { acrossRows: { treatment: 'x' } } }, { dateNF: 'dd "open' }])(
    'refuses the option %j',
    (options) => expectRefused(fixture('dates-1904'), 'invalid_option', new RegExp(Object.keys(options)[0]), options),
  )
})
