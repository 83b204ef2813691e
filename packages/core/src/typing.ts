import type { ReadContext } from './context'
import { option, say } from './message'
import type { Draft, Value } from './model'
import type { ReaderOptions } from './reader-rules'

/** The number or boolean that prints as exactly this text, else the value as it is. */
export function typedValue(value: Value): Value {
  if (typeof value !== 'string' || value === '' || value.length > 25) return value
  if (value === 'true' || value === 'false') return value === 'true'
  const number = Number(value)
  return Number.isFinite(number) && String(number) === value ? number : value
}

export function markTypedColumns(drafts: Draft[], choice: ReaderOptions['dynamicTyping'], context: ReadContext): void {
  if (!choice) return
  const named = choice === true ? undefined : new Set(choice)
  for (const draft of drafts) draft.typed ??= draft.headers.map((header) => named?.has(header) ?? true)
  const unknown = [...(named ?? [])].filter((name) => !drafts.some(({ headers }) => headers.includes(name)))
  if (unknown.length > 0) {
    context.warn(
      'unknown_column',
      say`${option('dynamicTyping')} names columns that the file does not have: ${unknown.join(', ')}.`,
    )
  }
}
