import { once } from 'node:events'
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { beforeAll, describe, expect, test } from 'vitest'
import { bin, build, execute, folderWith, numbers, onTerminal, sheetlift, shell, start, table } from './command'

const ports = table(['Port', 'Berths'], ['Bergen', '12'], ['Oslo', '007'])
const ships = table(['Ship', 'Port'], ['Fram', 'Oslo'])
const portsCsv = 'Port,Berths\nBergen,12\nOslo,007\n'
const portsMd = '| Port   | Berths |\n| ------ | ------ |\n| Bergen | 12     |\n| Oslo   | 007    |\n'
const files = { 'a.html': ports, 'two.html': ports + ships, 'a.csv': portsCsv, 'cut.xml': '<a>\n<b>1</b>\n<b>' }
const run = (line, options?, extra = {}) =>
  sheetlift(line.split(' '), { cwd: folderWith({ ...files, ...extra }), ...options })
const ok = (stdout) => ({ code: 0, stdout, stderr: '' })
const read = (cwd, name) => readFileSync(join(cwd, name), 'utf8')

beforeAll(() => build(), 300_000)

describe('table and sheetlist', () => {
  test.each([
    ['table a.html', portsMd],
    ['table a.html --to csv', portsCsv],
    ['table a.html -o tsv', portsCsv.replaceAll(',', '\t')],
    ['table a.html --to csv --out-delimiter ; --newline crlf --no-include-header --bom', 'Bergen;12\r\nOslo;007\r\n'],
    ['table two.html -s Table_2 --to jsonl', '{"Ship":"Fram","Port":"Oslo"}\n'],
    ['table a.html -c Berths -c Berths -f Port=^O --to csv', 'Berths,Berths_2\n007,007\n'],
    ['table a.csv --typed-column Berths -c Berths --to jsonl', '{"Berths":12}\n{"Berths":"007"}\n'],
    ['table a.csv --no-header --skip-footer 2 --to csv', 'Column_1,Column_2\nPort,Berths\n'],
    ['table a.html --no-pad --align Berths=right -f Port=B', '| Port | Berths |\n| --- | ---: |\n| Bergen | 12 |\n'],
    ['sheetlist two.html', 'Table_1\nTable_2\n'],
    ['sheetlist two.html --table-index 2', 'Table_2\n'],
  ])('%s', async (line, stdout) => {
    expect(await run(line)).toEqual(ok(stdout))
  })

  test('formulas are escaped with a warning, unless --raw is given', async () => {
    const input = table(['A', 'B'], ['=1+1', 'x'])
    expect(await run('table --to csv', { input })).toEqual({
      code: 0,
      stdout: "A,B\n'=1+1,x\n",
      stderr: expect.stringMatching(/^warning: stdin: .*--raw.*\n$/),
    })
    expect(await run('table --to csv --raw', { input })).toEqual(ok('A,B\n=1+1,x\n'))
  })

  test.each([
    ['table a.html --standalone', /--standalone has no effect on md output/],
    ['table a.html --to csv -d ;', /use --out-delimiter/],
    ['table hidden.html', /Set --include-hidden to keep it/],
  ])('%s warns', async (line, message) => {
    const hidden = ports.replace('<tr><td>Oslo', '<tr hidden><td>Oslo')
    expect(await run(line, {}, { 'hidden.html': hidden })).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(message),
    })
  })

  test.each([
    ['table gone.html', 1, /Cannot read gone\.html: there is no such file/],
    ['table cut.xml', 1, /cut\.xml: Line 3/],
    ['table -', 1, /stdin: The file is empty/],
    ['table a.csv -t html', 1, /a\.csv: No table/],
    ['table a.html --max-columns 1', 1, /raise --max-columns\./],
    ['table a.html -o gone/a.csv', 1, /Cannot write gone\/a\.csv: no such file or directory/],
    ['table a.html -o .', 1, /it is a folder/],
    ['table', 2, /name a file/],
    ['table a.html a.csv', 2, /too many arguments/],
    ['table a.html --to doc', 2, /--to must be md, /],
    ['table a.html -o yaml --to json', 2, /-o \.\/yaml/],
    ['table a.html -t doc', 2, /: --type must be one of/],
    ['table a.html --header 3-2', 2, /a range such as/],
    ['table two.html -s Nope', 2, /"Table_1", "Table_2"/],
    ['table two.html --to csv', 2, /Table_1.*Table_2.* --sheetname picks one/],
    ['table a.html -c Nope', 2, /no column named "Nope"/],
    ['table a.html -f Port=(', 2, /bad pattern/],
    ['run a.html --to csv', 2, /--to needs --out/],
    ['run a.html --out o --to csv --out-delimiter "', 2, /: --out-delimiter must be/],
    ['run a.html --encoding nope', 2, /--encoding must be/],
    ['run a.html --links --listener a.js', 2, /--links is for the built-in readers/],
  ])('%s exits with %i', async (line, code, message) => {
    const result = await run(line)
    expect(result).toEqual({ code, stdout: '', stderr: expect.stringMatching(message) })
    expect(result.stderr).toMatch(/^sheetlift: .*\n(Run .*\n)?$/)
  })
})

