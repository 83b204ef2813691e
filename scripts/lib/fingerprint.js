import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './workspace.js'

/** A hash of these files and of the sources in these folders. */
export function fingerprint(files, folders) {
  const hash = createHash('sha256')
  for (const file of [...files, ...folders.flatMap(sourcesIn)].sort()) {
    hash.update(`${file}\0`).update(readFileSync(join(root, file)))
  }
  return hash.digest('hex')
}

/** The `src` folder of each package in `packages` or `plugins`. */
export const sourceFolders = (group) => readdirSync(join(root, group)).map((name) => `${group}/${name}/src`)

function sourcesIn(folder) {
  if (!existsSync(join(root, folder))) return []
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory()) return sourcesIn(`${folder}/${entry.name}`)
    return entry.name.endsWith('.test.ts') ? [] : [`${folder}/${entry.name}`]
  })
}
