import {
  type Draft,
  type GridPlaces,
  isTidy,
  memoryStore,
  numberText,
  type Reading,
  type Sheet,
  SheetliftError,
  type Source,
  said,
  say,
  startReading,
  theOption,
  toSheet,
  type Warning,
  withoutMetadata,
} from '@sheetlift/core'
import { anyFormat, pickSheets } from '@sheetlift/formats/browser'
import { listed, quoted } from '../json'
import type { ImportOptions } from '../options'
import type { Plan } from '../plan'
import { fittingSheet } from './fitting-sheet'
import { withoutTotals } from './given-sheets'

/** A file that can be read more than once, and the way that this platform runs a reader. */
export interface OpenFile {
  source: Source
  fileName?: string
  run(reading: Reading): Draft[] | Promise<Draft[]>
  close?(): void
}

export type Opened = OpenFile | Sheet[]

export interface ChosenSheet {
  sheet: Sheet
  sheetNames: string[]
  fileName: string | null
  warnings: Warning[]
  /** Where the rows stand in the file, if it is rows of cells. */
  places?: GridPlaces
  /** The reader gave stored numbers as text, or text as numbers. That is harmless only under a decimal point. */
  blursNumbers: boolean
}

interface Pass {
  sheets: Sheet[]
  warnings: Warning[]
  format?: string
  grids?: Map<string, GridPlaces>
}

export async function readPass(file: OpenFile, options: ImportOptions, withPlaces = false): Promise<Pass> {
  // A caller who shapes the result, as with `skipFooter`, has dealt with the totals.
  const { totals = isTidy(options) ? 'drop' : 'keep', fileName = file.fileName } = options
  const all = { ...options, totals, fileName, onWarning: undefined }
  // Typing by the reader takes the point in 1.234 for a decimal mark.
  if (options.decimal === ',') all.dynamicTyping = false
  const reading = startReading(anyFormat, file.source, all, memoryStore)
  const { context } = reading
  if (withPlaces) context.detected.grids = new Map()
  const sheets = (await file.run(reading)).map(toSheet)
  return { ...context.detected, sheets, warnings: context.warnings.final() }
}

export async function chooseSheet(opened: Opened, plan: Plan, withPlaces = false): Promise<ChosenSheet> {
  const { options } = plan
  const file = Array.isArray(opened) ? undefined : opened
  const pass: Pass = file ? await readPass(file, options, withPlaces) : { sheets: opened as Sheet[], warnings: [] }
  if (pass.sheets.length === 0) throw new SheetliftError('no_records', `There are no data rows. ${anyFormat.noSheets}`)
  const sheetNames = pass.sheets.map(({ name }) => name)
  const picking = { ...options, sheet: options.sheet ?? fittingSheet(pass.sheets, plan).name }
  // A header turns the rules off, but a sheet that only they make can be asked for with one.
  if (file && options.header !== undefined && options.tidy === undefined && !sheetNames.includes(picking.sheet)) {
    return chooseSheet(opened, { ...plan, options: { ...options, tidy: true } }, withPlaces)
  }
  const sheets =
    file && pass.format === 'spreadsheet' && options.decimal === ','
      ? withNumbers(pass.sheets, (await readPass(file, { ...options, rawNumbers: true })).sheets)
      : pass.sheets
  const [picked] = pickSheets(sheets, picking)
  const dropsTotals = !file && options.tidy !== false && options.totals !== 'keep'
  const sheet = dropsTotals ? withoutTotals(picked, pass.warnings) : picked

  const warnings = pass.warnings
    .filter((warning) => warning.sheet === undefined || warning.sheet === sheet.name)
    .map(forImport)
  const unread = sheetNames.filter((name) => name !== sheet.name)
  if (unread.length > 0) {
    const advice = options.sheet === undefined ? say` Set ${theOption('sheet')} to choose another.` : ''
    const message = say`Only the sheet ${quoted(sheet.name)} was imported, not ${listed(unread)}.${advice}`
    warnings.push({ code: 'sheets_not_imported', ...said(message), count: 1 })
  }
  const fileName = options.fileName ?? file?.fileName ?? null
  const blursNumbers = pass.format === 'spreadsheet' || Boolean(file && options.dynamicTyping)
  return { sheet, sheetNames, fileName, warnings, blursNumbers, places: pass.grids?.get(sheet.name) }
}

/** An import keeps no metadata. Mentions of options stay data, for whoever shows the warning. */
function forImport({ parts, ...warning }: Warning): Warning {
  if (typeof parts !== 'object') return warning
  return {
    ...warning,
    ...said(parts.map((part) => (typeof part === 'string' ? part : (withoutMetadata(part) ?? part)))),
  }
}

/** A workbook's numbers are read as text with a decimal point, which a decimal comma would turn from 1.234 to 1234. */
function withNumbers(sheets: Sheet[], typed: Sheet[]): Sheet[] {
  const shapeOf = (all: Sheet[]) => JSON.stringify(all.map((each) => [each.name, each.rowCount, each.headers.length]))
  // The rules may judge a number and its text differently, and then the rows do not pair up.
  if (shapeOf(sheets) !== shapeOf(typed)) return typed
  return sheets.map((sheet, index) => ({
    ...sheet,
    *rows() {
      const typedRows = typed[index].rows()[Symbol.iterator]()
      for (const row of sheet.rows()) {
        const numbers = typedRows.next().value ?? []
        yield row.map((text, column) => {
          const number = numbers[column]
          const isFraction = typeof number === 'number' && !Number.isInteger(number)
          return isFraction ? Number(numberText(number)) : text
        })
      }
    },
  }))
}
