import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, dirname, join } from 'node:path'
import type { Options } from 'tsup'

type Plugin = NonNullable<Options['esbuildPlugins']>[number]

const require = createRequire(import.meta.url)
const FOLDER = '../plugins/pdf/src/pdfjs'

function pdfjsWithLicences(): string {
  const apache = readFileSync(require.resolve(`${FOLDER}/LICENSE`), 'utf8')
  const mit = readFileSync(join(dirname(require.resolve('unpdf')), '../LICENSE'), 'utf8')
  const notice = 'This file includes PDF.js, Copyright Mozilla Foundation, changed by unpdf and by sheetlift.'
  const { enclosedPdfjs } = require(`${FOLDER}/enclose.cjs`)
  return `${enclosedPdfjs()}\n/*! ${notice}\n${apache}\nThis file includes unpdf.\n\n${mit}*/\n`
}

/** PDF.js is one file beside the entries of both builds, so that no entry takes longer to load for it. */
export const emitPdfjs: Plugin = {
  name: 'emit-pdfjs',
  setup(build) {
    build.onResolve({ filter: /^\.\/pdfjs\.cjs$/ }, () => ({ external: true }))
    build.onEnd(({ outputFiles = [] }) => {
      const loader = outputFiles.find(({ path }) => basename(path).startsWith('load-pdfjs'))
      if (!loader) return
      const text = pdfjsWithLicences()
      outputFiles.push({ path: join(dirname(loader.path), 'pdfjs.cjs'), text, contents: Buffer.from(text), hash: '' })
    })
  },
}
