import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { build, execute, folderWith, root } from './cli/command'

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

beforeAll(() => build(), 300_000)

test.each(EXAMPLES)('the example at %s runs', async (_, code, printed) => {
  const cwd = folderWith({ 'example.mjs': code, 'run.mjs': RUN })
  cpSync(join(root, 'examples/files'), cwd, { recursive: true })
  mkdirSync(join(cwd, 'node_modules'))
  symlinkSync(root, join(cwd, 'node_modules/sheetlift'))
  for (const name of ['@flatfile', 'zod'])
    symlinkSync(join(root, 'node_modules', name), join(cwd, 'node_modules', name))
  const { code: exitCode, stdout, stderr } = await execute(process.execPath, ['run.mjs'], { cwd })
  expect(exitCode, stderr).toBe(0)
  if (printed !== undefined) expect(stdout.trimEnd()).toBe(printed.trimEnd())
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
