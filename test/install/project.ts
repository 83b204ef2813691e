import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { folderWith, outputOf, root } from '../cli/command'

/** These tests fetch from the registry whatever npm has not cached. */
export const INSTALL_TIMEOUT = 600_000

export const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

/** Every name that a package can be imported by. */
export const entriesOf = ({ name, exports }) =>
  Object.keys(exports)
    .filter((path) => path !== './package.json')
    .map((path) => name + path.slice(1))

/** Packs built folders, and gives the paths of the tarballs. */
export const pack = (...folders) => packInto(folderWith(), folders)

export async function packInto(destination, folders) {
  const packed = await outputOf('npm', ['pack', '--json', '--pack-destination', destination, ...folders])
  return Object.values(JSON.parse(packed)).map(({ filename }) => join(destination, filename))
}

/** A new project that has installed these packages, and with them their peers. */
export async function projectWith(...packages) {
  const cwd = folderWith({ 'package.json': '{ "private": true }' })
  await installInto(cwd, packages)
  return cwd
}

export const installInto = (cwd, packages) =>
  outputOf('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...packages], { cwd })

/** Loads each entry by `import` and by `require`, which must give the same names. */
export async function expectToLoad(cwd, entries) {
  const script = `
    const names = (exported) => Object.keys(exported).sort()
    Promise.all(${JSON.stringify(entries)}.map(async (entry) => [entry, names(await import(entry)), names(require(entry))]))
      .then((loaded) => console.log(JSON.stringify(loaded)))`
  // The flag keeps a recent Node from hiding a CommonJS build that requires an ES module.
  const loaded = await outputOf(process.execPath, ['--no-experimental-require-module', '-e', script], { cwd })
  for (const [entry, imported, required] of JSON.parse(loaded)) {
    expect(imported, entry).not.toEqual([])
    expect(required, entry).toEqual(imported)
  }
}

/** Compiles `code`, after an import of each entry, as an ES module and as CommonJS. */
export async function expectToCompile(cwd, entries, code) {
  const imports = entries.map((entry, index) => `export * as entry${index} from '${entry}'\n`).join('')
  for (const name of ['use.mts', 'use.cts']) writeFileSync(join(cwd, name), imports + code)
  const flags = [
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--module',
    'node16',
    '--types',
    'node',
    '--typeRoots',
    join(root, 'node_modules/@types'),
  ]
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  expect(await outputOf(process.execPath, [tsc, ...flags, 'use.mts', 'use.cts'], { cwd })).toBe('')
}
