import { expect, test } from 'vitest'
import { extract } from './index'

const headersOf = async (text, fileName) =>
  Object.values(await extract(Buffer.from(text), { fileName })).map(({ headers }) => headers.join(' '))

const CSV = 'a,b\n1,2\n'
const HTML = '<table><tr><th>a<th>b<tr><td>1<td>2</table>'
const MARKDOWN = '| a | b |\n|---|---|\n| 1 | 2 |\n'

test.each([
  ...['x.xls', 'x.xlsx', 'x.html', 'x.xml', 'x.json', 'x.dat'].map((name) => ['delimited text', name, CSV]),
  ...['x.csv', 'x.txt', 'x.xls', 'x.json'].map((name) => ['HTML', name, HTML]),
  ...['x.csv', 'x.txt', 'x.xml', 'x.jsonl', 'x.yaml'].map((name) => ['JSON', name, '[{"a":1,"b":2}]']),
  ['XML', 'x.csv', '<rows><row><a>1</a><b>2</b></row></rows>'],
  ['JSON Lines', 'x.json', '{"a":1}\n{"b":2}\n'],
  ...['', 'x.txt', 'x.json'].flatMap((name) => [
    ['JSON under comments', name, '/* a, b\n*/\n// c, d\n[ // e, f\n{"a":1,"b":2},\n]'],
    ['JSON Lines under a comment', name, '# c, d\n{"a":1,"b":NaN}\n'],
    ['fenced JSON', name, '```json\n[{"a":1,"b":2}]\n```\n'],
  ]),
  ['fenced YAML', '', '```yaml\n-\u00a0a: 1\n\u00a0\u00a0b: 2\n```\n'],
  ['a JSON grid', '', '[["a","b"],[1,2]]'],
  ['Markdown', 'x.txt', MARKDOWN],
  ['Markdown under a logo', 'x.md', `<p align="center"><img src="x.png"></p>\n\n${MARKDOWN}`],
  ['Markdown under a comment', '', `<!-- draft -->\n\n${MARKDOWN}`],
  ['HTML that starts with text', '', `Sales for March ${HTML}`],
  ['HTML under a title', 'x.xls', `Sales, March<br>${HTML}`],
  ["HTML under a server's notice", 'x.xls', `\nWarning: headers sent, in x.php\n${HTML}`],
  ['HTML under a long style sheet', 'x.xls', `<style>${'a{b:c}'.repeat(20_000)}</style>${HTML}`],
  ...['x.xls', 'x.html'].map((name) => ['HTML with an XML declaration', name, `<?xml version="1.0"?><div>${HTML}`]),
  ['HTML in a wrapper', 'x.htm', `<DOCUMENT>\n<TYPE>10-K\n<html>${'<p>text'.repeat(10_000)}${HTML}`],
  ['XML', 'x.html', '<rows><row><a>1</a><b><![CDATA[<br>]]></b></row></rows>'],
  ['delimited text with HTML in a quoted cell', 'x.xls', `a,b\n1,"text\n${HTML}"\n`],
  ['delimited text with HTML in a bare cell', 'x.xls', `a\tb\n1\t${HTML}\n`],
  ...['x.xls', 'x.mht', ''].map((name) => ['MHTML', name, `MIME-Version: 1.0\nContent-Type: text/html\n\n${HTML}`]),
  ['YAML', '', '# people\n- a: 1, 2\n  b: 3, 4\n'],
  ['delimited text under a title', '', `Report: March\n\n${CSV}3,4\n`],
  ['delimited text with HTML in a cell', '', `a,b\n1,"${HTML}"\n2,3\n`],
])('%s named "%s" is read as what it is', async (_, fileName, text) => {
  expect(await headersOf(text, fileName)).toEqual(['a b'])
})

test.each([
  ['<id>,<name>\n1,2\n', '<id> <name>'],
  ['<u>Title</u>\n<b>id</b>,name\n1,2\n', '<b>id</b> name'],
  ['<b><i>id</i></b>,name\n1,2\n', '<b><i>id</i></b> name'],
  ['<b>id</b>\n1\n', '<b>id</b>'],
  ['[id],[name]\n1,2\n', '[id] [name]'],
  ['{id},{name}\n1,2\n', '{id} {name}'],
])('a CSV may start as %j does', async (text, headers) => {
  expect(await headersOf(text, 'x.csv')).toEqual([headers])
})

test.each([
  ['x.csv', '%PDF-1.7\n1,2', /is a PDF document/],
  ['x.xlsx', '\x89PNG\r\n\x1a\n', /is a PNG image/],
  ...['x.csv', 'x.json', 'x.yaml', 'x.xlsx', 'x.md'].map((name) => [name, ' \n', /is empty/]),
  ['x.bin', '\x00\x01\x02\x03\x04\x05\x07\x01\x01', /binary data/],
  ['notes.doc', 'Dear Ann,\nthe goods came, at last.\nWell, most did.\nYours\nBo', /format of the file is not known/],
  ['', 'one line of words', /format of the file is not known/],
])('"%s" holding %j is refused', async (fileName, text, message) => {
  await expect(extract(Buffer.from(text, 'latin1'), { fileName })).rejects.toThrow(message)
})
