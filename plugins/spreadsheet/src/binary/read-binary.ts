import type { CellObject, WorkBook } from '@e965/xlsx'
import {
  type Draft,
  exceeded,
  excerpt,
  messageOf,
  type ReadContext,
  ROWS_PER_STEP,
  type Steps,
  type Value,
} from '@sheetlift/core'
import { CellValues } from '../cells/cell-values'
import { type NumberFormat, numberFormat } from '../cells/number-format'
import { damaged } from '../errors'
import { loadSheetJS } from '../libraries.cjs'
import type { ExcelParserOptions } from '../options'
import { SheetBuilder } from '../sheet/sheet-builder'

const ERRORS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
  43: '#GETTING_DATA',
}

/** Reads the records of an .xls file, or an .xlsb file, whole, through SheetJS. */
export function* readBinary(bytes: Uint8Array, options: ExcelParserOptions, context: ReadContext): Steps<Draft[]> {
  const workbook = load(bytes)
  const date1904 = Boolean(workbook.Workbook?.WBProps?.date1904)
  const formats = new Map<string | number, NumberFormat>()
  const drafts: Draft[] = []

  function cellValue({ t: type, v: value, z: code = 0 }: CellObject, values: CellValues): Value {
    if (value === undefined || value === null) return ''
    if (type === 'b') return values.boolean(Boolean(value))
    if (type === 'e') return ERRORS[Number(value)] ?? '#N/A'
    const text = String(value)
    if (text.length > context.limits.maxCellLength) throw exceeded(context.limits, 'maxCellLength')
    if (type !== 'n') return text
    if (!formats.has(code)) formats.set(code, numberFormat(code))
    // A double that prints with more than 15 digits has no more than 15 that mean anything.
    const written = text.length > 15 && !Number.isSafeInteger(value) ? Number(value).toExponential() : text
    return values.number(written, formats.get(code) as NumberFormat)
  }

  const names = new Set(workbook.SheetNames)
  for (const name of workbook.SheetNames) {
    const worksheet = workbook.Sheets[name]
    if (!worksheet) throw damaged(`its sheet "${excerpt(name)}" cannot be read`)
    if (worksheet['!type'] === 'chart') continue
    const sheet = new SheetBuilder(name, options, context)
    const values = new CellValues(name, options, context, date1904)
    let count = 0
    // The arrays are sparse, and their lengths are the file's to choose.
    for (const [row, cells] of Object.entries<CellObject[]>(worksheet['!data'] ?? [])) {
      for (const column of Object.keys(cells ?? []).map(Number)) {
        const cell = cells[column]
        if (cell?.c) values.warnOfComment()
        if (cell) sheet.set(column, cellValue(cell, values))
      }
      sheet.endRow(Number(row))
      if (++count % ROWS_PER_STEP === 0) yield
    }
    for (const { s, e } of worksheet['!merges'] ?? []) {
      if (e.r >= s.r && e.c >= s.c) sheet.merge({ top: s.r, left: s.c, bottom: e.r, right: e.c })
    }
    for (const draft of yield* sheet.finish(names)) drafts.push(draft)
  }
  return drafts
}

function load(bytes: Uint8Array): WorkBook {
  const { read } = loadSheetJS()
  const onlyValues = { dense: true, cellNF: true, cellText: false, cellFormula: false, cellHTML: false }
  try {
    // A view of its own, because SheetJS hangs its read position on the array.
    return read(bytes.subarray(), { type: 'array', ...onlyValues })
  } catch (error) {
    const message = messageOf(error)
    throw damaged(`its records cannot be read (${excerpt(message)})`, error)
  }
}
