import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { zipSync } from 'fflate'
import * as sheetlift from 'sheetlift'
import { startHost } from 'sheetlift/host'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { pdfOf, tablePage } from '../../shared/testing/pdf'
import { build, folderWith, outputOf, root } from '../cli/command'
import { everySaving, HEADERS, ROWS } from '../readers/one-table'
import { entriesOf, manifestOf } from './project'

/** The size of the HTML and XML listener on Flatfile's own plugins. */
const FLATFILES_BYTES = 5.49e6
/** What `@flatfile/api` 1.23.1 adds to a bundle. Bundling it again would take most of the test's time. */
const SDK_BYTES = 4.27e6

/** What a plugin may bring of each format and library, besides its own format. */
const MAY_INCLUDE = {
  DelimiterExtractor: ['papaparse'],
  DocxExtractor: ['fflate', 'xml'],
  // A workbook's name may hide HTML, XML or delimited text.
  ExcelExtractor: ['@e965/xlsx', 'fflate', 'papaparse', 'html-table', 'xml', 'delimited'],
  MarkdownExtractor: ['markdown-it'],
  YAMLExtractor: ['yaml'],
  ZipExtractor: ['fflate'],
}
const READ_EVERY_FORMAT = ['AutoExtractor', 'EmailExtractor']
const ARGUMENTS = { DelimiterExtractor: "'txt'" }

const PLUGINS = Object.keys(sheetlift).filter((name) => /^[A-Z]\w*Extractor$/.test(name))
const SAMPLES = new Map(everySaving().map(([, fileName, bytes]) => [fileName, bytes]))
const HTML = SAMPLES.get('a.html')
const EMAIL = `From: a@example.com\nSubject: People\nContent-Type: text/html; charset=windows-1252\n\n`
const PAGE = tablePage([HEADERS.slice(0, 2), ...ROWS.map(([, code], index) => [`Person ${index}`, code])])
SAMPLES.set('a.eml', Buffer.concat([Buffer.from(EMAIL), HTML]))
SAMPLES.set('a.pdf', pdfOf([PAGE]))
// The member has no extension, which leaves it to AutoExtractor.
SAMPLES.set('a.zip', zipSync({ 'reports/people': HTML }))
const LIBRARIES = Object.keys(manifestOf(root).dependencies)

const mounting = (names) =>
  `(listener) => { ${names.map((name) => `listener.use(${name}(${ARGUMENTS[name] ?? ''}))`).join('; ')} }`
const importing = (names) => `import { ${names} } from 'sheetlift'\nexport default ${mounting(names)}`

const WRAPPER = `
  const { Client, FlatfileVirtualMachine } = require('@flatfile/listener')
  module.exports = Client.create(require('./listener.js').default)
  module.exports.mount(new FlatfileVirtualMachine())`

// ncc runs in a process of its own, because it patches globals.
const NCC = `
  import ncc from '@vercel/ncc'
  const [externals, ...entries] = process.argv.slice(1)
  const options = { minify: false, target: 'es2020', cache: false, quiet: true, externals: JSON.parse(externals) }
  for (const entry of entries) {
    const { code, assets } = await ncc(entry, options)
    console.log(JSON.stringify({ code, assets: Object.keys(assets) }))
  }`

/** For each listener, the one file that `flatfile deploy` would upload. `externals` are left out, to save time. */
async function bundle(listeners, externals = []) {
  const entries = listeners.map((listener) => {
    const folder = folderWith({ 'package.json': '{}', 'listener.js': listener, 'entry.js': WRAPPER })
    mkdirSync(join(folder, 'node_modules'))
    symlinkSync(root, join(folder, 'node_modules/sheetlift'))
    symlinkSync(join(root, 'node_modules/@flatfile'), join(folder, 'node_modules/@flatfile'))
    return join(folder, 'entry.js')
  })
  const output = await outputOf(process.execPath, [
    '--input-type=module',
    '-e',
    NCC,
    JSON.stringify(externals),
    ...entries,
  ])
  const bundles = output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  expect(
    bundles.flatMap(({ assets }) => assets),
    'files that would not be uploaded',
  ).toEqual([])
  return bundles.map(({ code }) => code)
}

