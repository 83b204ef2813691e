import { execFileSync } from 'node:child_process'
import * as conversions from '@sheetlift/convert'
import { inMetadata, option, optionAsSubject, say, setting, theOption } from '@sheetlift/core'
import { checkReadOptions } from '@sheetlift/formats'
import { writeChunks } from '@sheetlift/writers'
import { Command } from 'commander'
import { expect, test } from 'vitest'
import { CONVERSIONS } from '../conversions/catalogue'
import { addFlags, optionName, optionsFrom } from './flag'
import { PICKING_FLAGS } from './picking-flags'
import { READER_FLAGS } from './reader-flags'
import { flagsFor, inFlagWords } from './wording'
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
    // One flag serves both the readers and the workbook writer.
    const own = reachable(used).filter((name) => name !== 'dynamicTyping')
    expect(namesOf(WRITER_FLAGS.filter(({ formats }) => formats.includes(to)))).toEqual(own)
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
    totals: 'drop',
    nested: 'rows',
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
  ['--nested sheets', { nested: 'sheets' }, {}],
  ['--nested LIST', {}, { nested: 'list' }],
  ['--nested rows --nested json --nested columns', { nested: 'columns' }, { nested: 'json' }],
])('%s goes to the reader or the writer by its word', (line, reading, writing) => {
  const command = new Command().exitOverride().configureOutput({ writeErr() {} })
  addFlags(command, 'Flags:', [...WRITER_FLAGS, ...READER_FLAGS])
  command.parse(line.split(' '), { from: 'user' })
  expect([optionsFrom(command, READER_FLAGS), optionsFrom(command, WRITER_FLAGS)]).toEqual([reading, writing])
  expect(() => command.parse(['--nested', 'deep'], { from: 'user' })).toThrow(/flatten, .*, rows/)
})

test.each([
  [
    say`Raise ${theOption('maxColumns')}, or pick with ${option('recordPath')}.`,
    'Raise --max-columns, or pick with --record-path.',
  ],
  [say`The notes are ${inMetadata('notes')}.`, 'The notes are left out.'],
  [say`${optionAsSubject('format')} must be html.`, '--type must be html.'],
  [say`Set ${setting('handleColspan', false)}.`, 'Set --no-handle-colspan.'],
  [say`Set ${setting('repeated', 'join')}.`, 'Set --repeated join.'],
  [say`${theOption('transform')} failed.`, 'the transform option failed.'],
  [
    'A column is called the header option, in metadata.values.',
    'A column is called the header option, in metadata.values.',
  ],
])('a message names flags, and leaves other words: %#', (message, reworded) => {
  expect(inFlagWords(message, READER_FLAGS)).toBe(reworded)
})

test.each([
  [{ header: 3, recordPath: 'a/b' }, '--header 3 --record-path a/b'],
  [{ header: { from: 2, to: 3 }, delimiter: '\t' }, '--header 2-3 --delimiter tab'],
  [{ header: false, links: false, sheet: 'My sheet' }, "--no-header --sheetname 'My sheet'"],
  [{ raw: false }, undefined],
  [{ noSuchOption: 1 }, undefined],
])('%j as flags', (options, line) => {
  expect(flagsFor(options)).toBe(line)
})

test.skipIf(process.platform === 'win32').each([
  { recordPath: `it's "$(echo a)" \`b\` *; \\`, delimiter: '|' },
  { recordPath: '-a\n\u001b[0m\u202eé', attributePrefix: '' },
  { dynamicTyping: ['a b', '~'], tableIndex: [1, 2], headerDetectionOptions: { algorithm: 'default' } },
])('the flags for %j give it back through a shell', (options) => {
  const line = flagsFor(options)
  expect(line).not.toMatch(/[\p{Cc}\p{Cf}]/u)
  const args = execFileSync('bash', ['-c', `printf '%s\\0' ${line}`], { encoding: 'utf8' })
    .split('\0')
    .slice(0, -1)
  const command = new Command().exitOverride()
  addFlags(command, 'Flags:', READER_FLAGS)
  expect(optionsFrom(command.parse(args, { from: 'user' }), READER_FLAGS)).toEqual(options)
})
