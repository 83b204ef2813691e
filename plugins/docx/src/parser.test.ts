import * as XLSX from '@e965/xlsx'
import { extract } from '@sheetlift/formats'
import { expect, test } from 'vitest'
import { cell, docx, paragraph, row, run, table } from '../../../shared/testing/docx'
import { plainSheets } from '../../../shared/testing/fixtures'
import { docxParser } from './parser'

const lines = (capture) =>
  Object.values(plainSheets(capture)).map(({ headers, rows }) => [headers, ...rows].map((cells) => cells.join('|')))
const read = (body, options, parts) => lines(docxParser(docx(body, parts), options))
const textOf = (content, options, parts) =>
  docxParser(docx(table(['Id', 'Text'], ['1', content]), parts), options).Table_1.data[0].Text.value
function warningsOf(body) {
  const codes = []
  docxParser(docx(body), { onWarning: ({ code }) => codes.push(code) })
  return codes
}
const span = (count) => `<w:gridSpan w:val="${count}"/>`
const DOWN = ['<w:vMerge w:val="restart"/>', '<w:vMerge/>']

const MERGED = table(
  ['Port', 'In', 'Out'],
  ['Oslo', '1', '2'],
  [cell('Bergen', DOWN[0]), cell('3', span(2) + DOWN[0])],
  [cell('', DOWN[1]), cell('', span(2) + DOWN[1])],
  [cell('', DOWN[1]), cell('5', '<w:hMerge w:val="restart"/>'), cell('', '<w:hMerge/>')],
  row(['7', '8'], '<w:gridBefore w:val="1"/>'),
  row(['Molde', '9'], '<w:gridAfter w:val="1"/>'),
)

test.each([
  [{}, ['Bergen|3|3', 'Bergen|3|3', 'Bergen|5|5']],
  [{ handleColspan: false }, ['Bergen|3|', 'Bergen|3|', 'Bergen|5|']],
  [{ handleRowspan: false }, ['Bergen|3|3', '|5|5']],
])('fills merged cells under %j', (options, merged) => {
  expect(read(MERGED, options)).toEqual([['Port|In|Out', 'Oslo|1|2', ...merged, '|7|8', 'Molde|9|']])
})

test('makes no column of a sliver between two borders', () => {
  const grid = `<w:tblGrid>${[900, 2, 900].map((width) => `<w:gridCol w:w="${width}"/>`).join('')}</w:tblGrid>`
  const body = table(grid, [cell('Port', span(2)), 'In'], ['Oslo', cell('1', span(2))])
  expect(read(body, { tidy: false })).toEqual([['Port|In', 'Oslo|1']])
})

test('takes marked rows as the header, though they are figures', () => {
  const header = (cells) => row(cells, '<w:tblHeader/>')
  const body = table(header([cell('Port', DOWN[0]), cell('Week', span(2))]), header([cell('', DOWN[1]), '1', '2']), [
    'Oslo',
    '3',
    '4',
  ])
  expect(read(body)).toEqual([['Port|Week 1|Week 2', 'Oslo|3|4']])
})

test('makes a sheet of a nested table, and of one in a text box once', () => {
  const inner = table(['Bin', 'Count'], ['A', '2'])
  const box = `<w:txbxContent>${table(['Dock', 'Size'], ['B', '3'])}</w:txbxContent>`
  const twice = `<w:r><mc:AlternateContent><mc:Choice>${box}</mc:Choice><mc:Fallback>${box}</mc:Fallback></mc:AlternateContent></w:r>`
  expect(
    read(table(['Id', 'Text'], ['1', cell(paragraph('see') + inner + paragraph('above'))]) + paragraph(twice)),
  ).toEqual([
    ['Id|Text', '1|see\nabove'],
    ['Bin|Count', 'A|2'],
    ['Dock|Size', 'B|3'],
  ])
})

