import { SheetliftError } from '@sheetlift/core'
import type { Hooks, Session } from './hooks/run-hooks'
import { own, quoted } from './json'
import { checkFunctions, type ImportFunctions } from './options'
import type { ImportState } from './state'
import { slugOf } from './template/types'

/** By a state's `settings`, which its corrected and shallow copies share, but a saved one does not. */
const remembered = new WeakMap<object, ImportFunctions>()

export function remember(state: ImportState, functions: ImportFunctions): void {
  remembered.set(state.settings, functions)
}

/** The functions for a correction. Without one that the import used, a bad row could pass. */
export function functionsFor({ settings }: ImportState, given: ImportFunctions | undefined): ImportFunctions {
  const functions = { ...remembered.get(settings), ...checkFunctions(given) }
  const lacked = [
    ...settings.hooks.filter((name) => !functions[name as keyof Hooks]).map((name) => `a ${name}`),
    ...settings.validators
      .filter((name) => !own(functions.validators, name))
      .map((name) => `the validator ${quoted(name)}`),
  ]
  if (lacked.length === 0) return functions
  const message = `This import was checked with ${lacked.join(' and ')}, which a saved state cannot hold.`
  throw new SheetliftError('invalid_option', `${message} Pass the same again, in the last argument of updateRecord.`)
}

type Origin = Pick<ImportState, 'importId' | 'template' | 'fileName' | 'user'>

export const sessionOf = ({ importId, template, fileName, user }: Origin): Session => ({
  importId,
  templateSlug: slugOf(template),
  fileName,
  user: structuredClone(user),
})
