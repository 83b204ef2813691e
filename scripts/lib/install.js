import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { readIfPresent, root, run, stop } from './workspace.js'

const read = (path) => readIfPresent(join(root, path))?.replaceAll('\r\n', '\n')
const hasTools = () => ['turbo', 'pnpm', 'tsup'].every((name) => existsSync(join(root, 'node_modules', name)))

/** Installs the workspace with the pinned pnpm, unless what it last installed is what the lockfile asks for. */
export function installWorkspace() {
  if (hasTools() && read('node_modules/.pnpm/lock.yaml') === read('pnpm-lock.yaml')) return
  console.error('sheetlift: installing dependencies')
  const { packageManager } = JSON.parse(read('package.json'))
  // No dependency needs its install script, and ours would build the types too.
  const flags = ['--frozen-lockfile', '--ignore-scripts', '--prod=false', '--config.confirmModulesPurge=false']
  // Its output goes to stderr, since stdout belongs to the user's data.
  const stdio = ['ignore', 2, 2]
  const { succeeded } = run('npx', ['--yes', packageManager, 'install', ...flags, '--loglevel=error'], { stdio })
  if (!succeeded) stop('The dependencies could not be installed.')
}

/** The root bundle needs only the root's dependencies, so an install by plain npm serves too. */
export function installForBundle() {
  if (!hasTools() || existsSync(join(root, 'node_modules/.pnpm'))) installWorkspace()
}

/** For a script that a package manager runs while it installs. */
export function installIfMissing() {
  if (!hasTools()) installWorkspace()
}
