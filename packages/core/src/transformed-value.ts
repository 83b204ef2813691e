import type { ReadContext } from './context'
import { messageOf, SheetliftError } from './errors'
import { option, say } from './message'
import type { Value } from './model'

/** What a `transform` gave for the column `key`, as a value that a cell can hold. */
export function transformedValue(value: unknown, key: string, sheet: string, context: ReadContext): Value {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value
  if (typeof value === 'number' && Number.isFinite(value)) return value + 0
  if (typeof value === 'bigint') return String(value)
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString()
  if (typeof value === 'object' && !(value instanceof Date)) {
    context.warn('transform_object', `transform put a list or an object in ${key}; it was stored as JSON.`, { sheet })
    try {
      return JSON.stringify(value, (_, inner) => (typeof inner === 'bigint' ? String(inner) : inner)) ?? null
    } catch (cause) {
      const [problem] = messageOf(cause).split('\n')
      const message = say`${option('transform', 'The transform option')} put a value in ${key} of ${sheet} that cannot be stored: ${problem}`
      throw new SheetliftError('transform_failed', message, { cause })
    }
  }
  const shown = typeof value === 'function' ? 'a function' : String(value)
  context.warn('transform_invalid_value', `transform put ${shown} in ${key}; it was stored as null.`, { sheet })
  return null
}
