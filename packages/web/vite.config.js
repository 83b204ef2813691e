import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { collectLicenses, emitLicenses } from './licenses.js'

const at = (path) => fileURLToPath(new URL(path, import.meta.url))
const { paths } = JSON.parse(readFileSync(at('../../tsconfig.json'), 'utf8')).compilerOptions

export default {
  root: at('.'),
  // Relative, so that the page also works below a proxy's path.
  base: './',
  logLevel: 'warn',
  assetsInclude: ['**/*.xlsx'],
  plugins: [collectLicenses, emitLicenses],
  worker: { plugins: () => [collectLicenses] },
  resolve: {
    // The workspace is bundled from source, so that npm can build it without pnpm's links.
    alias: [
      { find: /^.*\/load-pdfjs\.cjs$/, replacement: at('src/worker/without-pdfjs.ts') },
      ...Object.entries(paths).map(([name, [source]]) => ({
        find: new RegExp(`^${name.replace('*', '([\\w-]+)')}$`),
        replacement: at('../../') + source.replace('*', '$1'),
      })),
    ],
  },
  build: {
    // One script that holds the worker too, so that nothing is fetched after the page has loaded.
    chunkSizeWarningLimit: 4000,
    modulePreload: false,
    assetsInlineLimit: 0,
    reportCompressedSize: false,
  },
}
