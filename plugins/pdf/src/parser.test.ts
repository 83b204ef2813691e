import { deflateSync } from 'node:zlib'
import { plainSheets } from '@sheetlift/shared/fixtures'
import { pdfOf, tablePage } from '@sheetlift/shared/pdf'
import { extract, inspect } from 'sheetlift'
import { convertTable } from 'sheetlift/convert'
import { describe, expect, test } from 'vitest'
import { pdfParser } from './parser'

const HEADERS = ['Port', 'Code', 'Berths']
const ROWS = [
  ['Bergen', '007', '12'],
  ['Tromsø', '012', '4'],
  ['Oslo', '003', '9'],
]
const PORTS = tablePage([HEADERS, ...ROWS])
const SCAN = { images: [[0, 0, 612, 792]] }

async function read(bytes, options = {}) {
  const warnings = []
  const capture = await pdfParser(bytes, { ...options, onWarning: (warning) => warnings.push(warning) })
  return { sheets: Object.values(plainSheets(capture)), warnings }
}

const filtered = (filter, content) =>
  Buffer.from(pdfOf([{ content }]).toString('latin1').replace('<< /Length', `<< /Filter /${filter} /Length`), 'latin1')

const refusal = (code, message) => ({ code, message: expect.stringMatching(message) })

test('reads a table, and leaves the bytes that it was given', async () => {
  const bytes = new Uint8Array(pdfOf([PORTS]))
  expect(await read(bytes)).toEqual({ sheets: [{ headers: HEADERS, rows: ROWS }], warnings: [] })
  expect(bytes).toEqual(new Uint8Array(pdfOf([PORTS])))
})

test('a logo beside a small table is no scan', async () => {
  expect((await read(pdfOf([{ ...PORTS, images: [[400, 300, 60, 60]] }]))).warnings).toEqual([])
})

test('takes the options of a grid', async () => {
  const { sheets } = await read(pdfOf([PORTS]), { header: false, skipFooter: 1 })
  expect(sheets[0].rows).toEqual([HEADERS, ...ROWS.slice(0, -1)])
})

test('handleColspan and handleRowspan leave the rest of a span blank', async () => {
  const { texts, lines } = tablePage([HEADERS, ['Bergen', '007', '12'], ['', '008', '5'], ['Oslo', 'closed', '']])
  const shortened = lines.map(([x1, y1, x2, y2]) => {
    if (y1 === 92 && y2 === 92) return [150, y1, x2, y2]
    return x1 === 250 ? [x1, y1, x2, 108] : [x1, y1, x2, y2]
  })
  const corners = async (options) => {
    const [{ rows }] = (await read(pdfOf([{ texts, lines: shortened }]), options)).sheets
    return [rows[1][0], rows[2][2]]
  }
  expect(await corners({})).toEqual(['Bergen', 'closed'])
  expect(await corners({ handleRowspan: false })).toEqual(['', 'closed'])
  expect(await corners({ handleColspan: false })).toEqual(['Bergen', ''])
})

describe('pages', () => {
  const titles = ['One', 'Two', 'Three', 'Four']
  const file = pdfOf(
    titles.map((title, index) => tablePage([[title, `${title}s`, `${title}d`], ...ROWS], { left: 20 + 37 * index })),
  )

  test.each([
    [2, ['Two']],
    [
      [4, 1, 4],
      ['One', 'Four'],
    ],
    ['1, 3-', ['One', 'Three', 'Four']],
    ['2-3,3-99', ['Two', 'Three', 'Four']],
  ])('%j picks %j', async (pages, wanted) => {
    expect((await read(file, { pages })).sheets.map(({ headers }) => headers[0])).toEqual(wanted)
  })

  test.each([[0], [1.5], [''], ['3-2'], ['last'], [[]], [5]])('%j is refused', async (pages) => {
    await expect(pdfParser(file, { pages })).rejects.toMatchObject({ code: 'invalid_option', option: 'pages' })
  })

  test('maxPages counts the pages that are read', async () => {
    await expect(pdfParser(file, { maxPages: 3 })).rejects.toMatchObject({ code: 'limit_exceeded', option: 'maxPages' })
    expect((await read(file, { maxPages: 3, pages: '2-' })).sheets).toHaveLength(3)
  })
})

describe('password', () => {
  const file = pdfOf([PORTS], { password: 'harbour' })

  test('opens the file, and is not in the inspection', async () => {
    const inspection = await inspect(file, { password: 'harbour' })
    expect(inspection).toMatchObject({ format: 'pdf', sheets: [{ headers: HEADERS, place: 'page 1' }] })
    expect(JSON.stringify(inspection)).not.toContain('harbour')
  })

  test.each([undefined, 'harbour'])("a file with only an owner's password opens with %s", async (password) => {
    expect((await read(pdfOf([PORTS], { password: '' }), { password })).sheets).toHaveLength(1)
  })

  test.each([
    [undefined, 'encrypted', 'The PDF needs a password. Give it with the password option.'],
    ['quay', 'encrypted', 'The password does not open the PDF. Correct the password option.'],
    [4711, 'invalid_option', 'The option password must be a string.'],
  ])('%s is refused, and not repeated', async (password, code, message) => {
    await expect(extract(file, { password })).rejects.toMatchObject({ code, message })
  })
})

