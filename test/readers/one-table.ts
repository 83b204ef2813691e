import * as XLSX from '@e965/xlsx'
import iconv from 'iconv-lite'
import { docx, table } from '../../shared/testing/docx'
import { pdfOf } from '../../shared/testing/pdf'

export const HEADERS = ['Name', 'Code', 'Amount', 'Day', 'Note']
export const ROWS = [
  ['Zoë Müller', '007', '1234.5', '2024-03-31', 'a, b; c | d'],
  ['Françoise Désirée', '00501', '-0.25', '2024-10-27', 'say "€5" & <go>'],
  ['Jürgen Größe', '12345678901234567890', '3', '1999-12-31', 'two\nlines'],
  ['NO', '1e5', '0', '2024-02-29', ''],
]

const ALL = [HEADERS, ...ROWS]
const objects = ROWS.map((row) => Object.fromEntries(HEADERS.map((header, column) => [header, row[column]])))
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
const quoted = (text) => (/[",;|\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text)
const delimited = (delimiter) => ALL.map((row) => row.map(quoted).join(delimiter))
const markdownRow = (row) => `| ${row.map((cell) => cell.replace('|', '\\|').replace('\n', '<br>')).join(' | ')} |`
const htmlRow = (row, index) =>
  `<tr>${row.map((cell) => `<${index ? 'td' : 'th'}>${escaped(cell).replace('\n', '<br>')}`).join('')}`
const xmlRow = (row) => HEADERS.map((header, column) => `<${header}>${escaped(row[column])}</${header}>`).join('')
const yamlRow = (row) => HEADERS.map((header, i) => `${i ? ' ' : '-'} ${header}: ${JSON.stringify(row[i])}`)

const LINES = {
  'a.html': ['<table>', ...ALL.map(htmlRow), '</table>'],
  'a.xml': ['<people>', ...ROWS.map((row) => `<person>${xmlRow(row)}</person>`), '</people>'],
  'comma.csv': delimited(','),
  'semicolon.csv': delimited(';'),
  'tab.txt': delimited('\t'),
  'a.tsv': delimited('\t'),
  'a.psv': delimited('|'),
  'a.json': JSON.stringify(objects, null, 2).split('\n'),
  'a.jsonl': objects.map((object) => JSON.stringify(object)),
  'a.yaml': ROWS.flatMap(yamlRow),
  'a.md': [markdownRow(HEADERS), markdownRow(HEADERS.map(() => '---')), ...ROWS.map(markdownRow)],
}

const MAIL_HEADERS = ['From: ana@example.com', 'Subject: Stock', 'Content-Type: text/html; charset=utf-8']

const ENCODINGS = [
  ['utf-8', false],
  ['utf-8', true],
  ['utf-16le', true],
  ['utf-16be', true],
  ['utf-16le', false],
  ['utf-32le', true],
  ['windows-1252', false],
]

/** Amounts are stored as numbers and days as dates, as a spreadsheet would. */
function workbook(bookType) {
  const serial = (day) => Date.parse(day) / 86_400_000 + 25_569
  const typed = ROWS.map(([name, code, amount, day, note]) => [
    name,
    code,
    Number(amount),
    { t: 'n', v: serial(day), z: 'dd/mm/yyyy' },
    note,
  ])
  const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet([HEADERS, ...typed]), 'People')
  return XLSX.write(book, { type: 'buffer', bookType, bookSST: true })
}

function pdf() {
  const [x, y] = [(column) => 20 + 115 * column, (row) => 50 + 30 * row]
  const texts = ALL.flatMap((cells, row) =>
    cells.flatMap((cell, column) =>
      cell.split('\n').map((line, at) => [line.replace('€', '\x80'), x(column) + 3, y(row) + 12 + 10 * at, 8]),
    ),
  )
  const lines = [0, 1, 2, 3, 4, 5].flatMap((at) => [
    [x(0), y(at), x(5), y(at)],
    [x(at), y(0), x(at), y(5)],
  ])
  return pdfOf([{ texts, lines }])
}

/** The one table as `[title, fileName, bytes]`, in every format, encoding and line end. */
export function everySaving() {
  const texts = Object.entries(LINES).flatMap(([fileName, lines]) =>
    ENCODINGS.flatMap(([encoding, addBOM]) =>
      ['\n', '\r\n', '\r'].map((end) => [
        `${fileName}, ${encoding}${addBOM ? ' with a mark' : ''}, ${JSON.stringify(end)}`,
        fileName,
        iconv.encode(lines.join(end) + end, encoding, { addBOM }),
      ]),
    ),
  )
  return [
    ...texts,
    ['a.pdf', 'a.pdf', pdf()],
    ['a.eml', 'a.eml', Buffer.from([...MAIL_HEADERS, '', ...LINES['a.html']].join('\r\n'))],
    ['a.docx', 'a.docx', docx(table(...ALL))],
    ...['xlsx', 'xlsm', 'xls', 'ods'].map((type) => [`a.${type}`, `a.${type}`, workbook(type)]),
  ]
}
