import { createHmac } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { receiver } from '../importer/receiver'
import { build, folderWith, sheetlift, table } from './command'

const fields = [
  { key: 'id', type: 'string', constraints: [{ type: 'required' }] },
  { key: 'day', type: 'date' },
  { key: 'sum', type: 'number' },
]
const FILES = {
  't.json': `\ufeff${JSON.stringify({ name: 'Orders', fields })}`,
  'in.csv': 'Ref;Day;Sum\nA;03/04/2025;1,234\nB;2025-01-02;5\n',
}
const IMPORT = ['import', 'in.csv', '--template', 't.json', '--map', 'id=Ref']
const SETTLED = [...IMPORT, '--decimal', ',', '--date-order', 'dmy']
const linesOf = (cwd, name) => readFileSync(join(cwd, name), 'utf8').trim().split(/\r?\n/)

beforeAll(() => build(), 300_000)

test('names the flag for a value in doubt, writes every row, and exits with 1', async () => {
  const cwd = folderWith(FILES)
  const { code, stdout } = await sheetlift([...IMPORT, '-o', 'out.jsonl', '--errors', 'errors.csv'], { cwd })
  expect(code).toBe(1)
  expect(stdout).toMatch(/id +Ref +given\n[\s\S]*2 rows: 1 valid, 1 invalid/)
  expect(stdout).toMatch(/Row 1, column "Day".*--date-order.*\nRow 1, column "Sum".*--decimal/)
  expect(stdout).toContain('Wrote 2 rows, including 1 invalid row.')
  expect(linesOf(cwd, 'out.jsonl').map((line) => JSON.parse(line).sum)).toEqual(['1,234', 5])
  expect(linesOf(cwd, 'errors.csv')).toEqual([
    'row,field,value,message',
    expect.stringMatching(/^1,day,/),
    expect.stringMatching(/^1,sum,.*--decimal/),
  ])
})

test('exits with 1 when no column matches', async () => {
  const cwd = folderWith({
    't.json': JSON.stringify({ name: 'T', fields: fields.slice(1) }),
    'in.csv': 'Colour\nred\n',
  })
  const { code, stdout } = await sheetlift(IMPORT.slice(0, 4), { cwd })
  expect([code, stdout]).toEqual([1, expect.stringMatching(/0 valid, 1 invalid\n.*No column matches.*--map/)])
})

test('keeps the report and what hooks log out of the data on stdout', async () => {
  const hooks = `export const mapping = { id: (row) => row.Ref + '!' }
    export default (record, { session }) => { console.log('seen'); record.compute('id', (id) => id + session.user.n) }`
  const cwd = folderWith({ ...FILES, 'hooks.mjs': hooks })
  const args = ['import', '--template', 't.json', '--decimal', ',', '--date-order', 'mdy', '--hooks', 'hooks.mjs']
  const { code, stdout, stderr } = await sheetlift([...args, '--user', '{"n":7}', '--to', 'json'], {
    cwd,
    input: FILES['in.csv'],
  })
  expect([code, JSON.parse(stdout)[0]]).toEqual([0, { id: 'A!7', day: '2025-03-04', sum: 1.234 }])
  expect(stderr).toMatch(/seen[\s\S]*2 rows: 2 valid/)
})

test('posts to a webhook, signed with a secret from the environment', async () => {
  const cwd = folderWith(FILES)
  const { url, requests } = await receiver(503)
  const env = { SHEETLIFT_WEBHOOK_SECRET: 'usual', OTHER: 'other' }
  const sent = await sheetlift([...SETTLED, '--webhook', url, '--batch-size', '1'], { cwd, env })
  expect([sent.code, sent.stdout]).toEqual([0, expect.stringContaining('Sent 2 rows in 2 requests.')])
  const refused = await sheetlift([...IMPORT, '--webhook', url], { cwd })
  expect([refused.code, refused.stderr]).toEqual([1, expect.stringMatching(/Nothing was sent.*--on-invalid/)])
  const skipping = ['--webhook', url, '--on-invalid', 'skip', '--secret-env', 'OTHER', '-o', 'out.csv']
  const skipped = await sheetlift([...IMPORT, ...skipping], { cwd, env })
  expect([skipped.code, skipped.stdout]).toEqual([
    1,
    expect.stringMatching(/Wrote 1 row, leaving out 1 .*\nSent 1 row/),
  ])
  expect(requests.map(({ headers }) => headers['x-sheetlift-signature'])).toEqual(
    ['usual', 'usual', 'usual', 'other'].map(
      (secret, n) => `sha256=${createHmac('sha256', secret).update(requests[n].body).digest('hex')}`,
    ),
  )
})

