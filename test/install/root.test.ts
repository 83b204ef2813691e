import { cpSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { folderWith, outputOf, root, start } from '../cli/command'
import { addressOf, CSV, call, post } from '../server/harness'
import { entriesOf, expectToCompile, expectToLoad, INSTALL_TIMEOUT, manifestOf, pack, projectWith } from './project'

const TYPED_USE = `
  import { HTMLTableExtractor, htmlTableParser, XMLExtractor } from 'sheetlift'
  import { startHost } from 'sheetlift/host'

  export const headers: string[] = htmlTableParser('<table>').Table_1.headers
  export const mounted = startHost().then(async (host) => {
    const listener = await host.mount(HTMLTableExtractor())
    listener.use(XMLExtractor({ transform(row) { row.age = parseInt(row.age, 10); return row } }))
    // @ts-expect-error
    listener.use(42)
  })
  // @ts-expect-error
  HTMLTableExtractor({ maxDepth: 'deep' })
  // @ts-expect-error
  startHost({ faults: [{ route: 'no.such' }] })
`

async function expectToServe(cwd) {
  const server = await addressOf(start(join(cwd, 'node_modules/.bin/sheetlift'), ['serve', '--port', '0'], { cwd }))
  expect((await post(server, 'csv-to-json', CSV)).body.data).toEqual([{ port: 'Bergen', berths: '12' }])
  const [, script] = /<script[^>]* src="\.?([^"]+)"/.exec((await call(server, '/')).text)
  expect((await call(server, script)).headers['content-type']).toContain('text/javascript')
}

async function expectToWork(cwd) {
  const command = (...args) => outputOf(join(cwd, 'node_modules/.bin/sheetlift'), [...args, '--rows', '0'], { cwd })
  const entries = entriesOf(manifestOf(root))
  cpSync(join(root, 'examples'), cwd, { recursive: true })
  writeFileSync(join(cwd, 'app.mjs'), "import { XMLExtractor } from 'sheetlift'\nexport default XMLExtractor()")

  expect(await command('files/sales-report.html')).toContain('Table_1: 4 rows')
  expect(await command('files/orders.xml', '--listener', 'app.mjs')).toContain('3 rows')
  expect(await command('files/settings.ini', '--listener', 'custom-extractor.cjs')).toContain('Settings: 3 rows')
  await expectToServe(cwd)
  await expectToLoad(cwd, entries)
  await expectToCompile(cwd, entries, TYPED_USE)
}

/** The work tree as a repository of its own, so that what is tested need not be committed yet. */
async function snapshot() {
  const cwd = folderWith()
  const generated = ['.git', 'node_modules', 'dist', '.cache', '.turbo']
  cpSync(root, cwd, { recursive: true, filter: (path) => path === root || !generated.includes(basename(path)) })
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'].flatMap((each) => [
    '-c',
    each,
  ])
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Snapshot']])
    await outputOf('git', [...settings, ...args], { cwd })
  return cwd
}

test('the tarball gives a command, import, require and types', { timeout: INSTALL_TIMEOUT }, async () => {
  await expectToWork(await projectWith(...(await pack(root))))
})

test('so does a git URL', { timeout: INSTALL_TIMEOUT }, async () => {
  await expectToWork(await projectWith(`git+${pathToFileURL(await snapshot())}`))
})
