import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { join } from 'node:path'
import ts from 'typescript'
import { beforeAll, expect, test } from 'vitest'
import { build, root } from '../cli/command'
import { entriesOf, expectToCompile, expectToLoad, INSTALL_TIMEOUT, manifestOf, pack, projectWith } from './project'

const workspace = ['packages', 'plugins']
  .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name)))
  .filter((folder) => existsSync(join(folder, 'package.json')))
  .map((folder) => ({ folder, ...manifestOf(folder) }))
const published = workspace.filter((manifest) => !manifest.private)

/** The packages that a folder's built code and types name. */
function importsOf(folder) {
  const files = readdirSync(join(folder, 'dist'), { recursive: true }).filter((file) => /\.[cm]?[jt]s$/.test(file))
  const specifiers = files.flatMap((file) =>
    ts
      .preProcessFile(readFileSync(join(folder, 'dist', file), 'utf8'), true, true)
      .importedFiles.map(({ fileName }) => fileName),
  )
  const bare = specifiers.filter((specifier) => !specifier.startsWith('.') && !isBuiltin(specifier))
  return [...new Set(bare.map((specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0]))]
}

beforeAll(async () => {
  await build('--packages')
  await build('--types')
}, INSTALL_TIMEOUT)

test.each([...published, { folder: root, ...manifestOf(root) }])(
  '$name declares what it imports, and no more',
  ({ folder, dependencies = {}, peerDependencies = {}, optionalDependencies = {} }) => {
    const imported = importsOf(folder)
    const declared = { ...dependencies, ...peerDependencies, ...optionalDependencies }
    expect(Object.keys(declared)).toEqual(expect.arrayContaining(imported))
    expect(imported).toEqual(expect.arrayContaining(Object.keys(dependencies)))
    expect(Object.values(declared).join()).not.toMatch(/workspace:|link:|file:/)
    expect(workspace.filter((manifest) => manifest.private && manifest.name in declared)).toEqual([])
  },
)

test('the root has every third-party dependency of the workspace, at the same range', () => {
  const { dependencies } = manifestOf(root)
  const needed = workspace.flatMap((manifest) => Object.entries(manifest.dependencies ?? {}))
  expect(Object.entries(dependencies)).toEqual(
    expect.arrayContaining(needed.filter(([name]) => !name.startsWith('@sheetlift/'))),
  )
})

test('the packed packages install, load and compile', { timeout: INSTALL_TIMEOUT }, async () => {
  const cwd = await projectWith(...(await pack(...published.map(({ folder }) => folder))))
  const entries = published.flatMap(entriesOf)
  await expectToLoad(cwd, entries)
  const code = `
    import { htmlTableParser } from '@sheetlift/plugin-html-table/parser'
    // @ts-expect-error
    htmlTableParser('', { maxDepth: 'deep' })`
  await expectToCompile(cwd, entries, code)
})
