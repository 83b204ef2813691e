import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, beforeEach } from 'vitest'
import { findBrowser, MISSING } from './find-browser.js'

export { findBrowser }

/**
 * Starts a browser for the tests of this file or `describe` block, and skips them when there is none.
 *
 * @example
 * const browser = useBrowser()
 * test('opens', async () => { const page = await browser().newPage() })
 */
export function useBrowser(): () => Browser {
  let browser: Browser | undefined
  beforeAll(async () => {
    const executablePath = findBrowser()
    // Not `console`: the test preset hides that for tests that do not fail.
    if (!executablePath) return void process.stderr.write(`Skipping the browser tests. ${MISSING}\n`)
    const { chromium } = await import('playwright-core')
    // No name resolves, so neither a page nor the browser's own services can reach out by name.
    const args = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost']
    browser = await chromium.launch({ executablePath, args })
  })
  beforeEach(({ skip }) => skip(!browser, MISSING))
  afterAll(() => browser?.close())
  return () => browser as Browser
}
