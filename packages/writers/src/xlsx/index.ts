import { excerpt, readerRules, type Sheet, SheetliftError, type WarningList } from '@sheetlift/core'
import { type CommonWriterOptions, commonRules, type Writer } from '../writer'
import { columnTypes } from './column-types'
import { frameParts, worksheetPath } from './parts'
import { worksheetPieces } from './worksheet'
import { type Part, zipped } from './zip'

export interface XlsxWriterOptions extends CommonWriterOptions {
  /** `true`, or a list of columns. Types each as a whole: numbers that show as written, or else text. Default: false. */
  dynamicTyping?: boolean | readonly string[]
}

const MAX_ROWS = 1_048_576
const MAX_COLUMNS = 16_384
const MAX_NAME_LENGTH = 31
/** A zip without ZIP64 holds 65,535 files. */
const MAX_SHEETS = 65_000

/** Excel opens no workbook without a sheet. */
const BLANK: Sheet = { name: 'Sheet1', headers: [], rowCount: 0, rows: () => [] }

export const xlsxWriter: Writer<XlsxWriterOptions, Uint8Array> = {
  rules: { ...commonRules, dynamicTyping: readerRules.dynamicTyping },
  write(given, { dynamicTyping = false }, warnings) {
    const sheets = given.length > 0 ? given : [BLANK]
    checkSize('The workbook', sheets.length, MAX_SHEETS, 'sheets')
    for (const { name, rowCount, headers } of sheets) {
      checkSize(`The sheet "${excerpt(name)}"`, rowCount, MAX_ROWS - 1, 'rows')
      checkSize(`The sheet "${excerpt(name)}"`, headers.length, MAX_COLUMNS, 'columns')
    }
    const formats: string[] = []
    const worksheets = sheets.map((sheet, index): Part => {
      const types = columnTypes(sheet, dynamicTyping, formats, warnings)
      return [`xl/${worksheetPath(index)}`, worksheetPieces(sheet, types, formats)]
    })
    return zipped([...frameParts(worksheetNames(sheets, warnings), formats), ...worksheets])
  },
}

function checkSize(subject: string, count: number, most: number, unit: string): void {
  if (count <= most) return
  const [has, holds] = [count, most].map((number) => number.toLocaleString('en-US'))
  throw new SheetliftError(
    'limit_exceeded',
    `${subject} has ${has} ${unit}, and XLSX holds ${holds}. Write CSV instead.`,
  )
}

function worksheetNames(sheets: Sheet[], warnings: WarningList): string[] {
  // Excel keeps this name for itself, and ignores case.
  const taken = new Set(['history'])
  const lastSuffix = new Map<string, number>()
  return sheets.map((sheet, index) => {
    const base = cut(
      sheet.name.replace(/[\\/?*:[\]\p{Cc}\p{Cs}]/gu, '_').trim() || `Sheet${index + 1}`,
      MAX_NAME_LENGTH,
    )
    let name = base
    while (taken.has(name.toLowerCase())) {
      const suffix = (lastSuffix.get(base) ?? 1) + 1
      lastSuffix.set(base, suffix)
      name = `${cut(base, MAX_NAME_LENGTH - `_${suffix}`.length)}_${suffix}`
    }
    taken.add(name.toLowerCase())
    if (name !== sheet.name) {
      warnings.add('sheet_renamed', `Excel cannot take this name, so the sheet is "${name}".`, { sheet: sheet.name })
    }
    return name
  })
}

/** Leaves no half of a character, and no apostrophe at either end. */
const cut = (name: string, length: number): string =>
  name
    .slice(0, length)
    .replace(/\p{Cs}$/u, '')
    .replace(/^'|'$/g, '_')
