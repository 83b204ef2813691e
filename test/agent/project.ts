import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { folderWith, root } from '../cli/command'

/** A project with a copy of the bundle and its dependencies, but no optional SDK. */
export function projectWithoutPeers() {
  const cwd = folderWith()
  for (const path of ['bin', 'dist', 'package.json'])
    cpSync(join(root, path), join(cwd, 'node_modules/sheetlift', path), { recursive: true })
  for (const name of Object.keys(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).dependencies)) {
    mkdirSync(join(cwd, 'node_modules', name, '..'), { recursive: true })
    symlinkSync(join(root, 'node_modules', name), join(cwd, 'node_modules', name))
  }
  return cwd
}
