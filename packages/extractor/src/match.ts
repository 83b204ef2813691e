import { SheetliftError } from '@sheetlift/core'

/** An extension, with or without its dot and in any letter case, or an expression for the whole name. */
export type FilePattern = string | RegExp

/** The files of a plugin: those of its own patterns and of the `extensions` option. */
export function filesTaken(own: FilePattern | FilePattern[], extensions: readonly string[]) {
  const patterns = [own, extensions].flat()
  return { pattern: String(patterns), matches: fileMatcher(patterns) }
}

export function fileMatcher(match: FilePattern | FilePattern[]): (fileName: string) => boolean {
  const tests = [match].flat().map(testFor)
  return (fileName) => tests.some((test) => test(fileName))
}

function testFor(pattern: FilePattern): (fileName: string) => boolean {
  // Unlike `test`, `search` keeps no position between calls when the expression is global.
  if (pattern instanceof RegExp) return (fileName) => fileName.search(pattern) !== -1
  if (typeof pattern !== 'string' || pattern === '' || pattern === '.') {
    throw new SheetliftError('invalid_option', 'fileExt must be a file extension or a regular expression.')
  }
  const suffix = (pattern.includes('.') ? pattern : `.${pattern}`).toLowerCase()
  return (fileName) => fileName.toLowerCase().endsWith(suffix)
}
