import { plainSheets } from '@sheetlift/shared/fixtures'
import fc from 'fast-check'
import MarkdownIt from 'markdown-it'
import { expect, test } from 'vitest'
import { markdownParser } from './parser'

function read(text, options = {}) {
  const warnings = []
  const sheets = plainSheets(markdownParser(text, { ...options, onWarning: (warning) => warnings.push(warning) }))
  return { sheets, warnings, rows: sheets.Table_1?.rows }
}

const TABLE = '| a | b |\n|---|---|\n| 1 | 2 |\n'
const MISMATCH = 'Intro\n| a | b |\n|---|---|---|\n| 1 | 2 |\n'

test.each([
  ['in a quote', TABLE.replace(/^(?=.)/gm, '> ')],
  ['in a list', `- item\n\n${TABLE.replace(/^(?=.)/gm, '  ')}`],
  ['right under a paragraph', `Text\n${TABLE}`],
  ['right above a heading', `${TABLE}# Next | part`],
  ['right above a list', `${TABLE}2. Next | part`],
  ['after front matter', `---\ntitle: x\n---\n${TABLE}`],
  ['with CR line ends', TABLE.replaceAll('\n', '\r')],
  ['under a heading with a pipe', `One | Two\n---\n\n${TABLE}`],
])('reads a table %s', (_, text) => {
  expect(read(text)).toMatchObject({ sheets: { Table_1: { headers: ['a', 'b'], rows: [['1', '2']] } }, warnings: [] })
})

test('a table in a comment is no table, and one in HTML is warned of', () => {
  const { sheets, warnings } = read(`<!--\n${TABLE}<table>-->\n\n<table><tr><td>1</table>\n\ntext`)
  expect([sheets, warnings]).toMatchObject([{}, [{ code: 'html_table_left_out', line: 7, count: 1 }]])
  expect(sheets).toEqual({})
})

test('<br> is a line break, except in a code span', () => {
  expect(read('|a|\n|-|\n|x<BR />y|\n|`<br>`<br>z|\n|` <br>|').rows).toEqual([['x\ny'], ['`<br>`\nz'], ['` \n']])
})

test('a blank header does not promote the first row', () => {
  const { sheets, warnings } = read('| | |\n|-|-|\n|1|2|')
  expect(sheets.Table_1).toEqual({ headers: ['Column_1', 'Column_2'], rows: [['1', '2']] })
  expect(warnings).toMatchObject([{ code: 'blank_header', count: 2 }])
})

test('header and skipFooter count rows without the dashes', () => {
  const { sheets } = read(`${TABLE}| 3 | 4 |\n| sum | 6 |`, { header: 2, skipFooter: 1 })
  expect(sheets.Table_1).toEqual({ headers: ['1', '2'], rows: [['3', '4']] })
})

test('maxTables warns of what it leaves out', () => {
  const { sheets, warnings } = read([TABLE, TABLE, TABLE].join('\n'), { maxTables: 1 })
  expect([Object.keys(sheets), warnings]).toMatchObject([['Table_1'], [{ code: 'tables_left_out', count: 2, line: 5 }]])
})

test('dashes that do not match the header are warned of, read or refused', () => {
  expect(read(MISMATCH)).toEqual({
    sheets: {},
    warnings: [expect.objectContaining({ code: 'not_a_table', line: 2, count: 1 })],
  })
  expect(read(MISMATCH, { errorHandling: 'lenient' }).rows).toEqual([['1', '2']])
  expect(() => read(MISMATCH, { errorHandling: 'strict' })).toThrow(/^Line 2: A header and the dashes/)
})

test('an uneven row is warned of, or refused', () => {
  expect(read(`${TABLE}| 3 |`).warnings).toMatchObject([{ code: 'uneven_rows', line: 4 }])
  expect(() => read(`${TABLE}| 3 |`, { errorHandling: 'strict' })).toThrow(/^Line 4: A row has 1 cell where/)
})

test.each([
  ['maxFileSize', 10, TABLE],
  ['maxNesting', 3, '>>>>> text'],
  ['maxColumns', 1, TABLE],
  ['maxSheets', 1, `${TABLE}\n${TABLE}`],
  ['maxCellLength', 3, `${TABLE}| long | 1 |`],
])('%s refuses by name', (option, limit, text) => {
  expect(() => read(text, { [option]: limit })).toThrow(new RegExp(`raise the ${option} option`))
})

test('finds the tables that markdown-it renders, with the same cells', () => {
  const markdown = new MarkdownIt({ html: true })
  const content = fc.constantFrom('|a|b|', '|-|-|', 'c|d', ':-|-:', '|e\\|f|g|', '', '```', '# h', '---', '<div>')
  const line = fc.tuple(fc.constantFrom('', '', '', '', '  ', '    ', '> ', '- '), content).map((all) => all.join(''))
  const block = fc.oneof(line, fc.constantFrom('|a|b|\n|-|-|', '> c|d\n> :-|-:', '  c|d\n  :-|-:'))
  const property = fc.property(fc.array(block, { maxLength: 12 }), (blocks) => {
    const text = blocks.join('\n')
    const tables = []
    markdown.parse(text, {}).forEach(({ type }, index, tokens) => {
      if (type === 'table_open') tables.push([])
      if (/^t[hd]_open/.test(type) && tokens[index + 1].content) tables.at(-1).push(tokens[index + 1].content)
    })
    const ours = Object.values(read(text, { header: false }).sheets).map(({ rows }) => rows.flat())
    // markdown-it drops the cells beyond the header, so each of its values must be among ours, in order.
    expect(ours).toHaveLength(tables.length)
    ours.forEach((cells, index) => {
      const rest = tables[index]
      for (const cell of cells) if (cell === rest[0]) rest.shift()
      expect(rest).toEqual([])
    })
  })
  fc.assert(property, { seed: 4, numRuns: 1000 })
})
