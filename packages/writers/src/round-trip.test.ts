import fc from 'fast-check'
import {
  delimiterParser,
  excelParser,
  htmlTableParser,
  jsonParser,
  markdownParser,
  xmlParser,
  yamlParser,
} from 'sheetlift'
import { toCsv, toHtml, toJson, toJsonLines, toMarkdown, toTsv, toXlsx, toXml, toYaml } from 'sheetlift/writers'
import { expect, test } from 'vitest'
import { parse as parseYaml } from 'yaml'

const PIECES = [
  ...'ae019 \n,;"\'\\|<>&#:-+=@*_.[]{}%!?~é東😀',
  ...['&amp;', '<b>', '</td>', ']]>', '<!--', '_x0041_', '_x0041', 'null', 'no', '1e3', '2024-03-05', '---', '...'],
]
const textOf = (...extra) => fc.string({ unit: fc.constantFrom(...PIECES, ...extra), maxLength: 6 })
const anyText = textOf('\r', '\r\n', '\t', '`', '\u0001', '\u0085', '\u00a0', '\u2028')
const trimmed = (text) => text.map((value) => value.trim())
const integer = fc.integer()
const fraction = fc.double({ noNaN: true, min: -1e15, max: 1e15 }).map((value) => value + 0)
const anyValue = fc.oneof({ arbitrary: anyText, weight: 5 }, integer, fraction, fc.boolean(), fc.constant(null))

/** The first column is filled, since readers skip blank rows. */
const sheetsOf = (value, header) =>
  fc.uniqueArray(header, { minLength: 1, maxLength: 4 }).chain((names) =>
    fc.array(fc.tuple(...names.map(() => value)), { minLength: 1, maxLength: 5 }).map((rows) => ({
      headers: ['Id', ...names],
      data: rows.map((row, index) =>
        Object.fromEntries([['Id', { value: `r${index}` }], ...names.map((name, i) => [name, { value: row[i] }])]),
      ),
    })),
  )
const anyHeader = textOf()
  .map((text) => text.replace(/\s+/g, ' ').trim())
  .filter(Boolean)
const xmlHeader = fc.stringMatching(/^[a-zé東_][a-z0-9._-]{0,5}$/)
const raw = { escapeFormulas: false }

// Each format gets the values that it can hold.
test.each(
  [
    ['CSV', (sheet) => delimiterParser(toCsv(sheet, raw), { delimiter: ',', header: 1 }), anyText],
    ['TSV', (sheet) => delimiterParser(toTsv(sheet, raw), { delimiter: '\t', header: 1 }), anyText],
    ['JSON', (sheet) => jsonParser(toJson(sheet)), anyValue],
    ['JSON Lines', (sheet) => jsonParser(toJsonLines(sheet), { fileExt: 'jsonl' }), anyValue],
    ['YAML', (sheet) => yamlParser(toYaml(sheet)), anyValue],
    ['XML', (sheet) => xmlParser(toXml(sheet)), trimmed(textOf('\r', '\t')), xmlHeader],
    ['XLSX', (sheet) => excelParser(toXlsx(sheet), { header: 1 }), anyText],
    ['Markdown', (sheet) => markdownParser(toMarkdown(sheet)), trimmed(textOf('\t'))],
    ...[false, true].map((standalone) => [
      standalone ? 'the standalone page' : 'HTML',
      (sheet) => htmlTableParser(toHtml(sheet, { standalone })),
      trimmed(textOf()).filter((text) => !/\s\s/.test(text)),
    ]),
  ].map(([name, writeAndRead, value, header = anyHeader]) => ({ name, writeAndRead, value, header })),
)('$name reads back the same', ({ writeAndRead, value, header }) => {
  const property = fc.property(sheetsOf(value, header), (sheet) => {
    expect(Object.values(writeAndRead(sheet)).map(({ headers, data }) => ({ headers, data }))).toEqual([sheet])
  })
  fc.assert(property, { seed: 5, numRuns: 200 })
})

test.each(['1.1', '1.2'])('YAML %s reads every value as the same type', (version) => {
  const property = fc.property(fc.array(anyValue, { minLength: 20, maxLength: 20 }), (values) => {
    const yaml = toYaml({ headers: ['A'], data: values.map((value) => ({ A: { value } })) })
    expect(parseYaml(yaml, { version }).map(({ A }) => A)).toEqual(values)
  })
  fc.assert(property, { seed: 5, numRuns: 200 })
})

test('a workbook of many chunks reads back the same', () => {
  const data = Array.from({ length: 10_000 }, (_, i) => ({ A: { value: `東😀 ${(i * 7919).toString(36)}` } }))
  expect(excelParser(toXlsx({ headers: ['A'], data })).Sheet1.data).toEqual(data)
})
