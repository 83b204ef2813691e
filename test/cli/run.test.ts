import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, test } from 'vitest'
import { bin, build, folderWith, numbers, onTerminal, root, sheetlift, start, table } from './command'

const stores = table(['Store', '2020'], ['Harbour Road', '007'], ['東京', '12'])
const library = pathToFileURL(join(root, 'dist/index.js'))
/** A listener that reads any `.txt` file as sheets of these names, each with the cell `value`. */
const listenerOf = (names, value = 'x') => `
  import { Extractor } from '${library}'
  const sheet = { headers: ['A'], data: [{ A: { value: ${JSON.stringify(value)} } }] }
  export default Extractor('.txt', 'text', () => Object.fromEntries(${JSON.stringify(names)}.map((name) => [name, sheet])))`
const run = (files, args, options?) => sheetlift(args, { cwd: folderWith(files), ...options })

beforeAll(() => build(), 300_000)

describe('showing sheets', () => {
  test('prints aligned rows and counts, and nothing else', async () => {
    const stdout =
      'a.html > Table_1: 2 rows, 2 columns\nStore         2020\n------------  ----\nHarbour Road  007\n東京          12\n\n'
    expect(await run({ 'a.html': stores }, ['a.html'])).toEqual({ code: 0, stdout, stderr: '' })
  })

  test('shows ten rows unless --rows says otherwise', async () => {
    const files = { 'a.html': numbers(1200) }
    expect((await run(files, ['run', 'a.html'])).stdout).toMatch(/1,200 rows.*row 9\n… 1,190 more rows\n/s)
    expect((await run(files, ['a.html', '--rows', '0'])).stdout).toBe('a.html > Table_1: 1,200 rows, 2 columns\n')
  })

  test('goes by content, for any extension and for standard input', async () => {
    const gpx = '<gpx><wpt lat="1"><name>A</name></wpt><wpt lat="2"><name>B</name></wpt></gpx>'
    const { code, stdout } = await run({ 'a.xls': stores, 'b.gpx': gpx }, ['a.xls', 'b.gpx', '-'], {
      input: numbers(3),
    })
    expect(stdout).toMatch(/^a\.xls > Table_1: 2 rows.*\nb\.gpx > .*: 2 rows.*\nstdin > Table_1: 3 rows/s)
    expect(code).toBe(0)
  })

  test('sends warnings to stderr', async () => {
    const { code, stdout, stderr } = await run(
      { 'a.html': Buffer.from(table(['A', 'B'], ['café', 'crème']), 'latin1') },
      ['a.html'],
    )
    expect(stderr).toMatch(/^warning: a\.html: .*windows-1252.*\n$/)
    expect(stdout).toContain('café')
    expect(code).toBe(0)
  })
})

