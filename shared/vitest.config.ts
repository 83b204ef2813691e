import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { BaseSequencer, type TestSpecification } from 'vitest/node'

const root = fileURLToPath(new URL('..', import.meta.url))

/** The install tests take longest, though their files are small, so they start first. */
class InstallsFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification) => (moduleId.includes('/test/install/') ? 0 : 1)
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b))
  }
}

export default defineConfig({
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
    include: ['{packages,plugins}/*/src/**/*.test.ts', 'test/**/*.test.ts'],
    setupFiles: [`${root}shared/testing/loopback-only.ts`],
    // Most of the slow tests wait on a timer, a socket or npm, so no core is kept free.
    maxWorkers: Math.max(3, availableParallelism()),
    sequence: { sequencer: InstallsFirst },
    silent: 'passed-only',
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
})
