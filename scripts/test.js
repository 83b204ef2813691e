// Lints, type-checks, builds and tests. `npm test -- ARGS` hands ARGS to vitest.
import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { installWorkspace } from './lib/install.js'
import { tally } from './lib/tally.js'
import { cache, pnpm, readIfPresent, root, run } from './lib/workspace.js'

const report = join(cache, 'vitest.json')
const node = (script, ...args) => run(process.execPath, [join(root, script), ...args], 'inherit')

installWorkspace()
mkdirSync(cache, { recursive: true })
rmSync(report, { force: true })

// Every step runs, whatever came of the one before, so that one run shows all that is wrong.
const steps = {
  'lint, type check or package builds': pnpm(
    ['exec', 'turbo', 'run', 'lint', 'typecheck', 'build', '--continue'],
    'inherit',
  ),
  'root bundle': node('scripts/build.js', '--types'),
}
const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`]
const testsPassed = node('node_modules/vitest/vitest.mjs', 'run', ...reporters, ...process.argv.slice(2))

const failedSteps = Object.keys(steps).filter((name) => !steps[name])
const { passed, failed } = tally(JSON.parse(readIfPresent(report) ?? '{}'), testsPassed, failedSteps.length)
for (const name of failedSteps) console.log(`Failed: ${name}`)
console.log(`${passed} passed, ${failed} failed`)
process.exitCode = failed > 0 ? 1 : 0
