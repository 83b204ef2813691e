import { relative } from 'node:path'

/** Counts from vitest's JSON report. A file that did not load, a crash and a failed step each count as a failure. */
export function tally({ numPassedTests = 0, numFailedTests = 0, testResults = [] }, testsPassed, failedSteps) {
  const brokenFiles = testResults.filter(
    ({ status, assertionResults }) => status === 'failed' && assertionResults.every((test) => test.status !== 'failed'),
  )
  return {
    passed: numPassedTests,
    failed: Math.max(numFailedTests + brokenFiles.length, testsPassed ? 0 : 1) + failedSteps,
  }
}

/** The counts of a turbo run. Each task has whether it `succeeded`, and a test task has vitest's `report`. */
export function tallyTasks(tasks, runSucceeded) {
  const counts = tasks.map(({ report = {}, succeeded }) => tally(report, succeeded, 0))
  const total = (kind) => counts.reduce((sum, each) => sum + each[kind], 0)
  return { passed: total('passed'), failed: Math.max(total('failed'), runSucceeded ? 0 : 1) }
}

const HOW_TO_RUN = [
  'The browser tests need Chromium: install it (apt-get install chromium), or set SHEETLIFT_BROWSER to its path.',
  'Tests of open files and child processes need the /proc of Linux. A filter such as -t skips all that it does not match.',
]

/**
 * The end of the output: which tests did not run and how to run them, and then the counts.
 * CI's last line has no count of skipped tests, so there each one is named.
 */
export function summary(report, { passed, failed }, { root, isCi }) {
  const files = (report.testResults ?? [])
    .map(({ name, assertionResults }) => ({
      path: relative(root, name),
      tests: assertionResults.filter(({ status }) => status !== 'passed' && status !== 'failed'),
    }))
    .filter(({ tests }) => tests.length > 0)
  const skipped = files.flatMap(({ tests }) => tests).length
  const listed = files.flatMap(({ path, tests }) =>
    isCi ? tests.map(({ fullName }) => `  ${path}: ${fullName}`) : `  ${path}: ${tests.length}`,
  )
  const counts = `${passed} passed, ${failed} failed${isCi ? '' : `, ${skipped} skipped`}`
  return [...(skipped ? [`Skipped (${skipped}):`, ...listed, ...HOW_TO_RUN] : []), counts].join('\n')
}
