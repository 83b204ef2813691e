import { SheetliftError } from '@sheetlift/core'

export function damaged(problem: string, cause?: unknown): SheetliftError {
  return new SheetliftError('malformed', `The workbook is damaged: ${problem}. Save or export it again.`, { cause })
}

export function cutShort(): SheetliftError {
  return new SheetliftError('truncated', 'The workbook is cut short. Upload or export it again.')
}

export function encrypted(): SheetliftError {
  return new SheetliftError('encrypted', 'The workbook is encrypted. Save a copy without a password.')
}

export function notWorkbook(kind: string): SheetliftError {
  return new SheetliftError('unknown_format', `The file is ${kind}, not a workbook. Save the table as .xlsx or .csv.`)
}
