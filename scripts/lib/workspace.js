import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))
export const cache = join(root, '.cache')

export function readIfPresent(path) {
  try {
    return readFileSync(path, 'utf8')
  } catch (error) {
    if (error.code !== 'ENOENT') throw error
  }
}

const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1', npm_config_update_notifier: 'false' }

// On Windows, npx and pnpm are batch files, which only a shell can start.
const spawn = (command, args, options) =>
  spawnSync(command, args, {
    cwd: root,
    env,
    shell: process.platform === 'win32' && command !== process.execPath,
    ...options,
  })

/** Whether the command succeeded. Its output goes to stderr, since stdout belongs to the user's data. */
export function run(command, args, stdio = ['ignore', 2, 2]) {
  const { status, error } = spawn(command, args, { stdio })
  if (error) console.error(`Cannot run ${command}: ${error.message}`)
  return status === 0
}

/** Runs the pinned pnpm: the machine's own if it has that version, or else one that npx fetches. */
export function pnpm(args, stdio) {
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const own = `pnpm@${spawn('pnpm', ['--version'], { encoding: 'utf8' }).stdout?.trim()}`
  return own === packageManager ? run('pnpm', args, stdio) : run('npx', ['--yes', packageManager, ...args], stdio)
}

export function stop(message) {
  console.error(`sheetlift: ${message}`)
  process.exit(1)
}

const [major, minor] = process.versions.node.split('.').map(Number)
if (major < 20 || (major === 20 && minor < 19)) stop(`Node 20.19 or later is needed, and this is ${process.version}.`)