describe('--out', () => {
  test('writes every row under its headers, in order', async () => {
    const cwd = folderWith({ 'a.html': stores + numbers(25_000), 'other/a.html': stores })
    const { stdout } = await sheetlift(['a.html', 'other/a.html', '--out', 'x/y'], { cwd })
    const read = (name) => readFileSync(join(cwd, 'x/y', name), 'utf8')
    expect(readdirSync(join(cwd, 'x/y')).sort()).toEqual(['a.Table_1.jsonl', 'a.Table_1_2.jsonl', 'a.Table_2.jsonl'])
    expect(read('a.Table_1.jsonl')).toBe('{"Store":"Harbour Road","2020":"007"}\n{"Store":"東京","2020":"12"}\n')
    expect(read('a.Table_2.jsonl')).toBe(
      Array.from({ length: 25_000 }, (_, n) => `{"N":"${n}","Text":"row ${n}"}\n`).join(''),
    )
    expect(stdout).toContain('x/y/a.Table_2.jsonl: 25,000 rows, 2 columns\n')
  })

  test('keeps any sheet name inside the folder, and apart from the others', async () => {
    const names = ['../../up', '/', '..', 'Q1', 'q1', 'a\nb $(x)', '名'.repeat(300)]
    const cwd = folderWith({ 'nul.txt': 'x', 'app.mjs': listenerOf(names) })
    await sheetlift(['nul.txt', '--listener', 'app.mjs', '--out', 'out'], { cwd })
    const stems = ['up', 'sheet', 'sheet_2', 'Q1', 'q1_2', 'a_b_x', '名'.repeat(33)]
    expect(readdirSync(join(cwd, 'out')).sort()).toEqual(stems.map((stem) => `nul_.${stem}.jsonl`).sort())
  })

  test("writes none of a file's sheets when one cannot be written", async () => {
    const cwd = folderWith({ 'a.html': stores + stores, 'out/a.Table_1.jsonl': 'old', 'out/a.Table_2.jsonl/keep': '' })
    const { code, stderr } = await sheetlift(['a.html', '--out', 'out'], { cwd })
    expect([code, stderr]).toEqual([1, 'sheetlift: a.html: Cannot write out/a.Table_2.jsonl: it is a folder\n'])
    expect(readdirSync(join(cwd, 'out'))).toHaveLength(2)
    expect(readFileSync(join(cwd, 'out/a.Table_1.jsonl'), 'utf8')).toBe('old')
  })

  test('leaves nothing when it is interrupted while writing', async () => {
    const app = `
      import { watch } from 'node:fs'
      import { HTMLTableExtractor } from '${library}'
      export default (listener) => {
        watch('out', () => process.emit('SIGINT'))
        listener.use(HTMLTableExtractor())
      }`
    const cwd = folderWith({ 'a.html': numbers(25_000), 'app.mjs': app, 'out/keep': '' })
    expect((await sheetlift(['a.html', '--listener', 'app.mjs', '--out', 'out'], { cwd })).code).toBe(130)
    expect(readdirSync(join(cwd, 'out'))).toEqual(['keep'])
  })
})

describe('--listener', () => {
  const use = `(listener) => { console.log('mounted'); setInterval(() => {}, 1000); listener.use(require(${JSON.stringify(join(root, 'dist/index.cjs'))}).HTMLTableExtractor()) }`

  test.each([`module.exports = ${use}`, `exports.__esModule = true; exports.default = ${use}`])(
    'takes CommonJS, logs to stderr, and ends despite a timer (%#)',
    async (app) => {
      const result = await run({ 'a.html': stores, 'app.cjs': app }, ['a.html', '--listener', 'app.cjs', '--rows', '0'])
      expect(result).toEqual({ code: 0, stdout: 'a.html > Table_1: 2 rows, 2 columns\n', stderr: 'mounted\n' })
    },
  )

  test("shows the warnings in the job's outcome", async () => {
    const files = { 'a.html': Buffer.from(table(['A', 'B'], ['café', 'crème']), 'latin1') }
    const { stderr } = await run(files, ['a.html', '--listener', join(root, 'examples/html-listener.js')])
    expect(stderr).toMatch(/^warning: a\.html: .*windows-1252/m)
  })

  const leavesJobOpen = `export default (listener) => listener.on('file:created', (event) =>
    event.fetch('v1/jobs', { method: 'POST', data: JSON.stringify({ type: 'file', operation: 'x', source: event.context.fileId }) }))`

  test.each([
    ['export default () => {}', 1, /No listener picked up the file/],
    [
      "export default (listener) => listener.on('**', () => { throw new Error('Oops', { cause: new Error('why') }) })",
      1,
      /^sheetlift: a\.html: A handler of the listener threw: Oops \(why\)\n$/,
    ],
    [leavesJobOpen, 1, /left the job x unfinished/],
    ["import 'not-installed'", 1, /Cannot load the listener app\.mjs: .*not-installed/],
    ['export const other = 1', 2, /must have a function as its default export/],
  ])('reports a listener that does not do its work (%#)', async (app, code, message) => {
    const result = await run({ 'a.html': stores, 'app.mjs': app }, ['a.html', '--listener', 'app.mjs'])
    expect(result).toEqual({ code, stdout: '', stderr: expect.stringMatching(message) })
    expect(result.stderr).not.toMatch(/^\s+at /m)
  })

  test('a handler that throws after the job fails the run, and the sheets are still shown', async () => {
    const app = `
      import { HTMLTableExtractor } from '${library}'
      export default (listener) => listener.use(HTMLTableExtractor()).on('commit:created', () => { throw 'Oops' })`
    const result = await run({ 'a.html': stores, 'app.mjs': app }, ['a.html', '--listener', 'app.mjs'])
    expect(result).toEqual({
      code: 1,
      stdout: expect.stringContaining('Harbour Road'),
      stderr: 'sheetlift: a.html: A handler of the listener threw: Oops\n',
    })
  })
})

