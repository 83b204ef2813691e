import { crc32, gzipSync } from 'node:zlib'
import * as XLSX from '@e965/xlsx'
import { strToU8, zipSync } from 'fflate'
import iconv from 'iconv-lite'
import { extract, inspect, readSheets } from 'sheetlift'
import { describe, expect, test } from 'vitest'

const CSV = 'Item,Qty\nBolt,4\nNut,5\n'
const PNG = Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\0', 'latin1')
const zip = (files, options = {}) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(
        Object.entries(files).map(([name, body]) => [name, typeof body === 'string' ? strToU8(body) : body]),
      ),
      options,
    ),
  )
const directoryOf = (bytes) => bytes.indexOf('PK\x01\x02')

function workbook(...names) {
  const book = XLSX.utils.book_new()
  for (const name of names) XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet([['Item'], ['Bolt']]), name)
  return XLSX.write(book, { type: 'buffer', bookType: 'xlsx' })
}

function tar(files) {
  const blocks = files.flatMap(([name, body, type = '0']) => {
    const header = Buffer.alloc(512).fill(' ', 148, 156)
    header.write(name)
    header.write(body.length.toString(8).padStart(11, '0'), 124)
    header.write(type, 156)
    header.write(
      `${header
        .reduce((sum, byte) => sum + byte)
        .toString(8)
        .padStart(6, '0')}\0`,
      148,
    )
    return [header, Buffer.concat([Buffer.from(body)], 512)]
  })
  return Buffer.concat([...blocks, Buffer.alloc(1024)])
}

async function read(bytes, options = {}) {
  const warnings = []
  const capture = await extract(bytes, { ...options, onWarning: (warning) => warnings.push(warning) })
  return { capture, names: Object.keys(capture), warnings, messages: warnings.map(({ message }) => message) }
}

describe('sheets', () => {
  test('a lone file keeps its names, whatever the system left beside it', async () => {
    const clutter = { '__MACOSX/._a.csv': 'x', '.DS_Store': 'x', 'd/': '', 'd/Thumbs.db': 'x', '~$a.xlsx': 'x' }
    const { capture, warnings } = await read(zip({ 'a.csv': CSV, ...clutter }))
    expect(capture).toMatchObject({ Sheet1: { headers: ['Item', 'Qty'], metadata: { member: 'a.csv' } } })
    expect(warnings).toEqual([])
  })

  test('several files give their names to their sheets', async () => {
    const { names, capture } = await read(
      zip({
        'export/2023/stock.csv': CSV,
        'export/2024\\stock.csv': CSV,
        'export/sales.xlsx': workbook('May', 'June'),
        'export/a.csv': CSV,
        'export/a.json': '[{"n":1},{"n":2}]',
        '../export/more.zip': zip({ 'x.csv': CSV, 'y.csv.gz': gzipSync(CSV) }),
      }),
    )
    expect(names).toEqual([
      '2023/stock',
      '2024/stock',
      'sales - May',
      'sales - June',
      'a.csv',
      'a.json',
      'more - x',
      'more - y',
    ])
    expect(capture['more - x'].metadata.member).toBe('export/more.zip/x.csv')
  })

  test('a workbook stays one under any name', async () => {
    expect((await inspect(workbook('May'), { fileName: 'a.zip' })).format).toBe('spreadsheet')
    await expect(extract(workbook('May').subarray(0, 900))).rejects.toThrow('The workbook is cut short')
  })

  test('a gzip gives all its streams, with padding or without', async () => {
    const streams = Buffer.concat([gzipSync(CSV), gzipSync('Pin,6\n')])
    for (const bytes of [streams, Buffer.concat([streams, Buffer.alloc(700)])]) {
      expect((await extract(bytes)).Sheet1.data.map(({ Item }) => Item.value)).toEqual(['Bolt', 'Nut', 'Pin'])
    }
  })

  test('a .tar.gz gives its files, under their long names', async () => {
    const long = 'n'.repeat(120)
    const files = [
      ['./a.csv', CSV],
      ['@LongLink', `${long}.csv\0`, 'L'],
      ['short', CSV],
    ]
    expect((await read(gzipSync(tar(files)), { fileName: 'x.tgz' })).names).toEqual(['a', long])
  })

  test('options reach the members', async () => {
    const { Sheet1 } = await extract(zip({ 'a.dat': 'a~b\n1~2\n' }), {
      format: 'csv',
      delimiter: '~',
      dynamicTyping: true,
    })
    expect(Sheet1.data).toEqual([{ a: { value: 1 }, b: { value: 2 } }])
  })

  test('readSheets takes a member that outgrows memory, and inspect tells where a sheet is from', async () => {
    const counts = []
    for await (const { rowCount } of readSheets(zip({ 'a.csv': `a,b\n${`${'x'.repeat(1000)},1\n`.repeat(5000)}` })))
      counts.push(rowCount)
    expect(counts).toEqual([5000])
    const { sheets, pin } = await inspect(zip({ 'a.csv': CSV, 'b.csv': CSV.replaceAll(',', ';') }))
    expect(sheets[1].place).toMatch(/^b\.csv, rows/)
    expect(sheets[1].choices.map(({ reason }) => reason).join()).toContain('semicolons')
    expect(pin).not.toHaveProperty('delimiter')
  })
})

