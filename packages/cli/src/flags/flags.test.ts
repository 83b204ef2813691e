import * as conversions from '@sheetlift/convert'
import { checkReadOptions } from '@sheetlift/formats'
import { writeChunks } from '@sheetlift/writers'
import { Command } from 'commander'
import { expect, test } from 'vitest'
import { CONVERSIONS } from '../conversions/catalogue'
import { addFlags, optionName, optionsFrom } from './flag'
import { PICKING_FLAGS } from './picking-flags'
import { READER_FLAGS } from './reader-flags'
import { inFlagWords } from './wording'
import { WRITER_FLAGS } from './writer-flags'

/** The options that `use` checks, less those that take a function. */
function plainOptionsOf(use) {
  const names = new Set()
  use(new Proxy({}, { get: (_, name) => void names.add(name) }))
  return [...names].filter((name) => {
    try {
      use({ [name]: () => '' })
      return false
    } catch (error) {
      return error.code === 'invalid_option'
    }
  })
}

const namesOf = (flags) => [...new Set(flags.map(optionName))].sort()
// It formats `Date` values, and no file that is read gives one.
const reachable = (names) => names.filter((name) => name !== 'dateFormat').sort()

test('the reader options that are plain data and the flags match one to one', () => {
  expect(namesOf([...READER_FLAGS, ...PICKING_FLAGS])).toEqual(plainOptionsOf(checkReadOptions).sort())
})

test.each(['md', 'yaml', 'json', 'jsonl', 'csv', 'tsv', 'html', 'xml', 'xlsx'])(
  'so do those of the %s writer',
  (to) => {
    const sheet = { name: 'S', headers: ['A'], rowCount: 1, rows: () => [['1']] }
    const options = plainOptionsOf((options) => [...writeChunks(to, sheet, options)])
    // These formats have a null of their own.
    const used = options.filter((name) => name !== 'nullText' || !['yaml', 'json', 'jsonl', 'xlsx'].includes(to))
    expect(namesOf(WRITER_FLAGS.filter(({ formats }) => formats.includes(to)))).toEqual(reachable(used))
  },
)

test.each(CONVERSIONS)('so do those of $name', ({ convert, name, flags }) => {
  const source = name.startsWith('csv') ? 'a,b\n1,2' : '[{"a":1}]'
  const [, run] = Object.entries(conversions).find(([exported]) => exported === convert)
  expect(namesOf(flags)).toEqual(reachable(plainOptionsOf((options) => run(source, options))))
})

function parsed(flags, line) {
  const command = new Command().exitOverride()
  addFlags(command, 'Flags:', flags)
  return optionsFrom(command.parse(line.split(' ').filter(Boolean), { from: 'user' }), flags)
}

test('each reader flag gives a value that its option takes', () => {
  const samples = {
    format: 'csv',
    encoding: 'utf-8',
    repeated: 'join',
    errorHandling: 'strict',
    headerDetectionOptions: '{"algorithm":"default"}',
    mergedCellOptions: 'coalesce',
  }
  for (const flag of READER_FLAGS) {
    const name = optionName(flag)
    const options = parsed(READER_FLAGS, flag.usage.replace(/^-\w, /, '').replace(/<.*>/, samples[name] ?? '2'))
    expect(Object.keys(options)).toEqual([name])
    expect(() => checkReadOptions(options)).not.toThrow()
  }
})

test.each([
  ['', {}],
  ['--header 2-3 --no-handle-colspan', { header: { from: 2, to: 3 }, handleColspan: false }],
  ['--header 2 --no-header', { header: false }],
  ['--no-header --header 2', { header: 2 }],
  ['-d tab --guess-delimiters \\t --guess-delimiters ;', { delimiter: '\t', guessDelimiters: ['\t', ';'] }],
  ['--typed-column a,b --typed-column c --skip-footer 0', { dynamicTyping: ['a,b', 'c'], skipFooter: 0 }],
])('%j gives its options and no others', (line, options) => {
  expect(parsed(READER_FLAGS, line)).toEqual(options)
})

test.each([
  [
    'If the file is sound, raise the maxColumns option, or pick an inner element with recordPath.',
    'If the file is sound, raise --max-columns, or pick an inner element with --record-path.',
  ],
  [
    'Set includeAncestors or recordPath to get them as rows.',
    'Set --include-ancestors or --record-path to get them as rows.',
  ],
  ['The skipped rows are in metadata.preamble.', 'The skipped rows are left out.'],
  ['Set header to read it as rows.', 'Set --header to read it as rows.'],
  ['The option format must be one of html.', '--type must be one of html.'],
  ['No element matches the recordPath "the header option".', 'No element matches --record-path "the header option".'],
  [
    'Rows above the header were left out: maxColumns, links.',
    'Rows above the header were left out: maxColumns, links.',
  ],
])('a message names flags, and leaves other words: %s', (message, reworded) => {
  expect(inFlagWords(message, READER_FLAGS)).toBe(reworded)
})
