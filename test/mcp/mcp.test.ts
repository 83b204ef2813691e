import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Client } from '@modelcontextprotocol/client'
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio'
import { extract, inspect } from 'sheetlift'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { CONVERSIONS } from '../../packages/cli/src/conversions/catalogue'
import { projectWithoutPeers } from '../agent/project'
import { bin, build, execute, folderWith, numbers, root, sheetlift, table } from '../cli/command'

beforeAll(() => build(), 300_000)

const EXAMPLES = join(root, 'examples/files')

async function connect(server, clientOptions?) {
  const client = new Client({ name: 'test', version: '1' }, clientOptions)
  const errors = []
  client.onerror = (error) => errors.push(error)
  await client.connect(new StdioClientTransport(server))
  onTestFinished(async () => {
    await client.close()
    expect(errors).toEqual([])
  })
  async function call(name, args) {
    const { content, isError } = await client.callTool({ name, arguments: args })
    const [text, notes = '{}'] = content.map(({ text }) => text)
    expect(text.length).toBeLessThanOrEqual(20_000)
    expect(notes.length).toBeLessThanOrEqual(4300)
    return isError ? { error: text } : { text, ...JSON.parse(notes) }
  }
  async function pieces(name, args) {
    const all = [await call(name, args)]
    while (all.at(-1).nextOffset) all.push(await call(name, { ...args, offset: all.at(-1).nextOffset }))
    return all.map(({ text }) => text)
  }
  return { client, call, pieces, json: async (name, args) => JSON.parse((await call(name, args)).text) }
}
const serving = (...folders) => connect({ command: process.execPath, args: [bin, 'mcp', ...folders] })

test.each(['legacy', 'auto'])("the manual's settings start it, for a client in %s mode", async (mode) => {
  const project = folderWith({ 'files/ports.csv': 'port;berths\nBergen;12' })
  mkdirSync(join(project, 'node_modules/.bin'), { recursive: true })
  symlinkSync(bin, join(project, 'node_modules/.bin/sheetlift'))
  const [, settings] = /```json\n(.*?)```/s.exec(readFileSync(join(root, 'docs/mcp.md'), 'utf8'))
  const { mcpServers } = JSON.parse(settings.replaceAll('/project', project))
  const { client, json } = await connect(mcpServers.sheetlift, { versionNegotiation: { mode } })
  const { tools } = await client.listTools()
  expect(tools.map(({ name }) => name).join()).toBe('inspect,listSheets,readRows,findRows,convertTable,convertDocument')
  expect(tools[0].inputSchema.properties.options.description).toMatch(/^skipEmptyLines .*set false to keep blank/m)
  expect(client.getInstructions()).toContain(join(project, 'files'))
  expect((await json('readRows', { path: 'ports.csv' })).rows).toEqual([{ row: 1, values: ['Bergen', '12'] }])
  expect(readdirSync(join(project, 'files'))).toEqual(['ports.csv'])
})

test('it inspects, lists and finds, with options and warnings', async () => {
  const folder = folderWith({ 'a.csv': 'Statement\n\nPayee;Amount\nAda;1\nBo;2\n' })
  const { call, json } = await serving(EXAMPLES, folder)
  expect(await json('inspect', { path: 'a.csv' })).toEqual(await inspect(join(folder, 'a.csv')))
  expect((await call('listSheets', { path: 'a.csv' })).warnings).toEqual([
    expect.stringContaining('Row 3 is the header'),
  ])
  const typed = { path: 'a.csv', text: 'bo', options: { dynamicTyping: true } }
  expect((await json('findRows', typed)).rows).toEqual([{ row: 2, values: ['Bo', 2] }])
  const { text, warnings } = await call('listSheets', { path: 'orders.xml', options: { maxColumns: 1 } })
  expect([text, warnings[0]]).toEqual([expect.stringContaining('product'), expect.stringContaining('"maxColumns"')])
  expect((await call('readRows', { path: 'a.csv', options: { header: 'top' } })).error).toContain('option header')
  expect((await call('readRows', { path: 'a.csv', sheet: 'Z' })).error).toContain('no sheet "Z"')
  expect((await call('readRows', { path: 'a.csv', page: 2 })).error).toContain('page')
})

test('the pages of a conversion join to what the command prints', async () => {
  const cwd = folderWith({
    'n.html': numbers(3000),
    'sum.csv': 'a,b\n=A1,2',
    'long.json': JSON.stringify([{ a: '東😀'.repeat(9000) }]),
  })
  const { call, pieces } = await serving(cwd)
  for (const path of ['n.html', 'long.json']) {
    const texts = await pieces('convertTable', { path, to: 'csv', options: { outputDelimiter: ';' } })
    expect(texts.length).toBeGreaterThan(1)
    expect(texts.join('')).toBe(
      (await sheetlift(['table', path, '--to', 'csv', '--out-delimiter', ';'], { cwd })).stdout,
    )
  }
  expect((await call('convertTable', { path: 'sum.csv', to: 'csv' })).warnings).toEqual([
    expect.stringContaining('escapeFormulas'),
  ])
  const workbook = Buffer.from((await pieces('convertTable', { path: 'n.html', to: 'xlsx' })).join(''), 'base64')
  expect((await extract(workbook)).Table_1.data.at(-1).Text.value).toBe('row 2999')
  const long = { path: 'long.json', to: 'csv' }
  expect((await call('convertTable', { ...long, offset: 3 })).error).toContain('inside a character')
  expect((await call('convertTable', { ...long, offset: 1e6 })).error).toContain('past the end')
})

