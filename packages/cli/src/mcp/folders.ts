import { realpath, stat } from 'node:fs/promises'
import { basename, isAbsolute, relative, resolve, sep } from 'node:path'
import { excerpt, SheetliftError } from '@sheetlift/core'
import { reasonOf } from '../terminal/output'

export interface AllowedFile {
  /** With every link followed. */
  path: string
  /** As the caller named it, which tells the format. */
  fileName: string
  size: number
  /** Differs once the file has changed. */
  stamp: string
}

/** The real paths of the folders on the command line. */
export function realFolders(given: string[]): Promise<string[]> {
  return Promise.all(
    given.map(async (folder) => {
      try {
        if (!(await stat(folder)).isDirectory()) throw new Error('it is not a folder')
        return await realpath(folder)
      } catch (cause) {
        throw new SheetliftError('invalid_option', `Cannot serve ${folder}: ${reasonOf(cause)}`, { cause })
      }
    }),
  )
}

function isUnder(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}

/** A relative path is tried in each folder in turn. */
export async function findFile(folders: string[], given: string): Promise<AllowedFile> {
  for (const base of folders) {
    const path = await realpath(resolve(base, given)).catch(() => undefined)
    if (path === undefined || !folders.some((folder) => isUnder(folder, path))) continue
    const stats = await stat(path, { bigint: true })
    if (!stats.isFile()) throw new Error(`${excerpt(given, 300)} is not a regular file.`)
    const { dev, ino, size, mtimeNs, ctimeNs } = stats
    return { path, fileName: basename(given), size: Number(size), stamp: [dev, ino, size, mtimeNs, ctimeNs].join() }
  }
  // One message for both, so that it does not tell what exists elsewhere.
  throw new Error(`${excerpt(given, 300)} does not exist, or leads outside these folders: ${folders.join(', ')}`)
}