/** The entry that has this plugin and no other. */
function ownEntryOf(plugin) {
  for (const entry of entriesOf(manifestOf(root)).filter((each) => !['sheetlift', 'sheetlift/embed'].includes(each))) {
    const source = readFileSync(join(root, `${entry.replace('sheetlift', 'src')}.ts`), 'utf8')
    if (new RegExp(`\\b${plugin}\\b`).test(source)) return entry
  }
  throw new Error(`${plugin} has no entry of its own in src/ and package.json`)
}

const folderOf = (plugin) =>
  readdirSync(join(root, 'plugins')).find((name) =>
    readFileSync(join(root, 'plugins', name, 'src/index.ts'), 'utf8').includes(`function ${plugin}(`),
  )

beforeAll(() => build(), 300_000)

test('every plugin works from one file, with a new process for each event', { timeout: 300_000 }, async () => {
  const cwd = folderWith()
  const [code] = await bundle([importing(PLUGINS)])
  writeFileSync(join(cwd, 'deploy.js'), code)
  const host = await startHost()
  onTestFinished(() => host.close())
  const env = { FLATFILE_API_URL: host.url, AGENT_INTERNAL_URL: host.url, FLATFILE_BEARER_TOKEN: host.token }
  const invoke = "require('./deploy.js').routeEvent(JSON.parse(process.argv[1])).then(() => process.exit(0))"
  await host.mount((listener) =>
    listener.on(['file:created', 'job:ready'], async ({ src }) => {
      await outputOf(process.execPath, ['-e', invoke, JSON.stringify(src)], { cwd, env })
    }),
  )
  const names = [...SAMPLES.keys()].filter((name) => !/\.([ctp]sv|jsonl|xlsm)$/.test(name))
  for (const name of names) await host.upload({ name, content: SAMPLES.get(name) })
  await host.settled()

  expect(host.jobs.map(({ status }) => status)).toEqual([...names, 'people'].map(() => 'complete'))
  expect(host.workbooks.map(({ sheets }) => host.rows(sheets[0].id).map(({ code }) => code))).toEqual(
    names.map(() => ROWS.map(([, code]) => code)),
  )
  const operations = new Set(host.jobs.map(({ operation }) => operation))
  expect(operations.size, 'each plugin needs a sample').toBe(PLUGINS.length)
})

test("the HTML and XML listener is no larger than on Flatfile's plugins", async () => {
  const [code] = await bundle([importing(['HTMLTableExtractor', 'XMLExtractor'])], ['@flatfile/api'])
  expect(Buffer.byteLength(code) + SDK_BYTES).toBeLessThan(FLATFILES_BYTES)
  expect(code.match(/^\/\/ packages\/(zip|mail|formats|extractor\/src\/(unpack|fallback)).*/gm)).toBeNull()
})

test.each([
  ['import', (plugin) => importing([plugin])],
  [
    'require',
    (plugin) => `const { ${plugin} } = require('${ownEntryOf(plugin)}')\nexports.default = ${mounting([plugin])}`,
  ],
])('by %s, a plugin brings no other format', { timeout: 300_000 }, async (_, listenerOf) => {
  const plugins = PLUGINS.filter((plugin) => !READ_EVERY_FORMAT.includes(plugin))
  const bundles = await bundle(plugins.map(listenerOf), ['@flatfile/api', '@flatfile/listener', ...LIBRARIES])
  for (const [index, code] of bundles.entries()) {
    const plugin = plugins[index]
    // esbuild names each source file in a comment.
    const formats = [...code.matchAll(/^\/\/ plugins\/([\w-]+)\/src\//gm)].map(([, name]) => name)
    const libraries = LIBRARIES.filter((name) => new RegExp(`require\\("${name}["/]`).test(code))
    expect(formats, plugin).toContain(folderOf(plugin))
    const allowed = [folderOf(plugin), ...(MAY_INCLUDE[plugin] ?? [])]
    expect(
      [...new Set([...formats, ...libraries])].filter((name) => !allowed.includes(name)),
      plugin,
    ).toEqual([])
  }
})
