import { readFileSync } from 'node:fs'
import type { TestProject } from 'vitest/node'
import { bundle } from '../../scripts/lib/bundle.js'

/** Tests that run the build call `build()`, themselves or through the page's helpers. */
const RUNS_THE_BUILD = /\bbuild\(|\buse\w*Page\(/

/** Builds before the workers start, which would otherwise all write to dist/ at once. Turbo has done so already. */
export function setup({ vitest, name }: TestProject): void {
  const isRootProject = name === ''
  if (process.env.TURBO_HASH || !isRootProject) return
  const files = vitest.state.getPaths().filter((path) => path.includes('/test/'))
  if (!files.some((path) => RUNS_THE_BUILD.test(readFileSync(path, 'utf8')))) return
  bundle({ types: files.some((path) => path.includes('/test/install/')) })
}
