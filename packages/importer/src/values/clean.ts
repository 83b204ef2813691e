import { checkOptions, is, messageOf, optionAsSubject, SheetliftError, say } from '@sheetlift/core'
import { isObject, quoted } from '../json'
import type { CellValue } from './cell-value'
import { plainValue } from './plain'

export interface Clean {
  /** Default: true. */
  trim?: boolean
  /** A string is a regular expression, and is replaced everywhere. A `RegExp` goes by its own flags. */
  replace?: { pattern: string | RegExp; with: string; flags?: string }
  /** For a blank cell. Default: the field's `metadata.default`. */
  default?: unknown
}

export interface SavedClean {
  trim: boolean
  replace?: { pattern: string; flags: string; with: string }
  default?: CellValue
}

const replacement = is.rule(
  '{ pattern, with }',
  (value) =>
    isObject(value) &&
    (typeof value.pattern === 'string' || value.pattern instanceof RegExp) &&
    typeof value.with === 'string',
)

/** Checks one field's rules, and gives them a form that JSON keeps. */
export function savedClean(key: string, given: Clean): SavedClean {
  try {
    const { trim = true, replace } = checkOptions<Omit<Clean, 'default'>>(given, {
      trim: is.boolean,
      replace: replacement,
    })
    const saved: SavedClean = { trim }
    if (replace) {
      const { source, flags } = new RegExp(
        replace.pattern,
        replace.flags ?? (typeof replace.pattern === 'string' ? 'g' : undefined),
      )
      saved.replace = { pattern: source, flags: flags.replace('y', ''), with: replace.with }
    }
    if (given?.default !== undefined) saved.default = plainValue(given.default)
    return saved
  } catch (cause) {
    throw new SheetliftError(
      'invalid_option',
      say`${optionAsSubject('clean')} is wrong for ${quoted(key)}: ${messageOf(cause)}`,
    )
  }
}
