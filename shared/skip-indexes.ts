import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Options } from 'tsup'

type Plugin = NonNullable<Options['esbuildPlugins']>[number]

const NAMED_REEXPORT = /^export \{([^}]*)\} from '(\.[^']*)'/gm
const NAMED_IMPORT = /^(import|export) \{([^}]*)\} from '@sheetlift\/([\w-]+)'/gm

/** `a, type B, c as d` gives `a` and `c as d`. */
const valuesIn = (list: string): string[] =>
  list
    .split(',')
    .map((name) => name.trim())
    .filter((name) => name !== '' && !name.startsWith('type '))

/** The file behind each name that a package's index passes on unchanged. */
function filesByName(packageName: string): Map<string, string> {
  const folder = resolve('packages', packageName, 'src')
  const reexports = readFileSync(resolve(folder, 'index.ts'), 'utf8').matchAll(NAMED_REEXPORT)
  return new Map(
    [...reexports].flatMap(([, list, file]) => valuesIn(list).map((name) => [name, resolve(folder, file)])),
  )
}

/**
 * Imports each name of these packages from its own file. Through an index, esbuild puts a whole package in one chunk,
 * and every listener would carry the parts that only other plugins use.
 */
export function skipIndexes(...packageNames: string[]): Plugin {
  return {
    name: 'skip-indexes',
    setup(build) {
      const packages = new Map(packageNames.map((name) => [name, filesByName(name)]))
      const direct = (statement: string, verb: string, list: string, packageName: string): string => {
        const files = packages.get(packageName)
        if (!files) return statement
        const fileOf = (name: string) => files.get(name.split(' ')[0]) ?? `@sheetlift/${packageName}`
        return valuesIn(list)
          .map((name) => `${verb} { ${name} } from ${JSON.stringify(fileOf(name))};`)
          .join('')
      }
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
        contents: readFileSync(path, 'utf8').replace(NAMED_IMPORT, direct),
        loader: 'ts',
      }))
    },
  }
}
