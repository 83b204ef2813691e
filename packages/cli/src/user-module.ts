import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { messageOf, SheetliftError } from '@sheetlift/core'

/** Imports a module of the user's. `kind` is what messages call it: "listener". */
export async function importUserModule(kind: string, path: string): Promise<Record<string, unknown>> {
  if (!existsSync(path)) throw new SheetliftError('invalid_option', `The ${kind} ${path} does not exist.`)
  try {
    return await import(pathToFileURL(resolve(path)).href)
  } catch (cause) {
    const needsCompiling = (cause as NodeJS.ErrnoException)?.code === 'ERR_UNKNOWN_FILE_EXTENSION'
    const reason = needsCompiling ? 'Compile it to JavaScript first.' : messageOf(cause).split('\n', 1)[0]
    throw new SheetliftError('invalid_input', `Cannot load the ${kind} ${path}: ${reason}`, { cause })
  }
}
