import { readFileSync } from 'node:fs'
import { parse } from '@sheetlift/core'
import { expect, test } from 'vitest'
import { anyFormat, FORMAT_NAMES, FORMATS, pickRules } from './browser'
import { extract } from './extract'

const FILES = {
  html: '<table><tr><td>a',
  xml: '<r><a>1</a></r>',
  markdown: '|a|\n|-|\n|1|',
  delimited: 'a\n1',
  spreadsheet: 'a,b\n1,2',
  json: '[{"a":1}]',
  jsonl: '{"a":1}',
  yaml: '- a: 1',
}

function typosIn(format, options) {
  const warnings = []
  parse(FORMATS[format].reader, FILES[format], { ...options, onWarning: (warning) => warnings.push(warning) })
  return warnings.filter(({ code }) => code === 'unknown_option')
}

test.each([
  ['xml', 'seperator', 'separator'],
  ['xml', 'record_path', 'recordPath'],
  ['html', 'HANDLECOLSPAN', 'handleColspan'],
  ['delimited', 'delimeter', 'delimiter'],
  ['json', 'haeder', 'header'],
])('the %s parser takes %s for a slip', (format, name, option) => {
  const message = `The option "${name}" is not known, and was ignored. Did you mean ${option}?`
  expect(typosIn(format, { [name]: 1 })).toMatchObject([{ option, message }])
})

test('extract names every slip, and nothing else', async () => {
  const warnings = []
  const options = {
    colums: [],
    onProgres: 1,
    colour: 1,
    fileName: 'a.csv',
    onWarning: (warning) => warnings.push(warning),
  }
  await extract(Buffer.from('a,b\n1,2'), options)
  expect(warnings.map(({ message }) => message.match(/\w+(?=\?)/g))).toEqual([['columns', 'onProgress']])
})

// If this fails for a new option, add the other name to NOT_TYPOS in core.
test.each(Object.keys(FILES))("the %s parser ignores other readers' and Flatfile's names", (format) => {
  const elsewhere = [
    'chunkSize',
    'parallel',
    'fileId',
    'getHeaders',
    'hasHeader',
    'headers',
    'lines',
    'fields',
    'scope',
  ]
  // A workbook may be delimited text under another name, and then those options are checked too.
  const own = { ...FORMATS[format].reader.rules, ...(format === 'spreadsheet' && FORMATS.delimited.reader.rules) }
  const foreign = [...Object.keys(anyFormat.rules), ...elsewhere].filter((name) => !(name in own))
  expect(typosIn(format, Object.fromEntries(foreign.map((name) => [name, 'x'])))).toEqual([])
})

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8')
const FOLDERS = { archive: 'zip', html: 'html-table', jsonl: 'json', yaml: 'json' }

test.each(FORMAT_NAMES)('each option of the %s reader has its help, and a row with its default', (format) => {
  const rows = `${read(`plugins/${FOLDERS[format] ?? format}/README.md`)}\n${read('docs/reading.md')}`
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .map((line) => line.split('|'))
  for (const [name, rule] of Object.entries({ ...FORMATS[format].reader.rules, ...pickRules })) {
    const own = rows.filter((cells) => cells[1].includes(`\`${name}\``))
    expect.soft(own, name).not.toEqual([])
    if (rule.shape && !(name in pickRules)) expect.soft(rule.help, name).toBeTruthy()
    if (rule.default === undefined) continue
    expect.soft(rule.accepts(rule.default), name).toBe(true)
    expect.soft(own.map((cells) => cells[2]).join(), name).toContain(rule.default.toLocaleString('en-US'))
  }
})
