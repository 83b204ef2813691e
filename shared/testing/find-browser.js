import { accessSync, constants, statSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe']
export const MISSING = 'No browser was found. Install Chromium, or set SHEETLIFT_BROWSER to its path.'

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}

/** The browser in SHEETLIFT_BROWSER, else one on PATH. Having none is an error under SHEETLIFT_REQUIRE_BROWSER. */
export function findBrowser(env = process.env) {
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean)
  const onPath = (name) => folders.map((folder) => join(folder, name))
  const chosen = env.SHEETLIFT_BROWSER
  const found = (chosen ? [chosen, ...onPath(chosen)] : NAMES.flatMap(onPath)).find(isProgram)
  if (found) return found
  if (chosen) throw new Error(`SHEETLIFT_BROWSER is "${chosen}", which is not a program.`)
  if (env.SHEETLIFT_REQUIRE_BROWSER) throw new Error(`${MISSING} SHEETLIFT_REQUIRE_BROWSER forbids skipping.`)
  return undefined
}