describe('manners', () => {
  test('bad input exits with 1, after the other files', async () => {
    const { code, stdout, stderr } = await run({ 'cut.xml': '<a>\n<b>1</b>\n<b>', 'a.html': stores }, [
      'gone.html',
      'cut.xml',
      '.',
      'a.html',
    ])
    expect(stderr.split('\n')).toEqual([
      'sheetlift: gone.html: Cannot read the file: no such file or directory',
      expect.stringMatching(/^sheetlift: cut\.xml: Line 3/),
      'sheetlift: .: Cannot read the file: it is a folder',
      '',
    ])
    expect(stdout).toContain('Harbour Road')
    expect(code).toBe(1)
  })

  test.each([
    [[]],
    [['a', '--nope']],
    [['a', '--rows', 'x']],
    [['a', '--out']],
    [['-', '-']],
    [['a', '--listener', 'gone.js']],
  ])('bad usage exits with 2: %j', async (args) => {
    expect(await run({}, args)).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(/^sheetlift: /) })
  })

  test('--help and --version go to stdout', async () => {
    const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
    expect(await sheetlift(['--version'])).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' })
    expect(await sheetlift(['--help'])).toEqual({ code: 0, stdout: expect.stringContaining('Examples:'), stderr: '' })
  })

  test('SHEETLIFT_DEBUG adds the stack', async () => {
    const files = { 'app.mjs': "throw new Error('Oops')" }
    const { stderr } = await run(files, ['a', '--listener', 'app.mjs'], { env: { SHEETLIFT_DEBUG: '1' } })
    expect(stderr).toMatch(/at .*app\.mjs:1/)
  })

  test('control characters in names, cells and messages are shown, not sent', async () => {
    const odd = '\x1b[2J\x9b\x07\u202e'
    const files = { [`${odd}.txt`]: 'x', 'app.mjs': listenerOf([odd], odd) }
    const { stdout, stderr } = await run(files, [`${odd}.txt`, `gone${odd}`, '--listener', 'app.mjs'])
    const usage = await sheetlift([`--${odd}`])
    const all = stdout + stderr + usage.stderr
    expect(all.split('\\u001b[2J\\u009b\\u0007\\u202e')).toHaveLength(6)
    expect(all.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u)
  })

  test('a closed pipe ends it quietly', async () => {
    const child = start(process.execPath, [bin, 'a.html'], { cwd: folderWith({ 'a.html': stores }) })
    child.stdout.destroy()
    expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [0, null]])
  })

  test('a terminal gets progress, lines that fit, and colour unless NO_COLOR is set', async () => {
    const cwd = folderWith({ 'a.html': table(['A', 'B', 'C', 'D'], Array(4).fill('long '.repeat(20))) })
    const show = (env) => onTerminal(['a.html'], { cwd, env })
    expect((await show({})).stdout).toContain('\x1b[1ma.html')
    const { stdout, stderr } = await show({ NO_COLOR: '1' })
    expect(stdout).not.toContain('\x1b')
    expect(stdout).toContain('\nlong long l…  long long l…  long long l…\n… 1 more column\n')
    expect(stderr).toMatch(/\] +\d+% a\.html/)
  })
})

test('the warning that tells why no table was found is printed once', async () => {
  const { code, stderr } = await sheetlift(['a.md'], { cwd: folderWith({ 'a.md': '| a | b | c |\n|-|-|\n' }) })
  expect([code, stderr.match(/the dashes/g).length]).toEqual([1, 1])
})