test('accepts tracked rows, cells and properties', () => {
  const formerly = `<w:tcPrChange><w:tcPr>${span(2)}</w:tcPr></w:tcPrChange>`
  const body = table(
    ['Port', cell('Old', '<w:cellDel/>'), cell('New', '<w:cellIns/>')],
    row(['Gone', '0', '0'], '<w:del/>'),
    `<w:sdt><w:sdtContent>${row([cell('Oslo', formerly), cell('1', '<w:cellDel/>'), '2'], '<w:ins/>')}</w:sdtContent></w:sdt>`,
  )
  expect(read(body)).toEqual([['Port|New', 'Oslo|2']])
})

const mark = (type, settings = '') => `<w:r><w:fldChar w:fldCharType="${type}">${settings}</w:fldChar></w:r>`
const field = (code, result) =>
  `${mark('begin')}<w:r><w:instrText>IF</w:instrText></w:r>${code}${mark('separate')}${result}${mark('end')}`
const form = (settings) => mark('begin', `<w:ffData>${settings}</w:ffData>`) + mark('end')
const control = (settings, text) =>
  `<w:sdt><w:sdtPr>${settings}</w:sdtPr><w:sdtContent>${run(text)}</w:sdtContent></w:sdt>`
const math = (name, text) => `<m:${name}><m:r><m:t>${text}</m:t></m:r></m:${name}>`

test.each([
  ['changes', `<w:del><w:r><w:delText>4</w:delText><w:br/></w:r></w:del><w:ins>${run('5')}</w:ins>${run('0')}`, '50'],
  ['a move', `<w:moveFrom>${run('a')}</w:moveFrom>${run('b')}<w:moveTo>${run('a')}</w:moveTo>`, 'ba'],
  ['a deleted paragraph mark', paragraph('12', '<w:rPr><w:del/></w:rPr>') + paragraph('34'), '1234'],
  ['nested fields', field(field('', run('code')), run('42')), '42'],
  ['a link', `<w:hyperlink>${run('home')}</w:hyperlink>`, 'home'],
  ['a content control', control('', 'Oslo') + control('<w:showingPlcHdr/>', 'Click here') + run('!'), 'Oslo!'],
  ['check boxes', form('<w:checkBox><w:default w:val="0"/><w:checked/></w:checkBox>') + form('<w:checkBox/>'), '☒☐'],
  [
    'a list to choose from',
    form('<w:ddList><w:result w:val="1"/><w:listEntry w:val="S"/><w:listEntry w:val="M"/></w:ddList>'),
    'M',
  ],
  [
    'breaks',
    `${run('a')}<w:r><w:tab/><w:t>b</w:t><w:br/><w:t>c</w:t><w:noBreakHyphen/><w:softHyphen/><w:t>d</w:t></w:r>`,
    'a\tb\nc-d',
  ],
  [
    'symbols',
    `<w:r><w:sym w:font="Symbol" w:char="F0B3"/></w:r>${run('ü', '<w:rFonts w:ascii="Wingdings"/>')}${run('ü')}`,
    '≥✓ü',
  ],
  ['a power', run('10') + run('2', '<w:vertAlign w:val="superscript"/>'), '10²'],
  ['a fraction', `<m:oMath><m:f>${math('num', '1')}${math('den', 'n+2')}</m:f></m:oMath>`, '1/(n+2)'],
  [
    'brackets',
    `<m:oMath><m:sSup><m:e><m:d>${math('e', 'x+1')}</m:d></m:e>${math('sup', '2')}</m:sSup></m:oMath>`,
    '(x+1)^2',
  ],
  [
    'a sum',
    `<m:nary><m:naryPr><m:chr m:val="∑"/></m:naryPr><m:e><m:d><m:dPr><m:begChr m:val="|"/><m:endChr m:val="|"/></m:dPr>${math('e', 'x')}</m:d></m:e></m:nary>`,
    '∑|x|',
  ],
])('reads %s in a cell', (_, content, text) => {
  expect(textOf(content)).toBe(text)
})

