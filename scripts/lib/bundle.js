import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fingerprint, sourceFolders } from './fingerprint.js'
import { once } from './lock.js'
import { bundlePage } from './page.js'
import { cache, readIfPresent, root, run, stop } from './workspace.js'

const dist = join(root, 'dist')
const stamp = join(cache, 'bundle.json')
const CONFIGS = [
  'package.json',
  'tsconfig.json',
  'tsconfig.base.json',
  'tsup.config.ts',
  'shared/tsup.config.ts',
  'shared/inline-es-modules.ts',
]
const CHUNK_GRACE_MS = 5 * 60_000

/** Builds the root package into dist/, unless it is up to date. Types take most of the time, so they are optional. */
export function bundle({ types = false } = {}) {
  let sources
  const isBuilt = () => {
    const packages = ['packages', 'plugins'].flatMap(sourceFolders).filter((folder) => folder !== 'packages/web/src')
    sources = fingerprint(CONFIGS, ['src', ...packages])
    const built = JSON.parse(readIfPresent(stamp) || '{}')
    return (
      built.sources === sources && (built.types || !types) && built.files.every((file) => existsSync(join(dist, file)))
    )
  }
  once('bundle', isBuilt, () => {
    const stage = join(cache, 'bundle')
    rmSync(stage, { recursive: true, force: true })
    const tsup = join(root, 'node_modules/tsup/dist/cli-default.js')
    if (!run(process.execPath, [tsup, '--out-dir', stage, ...(types ? ['--env.TYPES=yes'] : [])]))
      stop('The build failed.')
    rmSync(stamp, { force: true })
    const files = publish(stage, types ? 0 : CHUNK_GRACE_MS)
    writeFileSync(`${stamp}.new`, JSON.stringify({ sources, types, files }))
    renameSync(`${stamp}.new`, stamp)
  })
  bundlePage()
}

/** Keeps dist/ usable throughout: chunks arrive before the entries that name them, and outlast a running command. */
function publish(stage, graceMs) {
  const isChunk = (file) => /-[A-Z\d]{8}\./.test(file)
  const files = readdirSync(stage).sort((a, b) => isChunk(b) - isChunk(a))
  mkdirSync(dist, { recursive: true })
  for (const file of files) {
    if (statSync(join(stage, file)).isDirectory()) rmSync(join(dist, file), { recursive: true, force: true })
    renameSync(join(stage, file), join(dist, file))
  }
  for (const file of readdirSync(dist).filter((file) => file !== 'web' && !files.includes(file))) {
    const mayBeInUse = isChunk(file) && Date.now() - statSync(join(dist, file)).mtimeMs < graceMs
    if (!mayBeInUse) rmSync(join(dist, file), { recursive: true })
  }
  return files
}
