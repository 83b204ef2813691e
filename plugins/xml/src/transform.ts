import {
  type Draft,
  FieldTable,
  messageOf,
  option,
  type ReadContext,
  ROWS_PER_STEP,
  type Row,
  SheetliftError,
  type Steps,
  say,
  setOwn,
  toSheet,
  transformedValue,
} from '@sheetlift/core'
import type { XMLParserOptions } from './options'

type Transform = NonNullable<XMLParserOptions['transform']>

/** Runs after the last pass over the file, so each row is transformed exactly once. */
export function* transformSheet(draft: Draft, transform: Transform, context: ReadContext): Steps<Draft> {
  const { name: sheet, headers } = draft
  const table = new FieldTable(context)
  // An object lists keys such as `2020` first, whatever their place in the file.
  const hasIndexKeys = headers.some((header) => /^\d+$/.test(header))
  let rowNumber = 0
  for (const values of toSheet(draft).rows()) {
    const given: Record<string, unknown> = {}
    for (let column = 0; column < values.length; column++) {
      if (values[column] !== undefined) setOwn(given, headers[column], values[column])
    }
    const record = apply(transform, given, sheet, ++rowNumber)
    if (rowNumber % ROWS_PER_STEP === 0) yield
    if (!record) continue
    const keys = Object.keys(record)
    const row: Row = []
    for (const key of hasIndexKeys
      ? new Set([...headers.filter((header) => Object.hasOwn(record, header)), ...keys])
      : keys) {
      if (record[key] !== undefined) row.push(table.fieldNamed(key), transformedValue(record[key], key, sheet, context))
    }
    table.push(row)
  }
  if (table.log.length === 0) for (const header of headers) table.addField(header)
  return { ...table.finish(sheet, draft.metadata), place: draft.place }
}

function apply(
  transform: Transform,
  row: Record<string, unknown>,
  sheet: string,
  rowNumber: number,
): Record<string, unknown> | null {
  const failed = (problem: string, cause?: unknown): SheetliftError =>
    new SheetliftError(
      'transform_failed',
      say`${option('transform', 'The transform option')} failed on row ${rowNumber} of ${sheet}: ${problem}`,
      {
        cause,
      },
    )
  let result: unknown
  try {
    result = transform(row, { sheet })
  } catch (error) {
    throw failed(messageOf(error), error)
  }
  if (result === undefined) return row
  if (result instanceof Promise) {
    // Its rejection must not end the process on top of this error.
    result.catch(() => {})
    throw failed('it returned a promise, but must be synchronous.')
  }
  if (typeof result !== 'object' || Array.isArray(result)) throw failed('it must return a row, null or nothing.')
  return result as Record<string, unknown> | null
}
