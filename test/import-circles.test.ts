import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'

const ROOT = fileURLToPath(new URL('..', import.meta.url))

const sources = ['packages', 'plugins']
  .flatMap((group) => readdirSync(join(ROOT, group)).map((name) => join(ROOT, group, name, 'src')))
  .filter(existsSync)
  .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)))
  .filter((file) => /\.tsx?$/.test(file))

/** Imports of types count too: they tie two files together for whoever reads them. */
function importsOf(file) {
  const paths = [...readFileSync(file, 'utf8').matchAll(/from '(\.[^']*)'$/gm)].map(([, to]) => join(dirname(file), to))
  return paths.flatMap((path) => [`${path}.ts`, `${path}.tsx`, join(path, 'index.ts')].find(existsSync) ?? [])
}

test('no source files import each other in a circle', () => {
  const circles = []
  const done = new Set()
  function visit(file, trail) {
    if (trail.includes(file)) circles.push(trail.slice(trail.indexOf(file)).map((each) => relative(ROOT, each)))
    else if (!done.has(file)) {
      for (const next of importsOf(file)) visit(next, [...trail, file])
      done.add(file)
    }
  }
  for (const file of sources) visit(file, [])
  expect(sources.flatMap(importsOf).length).toBeGreaterThan(100)
  expect(circles).toEqual([])
})
