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
