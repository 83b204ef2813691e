import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findBrowser } from '@sheetlift/shared/browser'
import { expect, onTestFinished, test } from 'vitest'

test('the setting comes before PATH', () => {
  const PATH = mkdtempSync(join(tmpdir(), 'sheetlift-browser-'))
  onTestFinished(() => rmSync(PATH, { recursive: true }))
  for (const name of ['chromium', 'mine']) writeFileSync(join(PATH, name), '', { mode: 0o755 })
  expect(findBrowser({ PATH })).toBe(join(PATH, 'chromium'))
  expect(findBrowser({ PATH, SHEETLIFT_BROWSER: join(PATH, 'mine') })).toBe(join(PATH, 'mine'))
  expect(() => findBrowser({ PATH, SHEETLIFT_BROWSER: 'absent' })).toThrow(/"absent", which is not a program/)
})

test('having no browser is an error only when one is required', () => {
  expect(findBrowser({})).toBeUndefined()
  expect(() => findBrowser({ SHEETLIFT_REQUIRE_BROWSER: '1' })).toThrow(/No browser was found/)
})
