import { gzipSync } from 'node:zlib'
import * as XLSX from '@e965/xlsx'
import { zipSync } from 'fflate'
import { writeChunks } from 'sheetlift/writers'
import { docx, row, table } from '../../shared/testing/docx'
import { pdfOf, tablePage } from '../../shared/testing/pdf'

const ROWS = [
  ['Name', 'Email', 'Age'],
  ['Ada', 'a@example.com', '36'],
  ['Bo', 'b@example.com', '44'],
]
const [headers, ...data] = ROWS
const as = (format) =>
  Buffer.concat(
    [...writeChunks(format, [{ name: 'A', headers, rowCount: 2, rows: () => data }])].map((part) => Buffer.from(part)),
  )

/** The same people in each kind of file, with what the embed has to fetch for it, in this order. */
export const PEOPLE_FILES = [
  ['a.csv.gz', gzipSync(as('csv')), 'worker'],
  ['a.txt', ROWS.map((cells) => cells.map((cell) => cell.padEnd(18)).join('')).join('\n'), ''],
  ['a.docx', docx(table(...ROWS.map((cells) => row(cells)))), ''],
  ['a.zip', zipSync({ 'a.yaml': as('yaml') }), 'yaml'],
  ['a.md', as('md'), 'markdown'],
  ['a.eml', `From: a@example.com\nContent-Type: text/csv; name="a.csv"\n\n${as('csv')}`, 'mail'],
  [
    'a.xls',
    XLSX.write(
      { SheetNames: ['A'], Sheets: { A: XLSX.utils.aoa_to_sheet(ROWS) } },
      { type: 'buffer', bookType: 'xls' },
    ),
    'xlsx',
  ],
  ['a.pdf', pdfOf([tablePage(ROWS)]), 'pdf'],
]
