import { readdirSync, readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { BaseSequencer, type TestSpecification } from 'vitest/node'

const root = fileURLToPath(new URL('..', import.meta.url))

// Started in a package's folder, vitest runs that package's tests; in the root, all of them.
const isWholeProject = resolve(root) === process.cwd()
const packagesIn = (group: string) => readdirSync(root + group).map((name) => `${group}/${name}/src`)
const folders = isWholeProject ? ['test', ...packagesIn('packages'), ...packagesIn('plugins')] : ['src']

/**
 * Test files share processes, so that Flatfile's SDK takes its 2 s to load once for each. A file gets its own if it
 * mocks a module, or loads the SDK or a Flatfile plugin itself: those keep the address of the first host that they see.
 */
const NEEDS_OWN_PROCESS = /vi\.(mock|doMock)\(|(from |import\(|require\()'@flatfile\/(api|plugin-|util-)/
const isolated = folders
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`.replaceAll('\\', '/')),
  )
  .filter((file) => file.endsWith('.test.ts') && NEEDS_OWN_PROCESS.test(readFileSync(file, 'utf8')))

/** The install tests take longest, though their files are small, so they start first. */
class InstallsFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification) => (moduleId.includes('/test/install/') ? 0 : 1)
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b))
  }
}

export default defineConfig({
  root: process.cwd(),
  resolve: {
    // Tests import public names and run the source, so they need no build of their own.
    alias: [
      { find: /^sheetlift$/, replacement: `${root}src/index.ts` },
      { find: /^sheetlift\/([\w-]+)$/, replacement: `${root}src/$1.ts` },
      { find: /^@sheetlift\/shared\/([\w-]+)$/, replacement: `${root}shared/testing/$1.ts` },
      { find: /^@sheetlift\/plugin-([\w-]+)\/(parser|syntax)$/, replacement: `${root}plugins/$1/src/$2.ts` },
      { find: /^@sheetlift\/plugin-([\w-]+)$/, replacement: `${root}plugins/$1/src/index.ts` },
      { find: /^@sheetlift\/([\w-]+)\/browser$/, replacement: `${root}packages/$1/src/browser.ts` },
      { find: /^@sheetlift\/([\w-]+)$/, replacement: `${root}packages/$1/src/index.ts` },
    ],
  },
  test: {
    projects: [
      { name: 'isolated', include: isolated },
      { name: 'shared', include: folders.map((folder) => `${folder}/**/*.test.ts`), exclude: isolated, isolate: false },
      // A project with no number of workers takes the run's, which --maxWorkers can set.
    ].map((test) => ({ extends: true, test: { ...test, maxWorkers: 0 } })),
    globalSetup: isWholeProject ? [`${root}shared/testing/build-first.ts`] : [],
    setupFiles: [`${root}shared/testing/loopback-only.ts`, `${root}shared/testing/fresh-modules.ts`],
    reporters: ['default', ['json', { outputFile: '.cache/vitest.json' }]],
    coverage: {
      include: isWholeProject ? ['{packages,plugins}/*/src/**/*.{ts,tsx}'] : ['src/**/*.ts'],
      reporter: ['text-summary', 'html'],
      reportsDirectory: '.cache/coverage',
    },
    // Most of the slow tests wait on a timer, a socket or npm, so no core is kept free.
    maxWorkers: isWholeProject ? Math.max(3, availableParallelism()) : 1,
    sequence: { sequencer: InstallsFirst },
    silent: 'passed-only',
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
})
