// Builds the page, or with `--mode embed` the importer that goes into other pages.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { collectLicenses, emitLicenses } from './licenses.js'
import { workerScripts } from './worker-scripts.js'

const at = (path) => fileURLToPath(new URL(path, import.meta.url))
const { paths } = JSON.parse(readFileSync(at('../../tsconfig.json'), 'utf8')).compilerOptions

const sharedBy = (mode) => ({
  mode,
  root: at('.'),
  // Relative, so that the page also works below a proxy's path.
  base: './',
  logLevel: 'warn',
  resolve: {
    // The workspace is bundled from source, so that npm can build it without pnpm's links.
    alias: Object.entries(paths).map(([name, [source]]) => ({
      find: new RegExp(`^${name.replace('*', '([\\w-]+)')}$`),
      replacement: at('../../') + source.replace('*', '$1'),
    })),
  },
  build: {
    rolldownOptions: { checks: { pluginTimings: false } },
    chunkSizeWarningLimit: 4000,
    modulePreload: false,
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    // The first with `light-dark()`. What Vite writes for older ones ignores the colour scheme of a host's page.
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
  },
})

// One script that holds the worker too, so that only a PDF makes the page fetch anything once it has loaded.
const page = (shared) => ({
  ...shared,
  assetsInclude: ['**/*.xlsx'],
  plugins: [
    collectLicenses,
    emitLicenses,
    workerScripts({ shared, entry: at('src/worker/page.ts'), onDemand: ['pdf'], folder: 'assets/' }),
  ],
})

const inPixels = (text) => text.replace(/([\d.]+)rem\b/g, (_, rems) => `${rems * 16}px`)

/** In another's page, neither the root's font size nor the window's width says anything about the importer. */
const selfContained = {
  postcssPlugin: 'self-contained',
  Once(root) {
    root.walkDecls((declaration) => void declaration.assign({ value: inPixels(declaration.value) }))
    root.walkAtRules('media', (rule) => {
      if (rule.params.includes('width')) rule.assign({ name: 'container', params: inPixels(rule.params) })
    })
  },
}

const embed = (shared) => ({
  ...shared,
  plugins: [
    collectLicenses,
    emitLicenses,
    workerScripts({
      shared,
      entry: at('src/worker/embed.ts'),
      onDemand: ['worker', 'xlsx', 'yaml', 'markdown', 'mail', 'pdf'],
    }),
  ],
  css: { postcss: { plugins: [selfContained] } },
  build: {
    ...shared.build,
    lib: { entry: at('src/embed/index.ts'), formats: ['es', 'cjs'], fileName: 'index' },
    rolldownOptions: { ...shared.build.rolldownOptions, output: { minify: true } },
  },
})

export default ({ mode }) => (mode === 'embed' ? embed : page)(sharedBy(mode))
