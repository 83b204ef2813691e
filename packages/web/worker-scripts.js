// A worker is started from the text of its code, which comes by a plain import. That works from any origin and through
// any bundler, and needs no network once it has come. A heavy library is a text of its own, put in front of the worker's.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { build } from 'vite'
import { collectLicenses, noteLicense } from './licenses.js'

const require = createRequire(import.meta.url)
const PDFJS = '../../plugins/pdf/src/pdfjs'
const LIBRARIES = { xlsx: '@e965/xlsx', yaml: 'yaml', markdown: 'markdown-it', mail: 'postal-mime', pdf: './pdfjs.cjs' }

/**
 * Provides `worker-scripts`, whose default export has a function for each text.
 * `onDemand` names the texts that are files of their own: `worker`, and keys of `LIBRARIES`. They go to `folder`, beside the script.
 */
export function workerScripts({ entry, onDemand, shared, folder = '' }) {
  const files = new Map()
  const libraries = onDemand.filter((name) => name !== 'worker')

  const leaveOutLibraries = {
    name: 'leave-out-libraries',
    transform(code, id) {
      if (!id.endsWith('.cjs') || id.includes('node_modules')) return
      return libraries.reduce(
        (text, name) => text.replace(`require('${LIBRARIES[name]}')`, `self.library('${name}')`),
        code,
      )
    },
  }

  async function bundle(input, plugin) {
    const { output } = await build({
      ...shared,
      configFile: false,
      plugins: [collectLicenses, plugin],
      build: {
        ...shared.build,
        write: false,
        rolldownOptions: { ...shared.build.rolldownOptions, input, output: { format: 'iife' } },
      },
    })
    return output[0].code
  }

  function textOf(name) {
    if (name === 'worker') return bundle(entry, leaveOutLibraries)
    if (name === 'pdf') {
      noteLicense(require.resolve('unpdf'))
      noteLicense('PDF.js', readFileSync(require.resolve(`${PDFJS}/LICENSE`), 'utf8'))
      const pdfjs = require(`${PDFJS}/enclose.cjs`).enclosedPdfjs()
      return `{const module = {}\n${pdfjs}\nself.libraries.pdf = module.exports}`
    }
    const id = `${shared.root}library.cjs`
    return bundle(id, {
      name: 'library',
      resolveId: (source) => (source === id ? id : undefined),
      load: (source) => (source === id ? `self.libraries.${name} = require('${LIBRARIES[name]}')` : undefined),
    })
  }

  async function loaderOf(name) {
    const text = JSON.stringify(await textOf(name))
    if (!onDemand.includes(name)) return `${name}: async () => ({ default: ${text} })`
    const file = `${name}-${createHash('sha256').update(text).digest('hex').slice(0, 8)}.js`
    files.set(`./${file}`, `export default ${text}\n`)
    return `${name}: () => import('./${file}')`
  }

  let loaders
  return {
    name: 'worker-scripts',
    enforce: 'pre',
    // External, so that the ES module and the CommonJS build share the files.
    resolveId: (id) => (id === 'worker-scripts' ? `\0${id}` : files.has(id) ? { id, external: true } : undefined),
    async load(id) {
      if (id !== '\0worker-scripts') return
      loaders ??= Promise.all(['worker', ...libraries].map(loaderOf))
      return `export default { ${(await loaders).join(',\n')} }`
    },
    generateBundle() {
      for (const [file, source] of files) this.emitFile({ type: 'asset', fileName: folder + file.slice(2), source })
    },
  }
}
