import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { once } from './lock.js'
import { pnpm, readIfPresent, root, stop } from './workspace.js'

const read = (path) => readIfPresent(join(root, path))?.replaceAll('\r\n', '\n')
const hasBundler = () => existsSync(join(root, 'node_modules/tsup'))

/** Installs the workspace, unless what pnpm last installed is what the lockfile asks for. */
export function installWorkspace() {
  once(
    'install',
    () => hasBundler() && read('node_modules/.pnpm/lock.yaml') === read('pnpm-lock.yaml'),
    () => {
      console.error('sheetlift: installing dependencies')
      // No dependency needs its install script, and ours would build the types too.
      const flags = ['--frozen-lockfile', '--ignore-scripts', '--prod=false', '--config.confirmModulesPurge=false']
      if (!pnpm(['install', ...flags, '--loglevel=error'])) stop('The dependencies could not be installed.')
    },
  )
}

/** The root bundle needs only the root's dependencies, so an install by plain npm serves too. */
export function installForBundle() {
  if (!hasBundler() || existsSync(join(root, 'node_modules/.pnpm'))) installWorkspace()
}

/** For a script that a package manager runs while it installs. */
export function installIfMissing() {
  if (!hasBundler()) installWorkspace()
}