describe('Deflate64', () => {
  test('as 7-Zip writes it, with a match beyond the window of Deflate', async () => {
    const bytes = Buffer.from(
      'UEsDBBUAAAAJAKiomF3+b0rg1gEAAC93AQAHAAAAZmFyLmNzduTeMQ5EUBRA0d4qLOA3k5mJaHUaiSUoEEIk8hSs3gbUmtPcs41bR7+mNs6sPbo9rnyexrwYvl2ZPlm1LZF+PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PDw8PO/wtAjZHJH+fPny5cuXL1++fPny5cuXL1++fPny5cuXL1++fPny5cuXL1++fPny5cuXL1++fPny5cuXL1++fPny5cuXL1++fPny5cuXL1++fPny5cuXL1++fPne5cSxAAAAAMAgf+sRjKCO+Pn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fn5+fcAUEsBAj8DFQAAAAkAqKiYXf5vSuDWAQAAL3cBAAcAJAAAAAAAAAAggKSBAAAAAGZhci5jc3YKACAAAAAAAAEAGAAIPNp46pPdAQAAAAAAAAAAAAAAAAAAAABQSwUGAAAAAAEAAQBZAAAA+wEAAAAA',
      'base64',
    )
    const items = (await extract(bytes)).Sheet1.data.map(({ Item }) => Item.value)
    expect([items.length, items[6001], items.at(-1)]).toEqual([15002, 'Quartz jig 7f3a9', 'Nut'])
    await expect(extract(bytes.fill(255, 60, 70))).rejects.toMatchObject({ code: 'malformed' })
  })

  test('with a stored block and a long match', async () => {
    const text = CSV + 'Nut,5\n'.repeat(100)
    const stored = Buffer.concat([Buffer.of(0, CSV.length, 0, ~CSV.length, 255), Buffer.from(CSV)])
    // A last block of fixed codes: length code 285 with 597 in its 16 bits, then distance 6.
    const bytes = zip({ 'a.csv': Buffer.concat([stored, Buffer.from('1bad122001', 'hex')]) }, { level: 0 })
    bytes[directoryOf(bytes) + 10] = 9
    bytes.writeUInt32LE(crc32(text), directoryOf(bytes) + 16)
    bytes.writeUInt32LE(text.length, directoryOf(bytes) + 24)
    expect((await extract(bytes)).Sheet1.data).toHaveLength(102)
  })
})

