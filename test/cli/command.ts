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
  /^(npm_(lifecycle|package|command|config_local_prefix)|TURBO_HASH$|INIT_CWD$|NO_COLOR$|FORCE_COLOR$|NODE_ENV$|NODE_PATH$)/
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

/** Brings a build up to date. When turbo runs the tests, it has made the root's already. */
export async function build(...flags) {
  const isMade = process.env.TURBO_HASH && !flags.includes('--packages')
  if (!isMade) await outputOf(process.execPath, ['scripts/build.js', ...flags])
}

export const sheetlift = (args, options?) => execute(process.execPath, [bin, ...args], options)

/** Runs a line of shell in which `sheetlift` is the built command. */
export const shell = (line, options?) =>
  execute('sh', ['-c', `sheetlift() { "$NODE" "$BIN" "$@"; }\n${line}`], {
    ...options,
    env: { NODE: process.execPath, BIN: bin },
  })

const TERMINAL =
  'data:text/javascript,for (const stream of [process.stdout, process.stderr]) Object.assign(stream, { isTTY: true, columns: 40 })'

/** Runs the command with streams that say they are a terminal, 40 columns wide. */
export const onTerminal = (args, { cwd, env = {} }) =>
  execute(process.execPath, ['--import', TERMINAL, bin, ...args], { cwd, env: { TERM: 'xterm', ...env } })

export const table = (headers, ...rows) =>
  `<table><tr><th>${headers.join('<th>')}${rows.map((row) => `<tr><td>${row.join('<td>')}`).join('')}</table>`
export const numbers = (length) =>
  `<table><tr><th>N<th>Text${Array.from({ length }, (_, n) => `<tr><td>${n}<td>row ${n}`).join('')}</table>`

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