test('leaves hidden text out with a warning, unless it is asked for', () => {
  const styles =
    '<w:style w:styleId="A"><w:rPr><w:vanish/></w:rPr></w:style><w:style w:styleId="B"><w:basedOn w:val="A"/></w:style>'
  const content =
    run('a') + run('b', '<w:vanish/>') + run('c', '<w:rStyle w:val="B"/>') + run('d', '<w:vanish w:val="0"/>')
  expect(textOf(content, {}, { styles })).toBe('ad')
  expect(textOf(content, { includeHidden: true }, { styles })).toBe('abcd')
  expect(warningsOf(table(['Id', 'Text'], ['1', content]))).toEqual(['hidden_text'])
  expect(warningsOf(`${table(['Id'], ['1'])}<w:altChunk/>`)).toEqual(['embedded_file_left_out'])
})

test('counts automatic numbers through the whole document', () => {
  const level = (depth, format, text) =>
    `<w:lvl w:ilvl="${depth}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${text}"/></w:lvl>`
  const numbering = `<w:abstractNum w:abstractNumId="0">${level(0, 'upperRoman', '%1.')}${level(1, 'lowerLetter', '%1.%2)')}${level(2, 'bullet', 'o')}</w:abstractNum>
    <w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>
    <w:num w:numId="2"><w:abstractNumId w:val="0"/><w:lvlOverride w:ilvl="0"><w:startOverride w:val="9"/></w:lvlOverride></w:num>`
  const item = (list, depth, text = '') =>
    paragraph(text, `<w:numPr><w:ilvl w:val="${depth}"/><w:numId w:val="${list}"/></w:numPr>`)
  const items = [item(1, 0), item(1, 1, 'x'), item(1, 1), item(1, 2, 'y'), item(2, 0), item(2, 1), item(2, 0)]
  const body = item(1, 0, 'above') + table(['No'], ...items.map((each) => [each]))
  expect(read(body, {}, { numbering })).toEqual([['No', 'II.', 'II.a) x', 'II.b)', 'y', 'IX.', 'IX.a)', 'X.']])
})

test('finds captions above and below', () => {
  const styles = '<w:style w:styleId="Beschriftung"><w:name w:val="caption"/></w:style>'
  const caption = (text) => paragraph(text, '<w:pStyle w:val="Beschriftung"/>')
  const one = table(['Id'], ['1'])
  const body = caption('First') + one + caption('Second') + one + paragraph('Text') + one + caption('Third') + one
  const captions = Object.values(docxParser(docx(body, { styles }))).map(({ metadata }) => metadata?.caption)
  expect(captions).toEqual(['First', 'Second', 'Third', undefined])
})

test.each(['', 'a.docm', 'a.zip', 'a.xlsx'])('finds a strict document named "%s" by its content', async (fileName) => {
  const strict = { main: 'body.xml', types: 'http://purl.oclc.org/ooxml/officeDocument/relationships' }
  expect(lines(await extract(docx(table(['Id'], ['1']), {}, strict), { fileName }))).toEqual([['Id', '1']])
})

function compoundFile(stream) {
  const file = XLSX.CFB.utils.cfb_new()
  XLSX.CFB.utils.cfb_add(file, stream, [1, 2, 3])
  return Buffer.from(XLSX.CFB.write(file))
}

test.each([
  ['a.doc', compoundFile('WordDocument'), 'unknown_format', 'old .doc format'],
  ['a.docx', compoundFile('EncryptedPackage'), 'encrypted', 'Word document is encrypted'],
  ['a.docx', docx(MERGED).subarray(0, 300), 'truncated', 'Word document is cut short'],
  ['a.docx', Buffer.from('Dear Ann'), 'unknown_format', 'not a Word document'],
])('says why it cannot read %s, case %#', async (fileName, bytes, code, message) => {
  await expect(extract(bytes, { fileName })).rejects.toMatchObject({ code, message: expect.stringContaining(message) })
})

test.each([
  [{ maxUnzippedSize: 500 }, MERGED],
  [{ maxCellLength: 200 }, table([run('x'.repeat(150)).repeat(2)])],
  [{ maxSheets: 1 }, MERGED + MERGED],
  [{}, table([cell('x', span(1e9))])],
  [{}, table(row(['x'], '<w:gridBefore w:val="1000000000"/>'))],
])('refuses a document past a limit, case %#', (options, body) => {
  expect(() => read(body, options)).toThrow(expect.objectContaining({ code: 'limit_exceeded' }))
})
