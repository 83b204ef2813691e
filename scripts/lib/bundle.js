import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { once } from './lock.js'
import { cache, readIfPresent, root, run, stop } from './workspace.js'

const dist = join(root, 'dist')
const stamp = join(cache, 'bundle.json')
const CONFIGS = ['package.json', 'tsconfig.json', 'tsconfig.base.json', 'tsup.config.ts', 'shared/tsup.config.ts']
const CHUNK_GRACE_MS = 5 * 60_000

/** Builds the root package into dist/, unless it is up to date. Types take most of the time, so they are optional. */
export function bundle({ types = false } = {}) {
  let sources
  const isBuilt = () => {
    sources = fingerprint()
    const built = JSON.parse(readIfPresent(stamp) || '{}')
    return (
      built.sources === sources && (built.types || !types) && built.files.every((file) => existsSync(join(dist, file)))
    )
  }
  once('bundle', isBuilt, () => {
    const stage = join(cache, 'bundle')
    rmSync(stage, { recursive: true, force: true })
    const tsup = join(root, 'node_modules/tsup/dist/cli-default.js')
    if (!run(process.execPath, [tsup, '--out-dir', stage, ...(types ? ['--dts'] : [])])) stop('The build failed.')
    rmSync(stamp, { force: true })
    const files = publish(stage, types ? 0 : CHUNK_GRACE_MS)
    writeFileSync(`${stamp}.new`, JSON.stringify({ sources, types, files }))
    renameSync(`${stamp}.new`, stamp)
  })
}

function fingerprint() {
  const packages = ['packages', 'plugins'].flatMap((group) =>
    readdirSync(join(root, group)).map((name) => `${group}/${name}/src`),
  )
  const hash = createHash('sha256')
  for (const file of [...CONFIGS, ...['src', ...packages].flatMap(sourcesIn)].sort()) {
    hash.update(`${file}\0`).update(readFileSync(join(root, file)))
  }
  return hash.digest('hex')
}

function sourcesIn(folder) {
  if (!existsSync(join(root, folder))) return []
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory()) return sourcesIn(`${folder}/${entry.name}`)
    return entry.name.endsWith('.test.ts') ? [] : [`${folder}/${entry.name}`]
  })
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
  for (const file of readdirSync(dist).filter((file) => !files.includes(file))) {
    const mayBeInUse = isChunk(file) && Date.now() - statSync(join(dist, file)).mtimeMs < graceMs
    if (!mayBeInUse) rmSync(join(dist, file), { recursive: true })
  }
  return files
}