describe('names', () => {
  test.each([
    ['cp437', 'Übersicht'],
    ['cp850', 'Fläche m² nº 1'],
    ['cp852', 'Sprzedaż Łódź'],
    ['cp852', 'Přehled účtů'],
    ['cp866', 'Отчет'],
    ['shift_jis', '顧客一覧'],
    ['gbk', '销售数据'],
    ['utf-8', 'Größe'.normalize('NFD')],
  ])('in %s, with no flag', async (encoding, name) => {
    const written = iconv.encode(name, encoding).toString('latin1')
    const stand = 'Q'.repeat(written.length)
    const text = zip({ [`${stand}.csv`]: CSV, 'b.csv': CSV }).toString('latin1')
    const bytes = Buffer.from(text.replaceAll(`${stand}.csv`, `${written}.csv`), 'latin1')
    expect((await read(bytes)).names).toEqual([name.normalize('NFC'), 'b'])
  })

  test('in the Unicode path field', async () => {
    const field = Buffer.concat([Buffer.of(1, 0, 0, 0, 0), Buffer.from('売上.csv')])
    field.writeUInt32LE(crc32('__.csv'), 1)
    const bytes = zip({ '__.csv': [strToU8(CSV), { extra: { 28789: field } }], 'b.csv': CSV })
    expect((await read(bytes)).names).toEqual(['売上', 'b'])
  })
})

describe('faults', () => {
  test('each warning names its member', async () => {
    const latin = Buffer.from('Item,Qty\nBär,4\n', 'latin1')
    const files = {
      'a.csv': latin,
      'b.csv': latin,
      'p.png': PNG,
      'q.png': PNG,
      'c.xml': '<a><b></a>',
      'README.txt': 'Hello',
    }
    const { names, messages } = await read(zip(files))
    expect(names).toEqual(['a', 'b'])
    expect(messages).toEqual([
      expect.stringMatching(/^a\.csv: .*windows-1252/),
      expect.stringMatching(/^b\.csv: .*windows-1252/),
      expect.stringMatching(/^p\.png, q\.png were not read\. The file is a PNG image/),
      expect.stringMatching(/^c\.xml was not read\. Line 1/),
      expect.stringMatching(/^README\.txt was not read/),
    ])
  })

  const patched = (offset, value) => {
    const bytes = zip({ 'a.csv': CSV })
    bytes[directoryOf(bytes) + offset] = value
    return bytes
  }
  const packed = gzipSync(CSV)
  test.each([
    ['a password', patched(8, 1), 'encrypted', /a\.csv: .*password/],
    ['another method', patched(10, 14), 'unknown_format', /a\.csv: .*LZMA/],
    ['a wrong checksum', patched(16, 0), 'malformed', /checksum/],
    ['an understated size', patched(24, 3), 'malformed', /stated size/],
    ['a cut-off zip', zip({ 'a.csv': CSV }).subarray(0, 60), 'truncated', /zip archive is cut short/],
    ['a cut-off gzip', packed.subarray(0, -3), 'truncated', /gzip file is cut short/],
    ['a cut-off second stream', Buffer.concat([packed, packed.subarray(0, 14)]), 'truncated', /cut short/],
    ['a damaged gzip', Buffer.from(packed).fill(1, packed.length - 8, packed.length - 4), 'malformed', /checksum/],
    ['a cut-off tar', tar([['a.csv', CSV]]).subarray(0, 520), 'truncated', /tar archive is cut short/],
    ['only a picture', zip({ 'p.png': PNG }), 'unknown_format', /p\.png: .*PNG/],
    ['no file', zip({}), 'empty_file', /no file/],
  ])('%s is an error that says so', async (_, bytes, code, message) => {
    await expect(extract(bytes)).rejects.toMatchObject({ code, message: expect.stringMatching(message) })
  })

  const inner = zip({ 'a.csv': CSV.repeat(30), 'b.csv': CSV })
  test.each([
    ['maxMembers', 5, 6],
    ['maxUnzippedSize', 1500, 2000],
    ['maxArchiveDepth', 1, 2],
    ['maxSheets', 3, 4],
  ])('%s holds for nested archives together', async (option, tooLow, enough) => {
    const bytes = zip({ 'x.zip': inner, 'y.zip': inner })
    await expect(extract(bytes, { [option]: tooLow })).rejects.toMatchObject({ code: 'limit_exceeded', option })
    expect((await read(bytes, { [option]: enough })).names).toHaveLength(4)
  })

  test.each([
    ['a gzip', gzipSync(CSV.repeat(1000))],
    ['a workbook in a zip', zip({ 'a.xlsx': workbook('May') })],
  ])('what %s unpacks to is counted', async (_, bytes) => {
    await expect(extract(bytes, { maxUnzippedSize: 20_000 })).rejects.toThrow(/unpacks to more/)
  })
})
