import { SheetliftError } from '@sheetlift/core'
import { fileKind } from '@sheetlift/zip'

export const WORKBOOK = fileKind('workbook')
export const { damaged, cutShort, encrypted } = WORKBOOK

export function notWorkbook(kind: string): SheetliftError {
  return new SheetliftError('unknown_format', `The file is ${kind}, not a workbook. Save the table as .xlsx or .csv.`)
}
