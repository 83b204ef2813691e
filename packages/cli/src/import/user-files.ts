import { Console } from 'node:console'
import { readFileSync } from 'node:fs'
import { SheetliftError } from '@sheetlift/core'
import {
  type Corrections,
  checkCorrections,
  checkTemplate,
  type ImportOptions,
  type Template,
} from '@sheetlift/importer'
import { reasonOf } from '../terminal/output'
import { importUserModule } from '../user-module'

const EXPORTS = ['recordHook', 'bulkRecordHook', 'dataHook', 'validators', 'mapping', 'clean'] as const
const PACE = ['chunkSize', 'concurrency'] as const

export const readTemplate = (path: string): Template => readJson('template', path, checkTemplate)

export const readCorrections = (path: string): Corrections => readJson('corrections', path, checkCorrections)

function readJson<Content>(name: string, path: string, check: (json: Content) => Content): Content {
  try {
    const bytes = readFileSync(path)
    // PowerShell's `>` writes UTF-16.
    const text = new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes)
    return check(JSON.parse(text))
  } catch (cause) {
    const reason = cause instanceof SyntaxError ? `It is not JSON: ${cause.message}` : reasonOf(cause)
    throw new SheetliftError('invalid_option', `Cannot use the ${name} ${path}: ${reason}`, { cause })
  }
}

/** The options that a module exports by name, or as its default export. A default function is a `recordHook`. */
export async function loadHooks(path: string): Promise<ImportOptions> {
  // What hooks log is not data.
  globalThis.console = new Console(process.stderr)
  const exported = await importUserModule('hooks file', path)
  // CommonJS that was compiled from a module has its default export one level further down.
  const layers = [(exported.default as typeof exported | undefined)?.default, exported.default, exported]
  const all = Object.assign(
    {},
    ...layers.map((layer) => (typeof layer === 'function' ? { recordHook: layer, ...layer } : layer)),
  )
  if (EXPORTS.every((name) => all[name] === undefined)) {
    throw new SheetliftError('invalid_option', `The hooks file ${path} must export one of ${EXPORTS.join(', ')}.`)
  }
  if (all.mapping != null && typeof all.mapping !== 'object') {
    throw new SheetliftError('invalid_option', `The mapping in the hooks file ${path} must be an object, by field key.`)
  }
  return Object.fromEntries([...EXPORTS, ...PACE].map((name) => [name, all[name]]))
}
