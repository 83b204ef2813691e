import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

export const root = fileURLToPath(new URL('../..', import.meta.url))
export const bin = join(root, 'bin/sheetlift.js')

// What `npm test` and vitest set must not reach the programs under test.
const INHERITED =
  /^(npm_(lifecycle|package|command|config_local_prefix)|INIT_CWD$|NO_COLOR$|FORCE_COLOR$|NODE_ENV$|NODE_PATH$)/
const userEnv = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)))

export function start(command, args, { cwd = root, input = '', env = {} } = {}) {
  const child = spawn(command, args, { cwd, env: { ...userEnv, ...env } })
  child.stdin.on('error', () => {}).end(input)
  return child
}

export async function execute(command, args, options?) {
  const child = start(command, args, options)
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')])
  return { code, stdout, stderr }
}

/** The stdout of a command that has to succeed. */
export async function outputOf(command, args, options?) {
  const { code, stdout, stderr } = await execute(command, args, options)
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${code}\n${stdout}${stderr}`)
  return stdout
}

export const build = (...flags) => outputOf(process.execPath, ['scripts/build.js', ...flags])

export const sheetlift = (args, options?) => execute(process.execPath, [bin, ...args], options)

/** A folder outside the checkout that holds these files, and goes when the test ends. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'sheetlift-test-')))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}
