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
import { linkText } from '@sheetlift/plugin-xml/syntax'
import { CellValues } from '../cells/cell-values'
import { type NumberFormat, numberFormat } from '../cells/number-format'
import { damaged } from '../errors'
import { loadSheetJS } from '../libraries.cjs'
import type { ExcelParserOptions } from '../options'
import { SheetBuilder } from '../sheet/sheet-builder'
import { BYTES_AS_TEXT, textDecoderOf } from './code-page'
import type { Findings } from './records'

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
export function* readBinary(
  bytes: Uint8Array,
  findings: Findings,
  options: ExcelParserOptions,
  context: ReadContext,
): Steps<Draft[]> {
  const workbook = load(bytes, findings)
  const { hints, comments: count } = findings
  const decoded = hints ? yield* textDecoderOf(workbook, hints, options.encoding, context) : (text: string) => text
  if (count) context.warn('comment_left_out', "A cell's comment was left out.", { count })
  const date1904 = Boolean(workbook.Workbook?.WBProps?.date1904)
  const formats = new Map<string | number, NumberFormat>()
  const drafts: Draft[] = []

  function cellValue({ t, v, f: formula, z: code = 0 }: CellObject, values: CellValues): Value {
    const link = formula && linkText(formula, String(v ?? ''))
    const type = link ? 's' : t
    const value = link || v
    if (value === undefined || value === null) return ''
    if (type === 'b') return values.boolean(Boolean(value))
    if (type === 'e') return ERRORS[Number(value)] ?? '#N/A'
    const text = type === 'n' ? String(value) : decoded(String(value))
    if (text.length > context.limits.maxCellLength) throw exceeded(context.limits, 'maxCellLength')
    if (type !== 'n') return text
    if (!formats.has(code)) formats.set(code, numberFormat(typeof code === 'string' ? decoded(code) : code))
    // A double that prints with more than 15 digits has no more than 15 that mean anything.
    const written = text.length > 15 && !Number.isSafeInteger(value) ? Number(value).toExponential() : text
    return values.number(written, formats.get(code) as NumberFormat)
  }

  const names = new Set(workbook.SheetNames.map(decoded))
  for (const key of workbook.SheetNames) {
    const name = decoded(key)
    const worksheet = workbook.Sheets[key]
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

function load(bytes: Uint8Array, { hasLinks, hints }: Findings): WorkBook {
  const { read } = loadSheetJS()
  const onlyValues = { dense: true, cellNF: true, cellText: false, cellFormula: hasLinks, cellHTML: false }
  try {
    // A view of its own, because SheetJS hangs its read position on the array.
    return read(bytes.subarray(), { type: 'array', ...onlyValues, ...(hints && { codepage: BYTES_AS_TEXT }) })
  } catch (error) {
    // A formula that SheetJS cannot follow must not cost the values.
    if (hasLinks) return load(bytes, { hasLinks: false, hints })
    const message = messageOf(error)
    throw damaged(`its records cannot be read (${excerpt(message)})`, error)
  }
}
