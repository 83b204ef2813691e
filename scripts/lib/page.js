import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fingerprint, sourceFolders } from './fingerprint.js'
import { once } from './lock.js'
import { cache, readIfPresent, root, run, stop } from './workspace.js'

const target = join(root, 'dist/web')
const stamp = join(cache, 'page.json')
const VITE_CONFIG = 'packages/web/vite.config.js'
const CONFIGS = [
  'package.json',
  'tsconfig.json',
  'packages/web/tsconfig.json',
  'packages/web/index.html',
  'packages/web/licenses.js',
  VITE_CONFIG,
]

/** Builds the web page into dist/web, unless it is up to date. */
export function bundlePage() {
  let sources
  const isBuilt = () => {
    sources = fingerprint(CONFIGS, ['examples/files', ...sourceFolders('plugins'), ...foldersUsedByPage()])
    const built = JSON.parse(readIfPresent(stamp) || '{}')
    return built.sources === sources && built.files.every((file) => existsSync(join(target, file)))
  }
  once('page', isBuilt, () => {
    const stage = join(cache, 'page')
    const vite = join(root, 'node_modules/vite/bin/vite.js')
    const args = [vite, 'build', '--config', VITE_CONFIG, '--outDir', stage, '--emptyOutDir']
    if (!run(process.execPath, args)) stop('The web page could not be built.')
    rmSync(stamp, { force: true })
    const files = publish(stage)
    writeFileSync(`${stamp}.new`, JSON.stringify({ sources, files }))
    renameSync(`${stamp}.new`, stamp)
  })
}

function foldersUsedByPage() {
  const { dependencies } = JSON.parse(readFileSync(join(root, 'packages/web/package.json'), 'utf8'))
  const names = Object.keys(dependencies).flatMap((name) => /^@sheetlift\/(.+)/.exec(name)?.[1] ?? [])
  return ['web', ...names].map((name) => `packages/${name}/src`)
}

/** Keeps the page usable throughout: the assets arrive before the HTML that names them. */
function publish(stage) {
  const assetsIn = (folder) => readdirSync(join(folder, 'assets')).map((file) => `assets/${file}`)
  const files = [...assetsIn(stage), 'index.html']
  mkdirSync(join(target, 'assets'), { recursive: true })
  for (const file of files) renameSync(join(stage, file), join(target, file))
  for (const file of assetsIn(target)) if (!files.includes(file)) rmSync(join(target, file))
  return files
}
