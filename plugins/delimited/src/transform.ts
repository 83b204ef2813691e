import {
  type Draft,
  messageOf,
  option,
  type ReadContext,
  ROWS_PER_STEP,
  SheetliftError,
  type Steps,
  say,
  toSheet,
  transformedValue,
} from '@sheetlift/core'
import type { DelimiterParserOptions } from './options'

/** Runs after the last pass over the file, so each value is transformed exactly once. */
export function* transformValues(
  draft: Draft,
  { transform, dynamicTyping }: DelimiterParserOptions,
  context: ReadContext,
): Steps<Draft> {
  if (!transform) return draft
  const { name: sheet, headers } = draft
  const typed = dynamicTyping
    ? headers.map((header) => dynamicTyping === true || dynamicTyping.includes(header))
    : undefined
  const log = context.store.open()

  const apply = (value: unknown, column: string): unknown => {
    try {
      const result = transform(value as string, { sheet, column })
      if (!(result instanceof Promise)) return result === undefined ? value : result
      // Its rejection must not end the process on top of this error.
      result.catch(() => {})
      throw new Error('it returned a promise, but must be synchronous.')
    } catch (cause) {
      const message = say`${option('transform', 'The transform option')} failed on row ${log.length + 1} of ${sheet}, in ${column}: ${messageOf(cause)}`
      throw new SheetliftError('transform_failed', message, { cause })
    }
  }

  for (const row of toSheet({ ...draft, typed }).rows()) {
    log.push(headers.map((column, index) => transformedValue(apply(row[index], column), column, sheet, context)))
    if (log.length % ROWS_PER_STEP === 0) yield
  }
  return { ...draft, log, layout: { kind: 'grid', slots: headers.map((_, index) => index) }, typed: typed && [] }
}
