// Lints, type-checks, builds and tests, through turbo. `npm test -- ARGS` runs only vitest, with ARGS and no cache.
import { existsSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { findBrowser } from '../shared/testing/find-browser.js'
import { installWorkspace } from './lib/install.js'
import { summary, tallyTasks } from './lib/tally.js'
import { readIfPresent, root, run, turbo } from './lib/workspace.js'

/** Where vitest leaves its report in each package. It is the test task's output, so a cache hit restores it. */
const REPORT = '.cache/vitest.json'
const RUN_SUMMARIES = join(root, '.turbo/runs')

const readJson = (path) => JSON.parse(readIfPresent(path) ?? '{}')
const remove = (path) => rmSync(path, { recursive: true, force: true })

function runVitest(args) {
  const vitest = join(root, 'node_modules/vitest/vitest.mjs')
  const { succeeded } = run(process.execPath, [vitest, 'run', ...args])
  return { succeeded, tasks: [{ name: 'vitest', succeeded, report: readJson(join(root, REPORT)) }] }
}

function runEverything() {
  remove(RUN_SUMMARIES)
  // Part of each test task's hash, so that a result is not reused under another Node, or once there is a browser.
  const SHEETLIFT_MACHINE = [process.version, process.platform, findBrowser({ PATH: process.env.PATH })].join()
  // Every task runs, whatever came of the others, so that one run shows all that is wrong.
  const { succeeded } = turbo(['lint', 'typecheck', 'test', 'test:across', '--continue=always', '--summarize'], {
    env: { SHEETLIFT_MACHINE },
  })
  const [runSummary] = existsSync(RUN_SUMMARIES) ? readdirSync(RUN_SUMMARIES) : []
  const tasks = runSummary ? readJson(join(RUN_SUMMARIES, runSummary)).tasks : []
  return {
    succeeded,
    tasks: tasks.map(({ taskId, task, directory = '', execution }) => ({
      name: taskId,
      succeeded: execution?.exitCode === 0,
      report: task.startsWith('test') ? readJson(join(root, directory, REPORT)) : {},
    })),
  }
}

installWorkspace()
// A task that crashes must not be counted by the report of an earlier run.
const packagesIn = (group) => readdirSync(join(root, group)).map((name) => join(group, name))
for (const folder of ['.', ...packagesIn('packages'), ...packagesIn('plugins')]) remove(join(root, folder, REPORT))

const args = process.argv.slice(2)
const { succeeded, tasks } = args.length > 0 ? runVitest(args) : runEverything()

const counts = tallyTasks(tasks, succeeded)
const testResults = tasks.flatMap(({ report }) => report.testResults ?? [])
for (const task of tasks) if (!task.succeeded) console.log(`Failed: ${task.name}`)
console.log(summary({ testResults }, counts, { root, isCi: Boolean(process.env.SHEETLIFT_CI) }))
process.exitCode = counts.failed > 0 ? 1 : 0
