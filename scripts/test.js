// Lints, type-checks, builds and tests. `npm test -- ARGS` hands ARGS to vitest.
import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { installWorkspace } from './lib/install.js'
import { summary, tally } from './lib/tally.js'
import { cache, pnpm, readIfPresent, root, run } from './lib/workspace.js'

const report = join(cache, 'vitest.json')
const vitest = join(root, 'node_modules/vitest/vitest.mjs')

installWorkspace()
mkdirSync(cache, { recursive: true })
rmSync(report, { force: true })

// Every step runs, whatever came of the one before, so that one run shows all that is wrong.
const built = pnpm(['exec', 'turbo', 'run', 'lint', 'typecheck', 'build', 'bundle:types', '--continue'], 'inherit')
const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`]
const testsPassed = run(process.execPath, [vitest, 'run', ...reporters, ...process.argv.slice(2)], 'inherit')

const results = JSON.parse(readIfPresent(report) ?? '{}')
const counts = tally(results, testsPassed, built ? 0 : 1)
if (!built) console.log('Failed: lint, type check or build. See above the tests.')
console.log(summary(results, counts, { root, isCi: Boolean(process.env.SHEETLIFT_CI) }))
process.exitCode = counts.failed > 0 ? 1 : 0
