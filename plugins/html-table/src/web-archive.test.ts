import { plainSheets } from '@sheetlift/shared/fixtures'
import { expect, test } from 'vitest'
import { htmlTableParser } from './parser'

const part = (name, type, transfer, body) =>
  `--=_Next.1\nContent-Location: file:///C:/Book_files/${name}\nContent-Transfer-Encoding: ${transfer}\nContent-Type: ${type}\n\n${body}\n`
const page = (name, body) => part(name, 'text/html; charset="windows-1251"', 'quoted-printable', body)
const archive = (...parts) =>
  `MIME-Version: 1.0\nContent-Type: multipart/related;\n\tboundary="=_Next.1"\n\nA web archive.\n\n${parts.join('')}--=_Next.1--\n`

const WORKBOOK = archive(
  page('book.htm', '<frameset><frame src=3D"sheet001.htm"></frameset>'),
  page('tabstrip.htm', '<table><tr><td>Sheet1<td>Sheet2</table>'),
  page('sheet001.htm', '<table><tr><th>=C8=EC=FF<th>Sum<tr><td colspan=3D"2">lo=\nng\n--a=3Db</table>'),
  part('notes.xml', 'text/xml', '8bit', '<table><tr><td>no page</table>'),
  part('sheet002.htm', 'text/html', 'base64', btoa('<table><tr><th>Code<tr><td>007</table>').replace(/.{20}/g, '$&\n')),
)

function read(text, options = {}) {
  const codes = []
  const capture = htmlTableParser(Buffer.from(text), { ...options, onWarning: ({ code }) => codes.push(code) })
  return { grids: Object.values(plainSheets(capture)).map(({ headers, rows }) => [headers, ...rows]), codes }
}

test.each(['\n', '\r\n'])('a workbook saved as MHTML with %j line ends gives its sheets', (lineEnd) => {
  const first = [
    ['Имя', 'Sum'],
    ['long --a=b', 'long --a=b'],
  ]
  expect(read(WORKBOOK.replaceAll('\n', lineEnd))).toEqual({ grids: [first, [['Code'], ['007']]], codes: [] })
})

test('an archive that is cut between its pages warns', () => {
  const { grids, codes } = read(WORKBOOK.slice(0, WORKBOOK.lastIndexOf('--=_Next.1\n')))
  expect([grids.length, codes]).toEqual([1, ['unclosed_archive']])
})

test('a damaged or oversized archive is refused by name', () => {
  expect(() => read(archive(part('a.htm', 'text/html', 'base64', '<>')))).toThrow(/base64/)
  expect(() => read(WORKBOOK, { maxFileSize: 100 })).toThrow(/maxFileSize/)
})
