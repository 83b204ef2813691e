import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

export function readIfPresent(path) {
  try {
    return readFileSync(path, 'utf8')
  } catch (error) {
    if (error.code !== 'ENOENT') throw error
  }
}

/** Runs a command in the checkout. With `stdio: 'pipe'`, the result has what it printed. */
export function run(command, args, { stdio = 'inherit', env } = {}) {
  const { status, error, output } = spawnSync(command, args, {
    cwd: root,
    stdio,
    env: { ...process.env, npm_config_update_notifier: 'false', ...env },
    // On Windows, npx is a batch file, which only a shell can start.
    shell: process.platform === 'win32' && command !== process.execPath,
  })
  if (error) console.error(`Cannot run ${command}: ${error.message}`)
  return { succeeded: status === 0, output: output?.join('') ?? '' }
}

/** `turbo run ARGS`. Turbo starts each task through the pnpm that it finds on PATH, which is ours. */
export function turbo(args, { stdio, env } = {}) {
  const PATH = [join(root, 'node_modules/.bin'), process.env.PATH].join(delimiter)
  return run(process.execPath, [join(root, 'node_modules/turbo/bin/turbo'), 'run', ...args], {
    stdio,
    env: { PATH, TURBO_TELEMETRY_DISABLED: '1', ...env },
  })
}

export function stop(message) {
  console.error(`sheetlift: ${message}`)
  process.exit(1)
}

const [major, minor] = process.versions.node.split('.').map(Number)
if (major < 20 || (major === 20 && minor < 19)) stop(`Node 20.19 or later is needed, and this is ${process.version}.`)
