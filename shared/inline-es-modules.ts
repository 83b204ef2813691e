import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative, resolve } from 'node:path'
import type { Options } from 'tsup'

type Plugin = NonNullable<Options['esbuildPlugins']>[number]

const PACKAGE_NAME = /^(@[^/]+\/)?[^/]+/
const INSTALLED_PACKAGE = /^.*node_modules\/((@[^/]+\/)?[^/]+)/

const manifestIn = (folder: string) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

/** Whether `require` finds nothing there, or only an ES module. */
function isEsModuleOnly(specifier: string, importer: string): boolean {
  let file: string
  try {
    file = createRequire(importer).resolve(specifier)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ERR_PACKAGE_PATH_NOT_EXPORTED'
  }
  if (!file.endsWith('.js')) return file.endsWith('.mjs')
  let folder = dirname(file)
  while (!existsSync(join(folder, 'package.json'))) folder = dirname(folder)
  return manifestIn(folder).type === 'module'
}

function licenceOf([folder, name]: [string, string]): string {
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each))
  const text = file ? readFileSync(join(folder, file), 'utf8') : `Licence: ${manifestIn(folder).license}`
  return `\n/*! This file includes ${name}.\n\n${text.replaceAll('*/', '* /').trim()}\n*/\n`
}

/**
 * Jest cannot `require` an ES module. So a dependency with no CommonJS build is copied into ours, with all that it
 * imports. Every other dependency stays outside.
 */
export const inlineEsModules: Plugin = {
  name: 'inline-es-modules',
  setup(build) {
    const { dependencies, peerDependencies } = manifestIn(process.cwd())
    const declared = { ...dependencies, ...peerDependencies }

    build.onResolve({ filter: /^[^./]/ }, ({ path, importer }) => {
      const isOurDependency =
        !relative('.', importer).includes('node_modules') && `${PACKAGE_NAME.exec(path)?.[0]}` in declared
      return isOurDependency && !isEsModuleOnly(path, importer) ? { external: true } : undefined
    })
  },
}

/** Gives each built file the licences of the libraries that were copied into it. */
export const appendLicences: Plugin = {
  name: 'append-licences',
  setup(build) {
    build.onEnd(({ metafile, outputFiles = [] }) => {
      for (const [path, { inputs }] of Object.entries(metafile?.outputs ?? {})) {
        const included = Object.keys(inputs).flatMap((input): [string, string][] => {
          const [folder, name] = INSTALLED_PACKAGE.exec(input) ?? []
          return folder && name ? [[folder, name]] : []
        })
        const output = outputFiles.find((file) => file.path === resolve(path))
        if (output) output.contents = Buffer.from(output.text + [...new Map(included)].map(licenceOf).join(''))
      }
    })
  },
}
