import { beforeAll, expect, test } from 'vitest'
import { build, folderWith, sheetlift, shell, table } from './command'

beforeAll(() => build(), 300_000)

const flagsAfter = (report, words) =>
  report
    .split('\n')
    .find((line) => line.includes(words))
    .split(/: (?=--)/)[1]

test('reports each choice once, with flags that take an alternative and flags that pin it', async () => {
  const cwd = folderWith({ 'a.csv': 'Statement\n\nPayee;Amount\nRent;9,5\nGas;3\n' })
  const { code, stdout, stderr } = await sheetlift(['inspect', 'a.csv', '--skip-footer', '1'], { cwd })
  expect([code, stderr]).toEqual([0, ''])
  expect(stdout).toMatch(
    /Sheet1: 1 row, 2 columns, from rows 1 to 4\n {2}Columns: Payee \| Amount\n.*preamble.*\n +Statement\n/,
  )
  expect(stdout.match(/1 row above it/g)).toHaveLength(1)
  expect(stdout).not.toMatch(/metadata|option/)

  const csvWith = async (words) =>
    (await shell(`sheetlift table a.csv --to csv ${flagsAfter(stdout, words)}`, { cwd })).stdout
  expect(await csvWith('in the same way')).toBe('Payee,Amount\nRent,"9,5"\n')
  expect(await csvWith('every row as data')).toMatch(/^Column_1,Column_2\nStatement,/)
})

test("offers an order's lines", async () => {
  const order = (id) =>
    `<order><id>${id}</id><to>Ann</to><line><sku>A${id}</sku></line><line><sku>B${id}</sku></line></order>`
  const cwd = folderWith({ 'a.xml': `<orders>${order(1)}${order(2)}</orders>` })
  const { stdout } = await sheetlift(['inspect', 'a.xml'], { cwd })
  const lines = await shell(`sheetlift table a.xml --to csv -c sku ${flagsAfter(stdout, 'order/line as a row')}`, {
    cwd,
  })
  expect(lines.stdout).toBe('sku\nA1\nB1\nA2\nB2\n')
})

test("the file's text stays text in the report and in the flags", async () => {
  const records = [1, 2].map((id) => ({ id, '\x1b[31m\u009b': 'red' }))
  const cwd = folderWith({ 'a.json': JSON.stringify({ "it's $(echo x)": records }) })
  const [{ stdout }, json] = await Promise.all(
    [[], ['--json']].map((flags) => sheetlift(['inspect', 'a.json', ...flags], { cwd })),
  )
  for (const control of ['\x1b', '\u009b']) expect(stdout + json.stdout).not.toContain(control)
  expect(JSON.parse(json.stdout).sheets[0].headers).toEqual(Object.keys(records[0]))
  const flags = flagsAfter(stdout, 'in the same way')
  expect(flags).toContain('echo x')
  expect((await shell(`sheetlift table a.json --to csv -c id ${flags}`, { cwd })).stdout).toBe('id\n1\n2\n')
})

test('hundreds of sheets make a short report, -s shows one, and --json all', async () => {
  const input = Array.from({ length: 300 }, (_, n) => table([`N${n}`, 'M'], [n, n])).join('')
  const run = async (...flags) => (await sheetlift(['inspect', '-', ...flags], { input })).stdout
  const [all, one, json] = await Promise.all([run(), run('-s', 'Table_300'), run('--json')])
  expect([all.split('\n').length < 120, all.includes('295 more sheets')]).toEqual([true, true])
  expect(one).toContain('Columns: N299 | M')
  expect(JSON.parse(json).sheets).toHaveLength(300)
})
