import { SheetliftError } from '@sheetlift/core'

/** A kind of zipped file, and its errors in the words that its owner knows. */
export interface FileKind {
  noun: string
  /** What one of its entries is called. */
  part: string
  damaged(problem: string, cause?: unknown): SheetliftError
  cutShort(): SheetliftError
  encrypted(): SheetliftError
}

/** `noun` follows "The": `workbook`, `Word document`. */
export function fileKind(noun: string, part = 'part'): FileKind {
  return {
    noun,
    part,
    damaged: (problem, cause) =>
      new SheetliftError('malformed', `The ${noun} is damaged: ${problem}. Save or export it again.`, { cause }),
    cutShort: () => new SheetliftError('truncated', `The ${noun} is cut short. Upload or export it again.`),
    encrypted: () => new SheetliftError('encrypted', `The ${noun} is encrypted. Save a copy without a password.`),
  }
}
