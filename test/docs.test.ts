import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { execute, root } from './cli/command'
import { INSTALL_TIMEOUT, installInto, packInto } from './install/project'

const inside = (folder, page = '') => readdirSync(join(root, folder)).map((name) => join(folder, name, page))
const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'examples/README.md',
  ...inside('docs'),
  ...inside('plugins', 'README.md'),
  ...inside('packages', 'README.md'),
]
  .filter((page) => page.endsWith('.md') && existsSync(join(root, page)))
  .map((page) => [page, readFileSync(join(root, page), 'utf8')])

// An example is a js block that starts with an import. A text block right after it is what it prints.
const EXAMPLE = /^```js\n(import [\s\S]*?)^```\n(?:\n```text\n([\s\S]*?)^```$)?/gm
const EXAMPLES = PAGES.flatMap(([page, text]) =>
  [...text.matchAll(EXAMPLE)].map(({ 1: code, 2: printed, index }) => [
    `${page}:${text.slice(0, index).split('\n').length}`,
    code,
    printed,
  ]),
)

// An example that exports a listener is handed one.
const RUN = `
  const { default: app } = await import('./example.mjs')
  if (typeof app === 'function') await app(new (await import('@flatfile/listener')).FlatfileListener())`

// A line of shell starts with `$ `, and the lines under it are what it prints.
const TRANSCRIPTS = PAGES.flatMap(([, text]) =>
  [...text.matchAll(/^\$ (.*sheetlift .*)\n((?:(?!\$ |```).*\n)*)/gm)].map(([, line, shown]) => [line, shown]),
)

/** The optional peers that a page tells its reader to install. */
const PEERS = ['@flatfile/util-extractor', '@aws-sdk/client-bedrock-runtime']

let project: string

beforeAll(async () => {
  project = realpathSync(mkdtempSync(join(tmpdir(), 'sheetlift-docs-')))
  cpSync(join(root, 'examples'), join(project, 'examples'), { recursive: true })
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }')
  await installInto(project, [...(await packInto(project, [root])), ...PEERS])
  return () => rmSync(project, { recursive: true, force: true })
}, INSTALL_TIMEOUT)

test.each(EXAMPLES)('the example at %s runs', async (_, code, printed) => {
  const cwd = mkdtempSync(join(project, 'example-'))
  cpSync(join(root, 'examples/files'), cwd, { recursive: true })
  writeFileSync(join(cwd, 'example.mjs'), code)
  writeFileSync(join(cwd, 'run.mjs'), RUN)
  const { code: exitCode, stdout, stderr } = await execute(process.execPath, ['run.mjs'], { cwd })
  expect(exitCode, stderr).toBe(0)
  if (printed !== undefined) expect(stdout.trimEnd()).toBe(printed.trimEnd())
})

test.each(TRANSCRIPTS)('$ %s', async (line, shown) => {
  const env = { PATH: `${join(project, 'node_modules/.bin')}${delimiter}${process.env.PATH}` }
  const { code, stdout } = await execute('sh', ['-c', `{ ${line}; } 2>&1`], { cwd: project, env })
  expect([code, stdout.trimEnd()]).toEqual([0, shown.trimEnd()])
})

test('the README shows the report that it reads', () => {
  const report = readFileSync(join(root, 'examples/files/store-report.html'), 'utf8')
  expect(readFileSync(join(root, 'README.md'), 'utf8')).toContain(report)
})

const anchorsOf = (text) =>
  [...text.matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test.each(PAGES)('the links of %s lead somewhere', (page, text) => {
  const prose = text.replace(/^```[\s\S]*?^```$/gm, '').replace(/`[^`\n]*`/g, '')
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(root, dirname(page), file) : join(root, page)
    return !existsSync(target) || (anchor && !anchorsOf(readFileSync(target, 'utf8')).includes(anchor))
  })
  expect(broken.map(([link]) => link)).toEqual([])
})