describe('what cannot be read', () => {
  const cidFont = (encoding, ordering) =>
    `<< /Type /Font /Subtype /Type0 /BaseFont /Quay /Encoding /${encoding} /DescendantFonts [<< /Type /Font
    /Subtype /CIDFontType0 /BaseFont /Quay /CIDSystemInfo << /Registry (Adobe) /Ordering (${ordering}) /Supplement 0 >>
    /FontDescriptor << /FontName /Quay /Flags 4 >> >>] >>`
  const texts = [['\0A\0B\0C', 50, 400]]
  const letters = Array.from({ length: 60 }, (_, x) => `${9 * x} 9 m ${9 * x + 3} 19 l ${9 * x + 6} 9 l f`)

  test.each([
    ['a scan', SCAN, 'scanned_page', 'no_sheets'],
    ['a stamped scan', { ...SCAN, texts: [['Scanned on 3 May', 50, 780]] }, 'scanned_page', 'no_sheets'],
    ['drawn letters', { content: letters.join('\n') }, 'scanned_page', 'no_sheets'],
    [
      'a missing character map',
      { texts, font: cidFont('UniJIS-UCS2-H', 'Japan1') },
      'undecodable_text',
      'invalid_encoding',
    ],
    [
      'a font with no ToUnicode',
      { texts, font: cidFont('Identity-H', 'Identity') },
      'undecodable_text',
      'invalid_encoding',
    ],
    ['broken content', { content: '/Gone Do' }, 'damaged_page', 'malformed'],
  ])('%s is a warning beside a table, and alone an error', async (_, page, warning, error) => {
    const { sheets, warnings } = await read(pdfOf([page, page, PORTS, page]))
    expect(sheets).toEqual([{ headers: HEADERS, rows: ROWS }])
    expect(warnings).toMatchObject([refusal(warning, /pages 1-2, 4/)])
    await expect(pdfParser(pdfOf([page]))).rejects.toMatchObject(refusal(error, /page 1\b/))
  })

  test.each([0, 1, 2])('compressed content that lacks part %i of 3 is damaged', async (part) => {
    const whole = deflateSync(letters.join('\n')).toString('latin1')
    const third = Math.ceil(whole.length / 3)
    const file = filtered('FlateDecode', whole.slice(0, part * third) + whole.slice((part + 1) * third))
    await expect(pdfParser(file)).rejects.toMatchObject(refusal('malformed', /damaged on page 1/))
  })

  test.each([
    ['bytes after it', (whole) => `${whole}\r\n\0\0`],
    ['no checksum', (whole) => whole.slice(0, -4)],
  ])('compressed content with %s is sound', async (_, change) => {
    const content = deflateSync('BT /F1 9 Tf 50 700 Td (Quay) Tj ET').toString('latin1')
    expect(await read(filtered('FlateDecode', change(content)))).toEqual({ sheets: [], warnings: [] })
  })

  test('a file that is cut off never passes in silence', async () => {
    const file = pdfOf([PORTS, PORTS])
    for (const length of [9, 300, file.length >> 1, file.length - 200, file.length - 20]) {
      const { warnings } = await read(file.subarray(0, length)).catch((error) => ({ warnings: [error] }))
      expect(warnings[0].code).toMatch(/^(truncated|incomplete_file)$/)
    }
  })

  test.each([
    ['empty_file', /empty/, Buffer.alloc(0)],
    ['unknown_format', /not a PDF/, Buffer.from('Port,Code')],
    ['invalid_input', /as bytes/, '%PDF-1.4'],
    ['malformed', /damaged/, Buffer.from('%PDF-1.4\nlost\n%%EOF')],
  ])('%s', async (code, message, input) => {
    await expect(pdfParser(input)).rejects.toMatchObject(refusal(code, message))
  })
})

describe('limits', () => {
  test('the size of the file', async () => {
    await expect(pdfParser(pdfOf([PORTS]), { maxFileSize: 100 })).rejects.toMatchObject({ option: 'maxFileSize' })
  })

  test('the size that a stream unpacks to', async () => {
    const file = filtered('RunLengthDecode', '\x81 '.repeat(2 ** 19 + 10))
    await expect(pdfParser(file)).rejects.toMatchObject(refusal('limit_exceeded', /unpacks/))
  })

  test('the steps of a page', async () => {
    const file = pdfOf([{ content: 'T* '.repeat(1_000_001) }])
    await expect(pdfParser(file)).rejects.toMatchObject(refusal('limit_exceeded', /drawing steps/))
  })
})

test.each([
  ['', undefined],
  ['', 'ports.xls'],
  ['\r\n', undefined],
  ['Content-Type: application/pdf\r\n\r\n', 'ports.pdf'],
])('extract finds a PDF after %j under the name %s', async (before, fileName) => {
  const capture = await extract(Buffer.concat([Buffer.from(before), pdfOf([PORTS])]), { fileName })
  expect(capture.Table_1.headers).toEqual(HEADERS)
})

test('convertTable says that it cannot wait', () => {
  expect(() => convertTable(pdfOf([PORTS]))).toThrow(/A PDF cannot be read by a synchronous call/)
})