test.each([
  [['--template', 'in.csv'], /Cannot use the template in.csv: It is not JSON/],
  [['--map', 'day=When'], /--map names the column "When"/],
  [['--hooks', 'empty.mjs'], /must export one of recordHook/],
  [['--webhook', 'nowhere'], /--webhook must be an http/],
  [['--webhook', 'http://127.0.0.1:9', '--secret-env', 'SHEETLIFT_UNSET'], /is not set/],
  [['--errors', './out.csv'], /same place/],
])('%j is bad usage, and writes nothing', async (args, message) => {
  const cwd = folderWith({ ...FILES, 'empty.mjs': '' })
  const { code, stderr } = await sheetlift([...IMPORT, '-o', 'out.csv', ...args], { cwd })
  expect([code, stderr, readdirSync(cwd).length]).toEqual([2, expect.stringMatching(message), 3])
})

test('drafts a template that import then takes, for any sheet', async () => {
  const cwd = folderWith({ 'in.html': table(['A'], ['x']) + table(['Unit price', 'Zip'], ['1.5', '007']) })
  const first = await sheetlift(['template', 'in.html'], { cwd })
  expect([JSON.parse(first.stdout).name, first.stderr]).toEqual([
    'Table_1',
    expect.stringContaining('first of 2 sheets'),
  ])
  await sheetlift(['template', 'in.html', '-s', 'Table_2', '-o', 't.json'], { cwd })
  const args = ['import', 'in.html', '-s', 'Table_2', '--template', 't.json', '-o', '-']
  const { code, stdout, stderr } = await sheetlift(args, { cwd })
  expect([code, JSON.parse(stdout)]).toEqual([0, [{ unit_price: 1.5, zip: '007' }]])
  expect(stderr).toContain('not "Table_1"')
})

test.each([
  [['--hooks', 'stuck.mjs', '-o', 'out.json'], 1, 'never settles'],
  [['--hooks', 'mapping.mjs'], 2, 'must be an object'],
  [['--errors', './in.csv'], 2, '--errors would overwrite'],
  [['-o', 't.json'], 2, '--output would overwrite'],
])('fails with %j, and changes no file', async (flags, expected, message) => {
  const files = {
    ...FILES,
    'stuck.mjs': 'export default () => new Promise(() => {})',
    'mapping.mjs': 'export const mapping = (row) => row',
  }
  const cwd = folderWith(files)
  const { code, stderr } = await sheetlift([...SETTLED, ...flags], { cwd })
  expect([code, stderr]).toEqual([expected, expect.stringContaining(message)])
  expect(Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), 'utf8')]))).toEqual(
    files,
  )
})

test('saves corrections, and uses them on the next file', async () => {
  const cwd = folderWith({ ...FILES, 'next.csv': 'REF;When;Sum\nC;2025-01-02;5\nD;2025-01-03;6\n' })
  await sheetlift([...SETTLED, '--save-corrections', 'c.json'], { cwd })
  const next = ['import', 'next.csv', '--template', 't.json']
  const { code, stdout } = await sheetlift([...next, '--corrections', 'c.json'], { cwd })
  expect(code).toBe(0)
  expect(stdout).toMatch(/id +REF +given[\s\S]*"When" may be day \(by its values\)/)
  const wrong = await sheetlift([...next, '--corrections', 't.json'], { cwd })
  expect([wrong.code, wrong.stderr]).toEqual([
    2,
    expect.stringMatching(/Cannot use the corrections t.json.*no version/),
  ])
})