describe('run', () => {
  test('takes the flags for reading, picking and writing', async () => {
    const cwd = folderWith(files)
    const line = 'run two.html --table-index 1 -f Port=Oslo --out o --to csv --out-delimiter ;'
    expect(await sheetlift(line.split(' '), { cwd })).toEqual(ok('o/two.Table_1.csv: 1 row, 2 columns\n'))
    expect(read(cwd, 'o/two.Table_1.csv')).toBe('Port;Berths\nOslo;007\n')
  })

  test('names flags in its errors, and uploads under --file-name', async () => {
    expect((await run('a.html --max-columns 1')).stderr).toMatch(/raise --max-columns/)
    expect(await run('a.html --file-name b.htm --rows 0')).toEqual(ok('b.htm > Table_1: 2 rows, 2 columns\n'))
  })
})

describe('standard input and output', () => {
  test.each(['table', 'table -', 'table /dev/stdin'])('%s reads a socket', async (line) => {
    expect(await run(line, { input: ports })).toEqual(ok(portsMd))
  })

  test.each([
    'cat a.html | sheetlift table',
    'sheetlift table < a.csv',
    'sheetlift table a.html --to xlsx | sheetlift table',
  ])('%s', async (line) => {
    expect(await shell(line, { cwd: folderWith(files) })).toEqual(ok(portsMd))
  })

  test('libraries that load late are found after a pipe was looked at', async () => {
    expect(
      await shell('sheetlift table -o /dev/stdout < a.md | sheetlift table', { cwd: folderWith({ 'a.md': portsMd }) }),
    ).toEqual(ok(portsMd))
  })

  test('a reader that leaves ends it quietly', async () => {
    const child = start(process.execPath, [bin, 'table', '--to', 'jsonl'], { input: numbers(50_000) })
    child.stdout.once('data', () => child.stdout.destroy())
    expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [0, null]])
  })

  test('control characters are shown on a terminal, and kept in a pipe or a file', async () => {
    const csv = 'A,B\nx\x1b[2J\x9by,"a\tb\rc"\n'
    const cwd = folderWith({ 'a.csv': csv })
    const args = ['table', 'a.csv', '--to', 'csv']
    expect((await onTerminal(args, { cwd })).stdout).toBe('A,B\nx\\u001b[2J\\u009by,"a\tb\\rc"\n')
    expect((await onTerminal([...args, '-o', '/dev/stdout'], { cwd })).stdout).not.toContain('\x1b')
    expect(await sheetlift(args, { cwd })).toEqual(ok(csv))
    await onTerminal([...args, '-o', 'b.csv'], { cwd })
    expect(read(cwd, 'b.csv')).toBe(csv)
  })

  test('a terminal gets no workbook', async () => {
    const result = await onTerminal(['table', 'a.html', '--to', 'xlsx'], { cwd: folderWith(files) })
    expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining('Name a file with -o') })
  })

  test('only a terminal gets progress, which is cleared at the end', async () => {
    const cwd = folderWith({ 'a.html': numbers(20_000) })
    const { stderr } = await onTerminal(['table', 'a.html', '-o', 'a.csv'], { cwd })
    expect(stderr).toContain('50% a.csv (wri')
    expect(stderr.slice(-4)).toBe('\r\x1b[K')
    expect(await sheetlift(['table', 'a.html', '-o', 'a.csv'], { cwd })).toEqual(ok(''))
  })
})

