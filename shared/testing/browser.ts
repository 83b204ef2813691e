import { accessSync, constants, statSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, beforeEach } from 'vitest'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe']
const MISSING = 'No browser was found. Install Chromium, or set SHEETLIFT_BROWSER to its path.'

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}

/** The browser in SHEETLIFT_BROWSER, else one on PATH. Having none is an error under SHEETLIFT_REQUIRE_BROWSER. */
export function findBrowser(env: NodeJS.ProcessEnv = process.env): string | undefined {
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean)
  const onPath = (name: string) => folders.map((folder) => join(folder, name))
  const chosen = env.SHEETLIFT_BROWSER
  const found = (chosen ? [chosen, ...onPath(chosen)] : NAMES.flatMap(onPath)).find(isProgram)
  if (found) return found
  if (chosen) throw new Error(`SHEETLIFT_BROWSER is "${chosen}", which is not a program.`)
  if (env.SHEETLIFT_REQUIRE_BROWSER) throw new Error(`${MISSING} SHEETLIFT_REQUIRE_BROWSER forbids skipping.`)
  return undefined
}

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