test('it has every document conversion, up to a size', async () => {
  const documents = {
    md: '# Lyon',
    html: '<p>Lyon',
    txt: 'Lyon',
    csv: 'a\nLyon',
    json: '[{"a":"Lyon"}]',
    yaml: 'a: Lyon',
  }
  const { call } = await serving(folderWith({ ...documents, large: Buffer.alloc(5 * 2 ** 20 + 1) }))
  for (const { name: conversion } of CONVERSIONS)
    expect((await call('convertDocument', { path: conversion.split('-')[0], conversion })).text).toContain('Lyon')
  const markdown = { conversion: 'md-to-html', options: { headingIds: true } }
  expect((await call('convertDocument', { ...markdown, path: 'md' })).text).toContain('<h1 id="lyon">')
  expect((await call('convertDocument', { ...markdown, path: 'large' })).error).toContain('sheetlift md-to-html')
})

test('a wide sheet, a huge cell and many warnings each say how to go on', async () => {
  const wide = Array.from({ length: 5000 }, (_, n) => `column ${n}`)
  const { call, json } = await serving(
    folderWith({
      'wide.csv': `${wide}\n${wide.map((_, n) => n)}`,
      'cell.json': JSON.stringify([{ a: `${'x'.repeat(500_000)}end` }]),
      'many.html': table(['a', 'b'], [1, 2]) + table(['x', 'y'], [1, 2]).repeat(100),
    }),
  )
  expect((await json('readRows', { path: 'wide.csv' })).cut).toContain('columnOffset')
  expect((await json('readRows', { path: 'wide.csv', columnOffset: 4999 })).rows[0].values).toEqual(['4999'])
  expect((await json('readRows', { path: 'cell.json' })).cut).toContain('textOffset 1000')
  expect((await json('readRows', { path: 'cell.json', textOffset: 500_000 })).rows[0].values).toEqual(['end'])
  const many = { path: 'many.html', options: { columns: ['a'] } }
  const { warnings, moreWarnings } = await call('convertTable', many)
  expect(moreWarnings).toBe(`${100 - warnings.length} more. Go on with warningOffset ${warnings.length}.`)
  expect((await call('convertTable', { ...many, warningOffset: 99 })).warnings).toEqual([
    expect.stringContaining('Table_101'),
  ])
})

test('it reads only regular files under its folders', async () => {
  const top = folderWith({ 'in/..a.csv': 'a\n1', 'in/sub/b.csv': 'b\n1', 'in-not/c.csv': 'c\n1' })
  symlinkSync('in', join(top, 'served'))
  symlinkSync('sub/b.csv', join(top, 'in/inner.csv'))
  symlinkSync('../in-not/c.csv', join(top, 'in/outer.csv'))
  symlinkSync('../in-not', join(top, 'in/outer'))
  execFileSync('mkfifo', [join(top, 'in/pipe.csv')])
  const { call } = await serving(join(top, 'served'))
  const errorOf = async (path) => (await call('listSheets', { path })).error
  for (const path of ['..a.csv', 'inner.csv', join(top, 'served/sub/b.csv')])
    expect(await errorOf(path)).toBeUndefined()
  for (const path of ['../in-not/c.csv', join(top, 'in-not/c.csv'), 'outer.csv', 'outer/c.csv', 'none.csv'])
    expect(await errorOf(path)).toBe(`${path} does not exist, or leads outside these folders: ${join(top, 'in')}`)
  for (const path of ['sub', 'pipe.csv']) expect(await errorOf(path)).toBe(`${path} is not a regular file.`)
})

const LOG_OPENS = `
  import fs from 'node:fs'
  import { syncBuiltinESMExports } from 'node:module'
  const { openSync } = fs
  fs.openSync = (path, ...rest) => {
    if (/\\.csv$/.test(path)) fs.appendFileSync(new URL('opened', import.meta.url), path.at(-5))
    if (/\\.csv$/.test(path)) console.log('A library logs this')
    return openSync(path, ...rest)
  }
  syncBuiltinESMExports()`

test('a file is read again only when it has changed, or four others came between', async () => {
  const names = [...'abcde'].map((letter) => `${letter}.csv`)
  const cwd = folderWith({ 'log.mjs': LOG_OPENS, ...Object.fromEntries(names.map((name) => [name, 'n\n1\n2\n'])) })
  const args = ['--import', './log.mjs', bin, 'mcp', '.']
  const { call } = await connect({ command: process.execPath, args, cwd, stderr: 'ignore' })
  await Promise.all([0, 1].map((offset) => call('readRows', { path: 'a.csv', offset, limit: 1 })))
  await call('findRows', { path: 'a.csv', text: '2' })
  writeFileSync(join(cwd, 'a.csv'), 'n\n1\n33\n')
  expect(await call('readRows', { path: 'a.csv', offset: 1 })).toEqual({
    text: expect.stringContaining('"33"'),
    warnings: [expect.stringContaining('has changed')],
  })
  for (const path of [...names, 'b.csv', 'a.csv']) await call('listSheets', { path })
  expect(readFileSync(join(cwd, 'opened'), 'utf8')).toBe('aabcdea')
})

test('it ends quietly with its input, and refuses a wrong folder', async () => {
  expect(await sheetlift(['mcp', EXAMPLES])).toEqual({ code: 0, stdout: '', stderr: '' })
  for (const [folders, message] of [
    [[], 'missing required argument'],
    [['nowhere'], 'Cannot serve nowhere: no such file'],
    [['README.md'], 'not a folder'],
  ])
    expect(await sheetlift(['mcp', ...folders])).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    })
})

test('without the SDK it says what to install', async () => {
  const args = ['node_modules/sheetlift/bin/sheetlift.js', 'mcp', '.']
  expect(await execute(process.execPath, args, { cwd: projectWithoutPeers() })).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('npm install @modelcontextprotocol/server'),
  })
})
