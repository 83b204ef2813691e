import { CHUNK_SIZE } from '@sheetlift/core'
import { expect, test } from 'vitest'
import { htmlTableParser } from './parser'

const HEAD = '<table><tr><th>A</th><th>B</th></tr><tr>'
const TAIL = '</tr></table>'

const valuesOf = (html, options) =>
  htmlTableParser(Buffer.from(html), options).Table_1.data.map((row) => Object.values(row).map(({ value }) => value))

// Where htmlparser2 on its own differs from the standard, and where it is paused.
const CASES = [
  ['a script that writes a script', '<td>1<script><!--<script></script><td>x--></script><td>2', ['1', '2']],
  ['CDATA in HTML, which ends at ">"', '<td>1<![CDATA[x><td>2]]>', ['1', '2]]>']],
  ['CDATA in XHTML', '<td><![CDATA[1><td>]]></td><td>2</td>', ['1><td>', '2'], { fileName: 'a.xhtml' }],
  ['"CDATA[" as text', '<td>CDATA[1]<td><img alt="<![CDATA[2">', ['CDATA[1]', '<![CDATA[2']],
  ['an end tag with attributes', '<td><b>1</b a=">"></td a=">"><td>2', ['1', '2']],
  ['an end tag with no name', '<td>1</><!-- > --></><td>2', ['1', '2']],
  ['a repeated attribute', '<td><img alt=1 alt=x><td>2', ['1', '2']],
  ['carriage returns', '<td><pre>1\r\n2\r3</pre><td>4', ['1\n2\n3', '4']],
  [
    'attributes before a run of plain cells',
    '<td hidden=""></td><td colspan=1>1</td><td>2 &amp; 3</td>',
    ['1', '2 & 3'],
  ],
]

test.each(CASES)('%s, wherever a chunk ends', (_, cells, expected, options) => {
  for (let cut = 0; cut <= cells.length; cut++) {
    const padding = ' '.repeat(CHUNK_SIZE - HEAD.length - cut - '<!---->'.length)
    expect(valuesOf(`<!--${padding}-->${HEAD}${cells}${TAIL}`, options), `cut at ${cut}`).toEqual([expected])
  }
})

test.each(['<a href="x', '</td a', '<b/'])('the cut-off tag %s is no text, and is warned of', (tag) => {
  const codes = []
  expect(valuesOf(`${HEAD}<td>1<td>2${tag}`, { onWarning: ({ code }) => codes.push(code) })).toEqual([['1', '2']])
  expect(codes).toContain('unclosed_markup')
})
