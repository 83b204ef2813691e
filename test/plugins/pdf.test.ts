import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pdfOf, tablePage } from '@sheetlift/shared/pdf'
import { PDFExtractor, pdfExtractorPlugin } from 'sheetlift'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { build, execute, folderWith, root } from '../cli/command'
import { expectFailed, extracted } from '../delivery/harness'
import { firstRows } from './files'

const PAGE = tablePage([
  ['Port', 'Code'],
  ['Oslo', '007'],
  ['Bergen', '012'],
])
const ROWS = [
  { port: 'Oslo', code: '007' },
  { port: 'Bergen', code: '012' },
]
const LOCKED = pdfOf([{ images: [[0, 0, 612, 792]] }, PAGE], { password: 'harbour' })

beforeAll(() => build(), 300_000)

test.each([
  ['PDFExtractor', () => PDFExtractor()],
  ["pdfExtractorPlugin with Flatfile's options", () => pdfExtractorPlugin({ apiKey: 'unused', format: 'xlsx-single' })],
])('%s delivers the table', async (_, plugin) => {
  const host = await extracted({ name: 'PORTS.PDF', content: pdfOf([PAGE]) }, {}, plugin())
  expect(host.jobs).toMatchObject([{ status: 'complete', operation: 'extract-plugin-pdf' }])
  expect(firstRows(host)).toEqual(ROWS)
})

test('a wrong password fails the job, which does not hold it', async () => {
  const host = await extracted({ name: 'a.pdf', content: LOCKED }, {}, PDFExtractor({ password: 'quayside' }))
  expectFailed(host, /password does not open/)
  expect(JSON.stringify([host.jobs, host.files])).not.toContain('quayside')
})

test('the command takes pages and a password, and never prints the password', async () => {
  const cwd = folderWith({ 'a.pdf': LOCKED })
  const run = (...args) =>
    execute(process.execPath, [join(root, 'bin/sheetlift.js'), ...args, 'a.pdf', '--password', 'harbour'], { cwd })
  expect(await run('table', '--pages', '2-', '--to', 'csv')).toMatchObject({
    stdout: expect.stringMatching(/^Port,Code\s+Oslo,007\s+Bergen,012\s+$/),
    stderr: '',
  })
  for (const args of [['inspect'], ['inspect', '--json'], ['table', '--debug']]) {
    const { stdout, stderr } = await run(...args)
    expect(stdout + stderr).toContain('no OCR')
    expect(stdout + stderr).not.toContain('harbour')
  }
})

test('the HTTP API reads a PDF', async () => {
  const { startServer } = await import(join(root, 'dist/server.js'))
  const server = await startServer({ port: 0 })
  onTestFinished(() => server.close())
  const query = new URLSearchParams({ filename: 'a.pdf', options: '{"password":"harbour","pages":"1-2"}' })
  const response = await fetch(`${server.url}/api/extract?${query}`, { method: 'POST', body: LOCKED })
  expect(await response.json()).toMatchObject({
    sheets: { Table_1: { headers: ['Port', 'Code'] } },
    meta: { format: 'pdf', warnings: [{ code: 'scanned_page' }] },
  })
})

test.each(['import', 'require'])('after %s, a reading changes no global and logs nothing', async (load) => {
  const script = `
    function everything() {
      const globals = Object.getOwnPropertyNames(globalThis).filter((name) => /^[A-Z]|^console$/.test(name))
      const owners = globals.flatMap((name) => [globalThis[name], globalThis[name]?.prototype])
      return [globalThis, ...owners].flatMap((owner) =>
        Reflect.ownKeys(Object(owner)).flatMap((key) => [key, Object.getOwnPropertyDescriptor(owner, key).value]))
    }
    Promise.resolve(${load}('sheetlift')).then(async ({ pdfParser }) => {
      const isLoaded = () => Object.keys(require.cache).some((path) => require('node:path').basename(path) === 'pdfjs.cjs')
      // Node sets up some of its own globals on first use.
      everything()
      const [before, wasLoaded] = [everything(), isLoaded()]
      const { Table_1 } = await pdfParser(Buffer.from(process.argv[1], 'base64'))
      const changed = everything().filter((each, index) => !Object.is(each, before[index]))
      console.log(Table_1.data.length, wasLoaded, isLoaded(), changed.length)
    })`
  const result = await execute(process.execPath, ['-e', script, pdfOf([PAGE]).toString('base64')])
  expect(result).toMatchObject({ stdout: '2 false true 0\n', stderr: '' })
})

test('the built PDF.js carries its licence', () => {
  expect(readFileSync(join(root, 'dist/pdfjs.cjs'), 'utf8').slice(-20_000)).toMatch(/Mozilla[\s\S]*Apache License/)
})