describe('-o', () => {
  test('warns of a kind of workbook that cannot be written', async () => {
    const { stderr } = await sheetlift(['table', 'a.html', '-o', 'a.xls'], { cwd: folderWith(files) })
    expect(stderr).toContain('a.xls gets Markdown')
  })

  test('warns of an extension that names no format, unless --to does', async () => {
    const cwd = folderWith(files)
    expect((await sheetlift(['table', 'a.html', '-o', 'a.avro'], { cwd })).stderr).toMatch(/a.avro gets Markdown.*--to/)
    expect(await sheetlift(['table', 'a.html', '-o', 'a.avro', '--to', 'md'], { cwd })).toEqual(ok(''))
  })

  test('may name the input, and keeps its permissions', async () => {
    const cwd = folderWith({ 'a.csv': portsCsv })
    chmodSync(join(cwd, 'a.csv'), 0o640)
    expect(await sheetlift(['table', 'a.csv', '-c', 'Port', '-o', 'a.csv'], { cwd })).toEqual(ok(''))
    expect([read(cwd, 'a.csv'), readdirSync(cwd)]).toEqual(['Port\nBergen\nOslo\n', ['a.csv']])
    expect(statSync(join(cwd, 'a.csv')).mode & 0o777).toBe(0o640)
  })

  test.each(['table cut.xml', 'table two.html', 'json-to-csv cut.xml'])(
    '%s fails and leaves the target',
    async (line) => {
      const cwd = folderWith({ ...files, 'out/a.csv': 'old' })
      expect((await sheetlift([...line.split(' '), '-o', 'out/a.csv'], { cwd })).code).not.toBe(0)
      expect([read(cwd, 'out/a.csv'), readdirSync(join(cwd, 'out'))]).toEqual(['old', ['a.csv']])
    },
  )

  test('an interrupt while writing leaves the target', async () => {
    const interrupt = "require('node:fs').watch('out', (event) => event === 'change' && process.emit('SIGINT'))"
    const cwd = folderWith({ 'a.html': numbers(50_000), 'out/keep': '', 'interrupt.cjs': interrupt })
    const args = ['-r', './interrupt.cjs', bin, 'table', 'a.html', '-o', 'out/a.jsonl']
    expect((await execute(process.execPath, args, { cwd })).code).toBe(130)
    expect(readdirSync(join(cwd, 'out'))).toEqual(['keep'])
  })

  test.each(['old.csv', 'new.csv'])('writes through a link to %s', async (name) => {
    const cwd = folderWith({ ...files, 'real/old.csv': 'old' })
    symlinkSync(name, join(cwd, 'real/inner'))
    symlinkSync('real/inner', join(cwd, 'link.csv'))
    await sheetlift(['table', 'a.html', '-o', 'link.csv'], { cwd })
    expect([lstatSync(join(cwd, 'link.csv')).isSymbolicLink(), read(cwd, `real/${name}`)]).toEqual([true, portsCsv])
  })

  test.each([
    ['sheetlift table a.html -o -', portsMd],
    ['sheetlift table a.html -o /dev/stdout', portsMd],
    ['echo first > log; sheetlift table a.html -o /dev/stdout >> log; cat log', `first\n${portsMd}`],
    ['mkfifo pipe; cat pipe & sheetlift table a.html -o pipe; wait; test -p pipe', portsMd],
  ])('%s', async (line, stdout) => {
    expect(await shell(line, { cwd: folderWith(files) })).toEqual(ok(stdout))
  })
})
