import { SheetliftError } from '@sheetlift/core'

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i

/** The digits of a number that a double would round. A plain object with a `text` key is data like any other. */
export function exactDigits(value: unknown): string | undefined {
  if (typeof value === 'bigint') return String(value)
  if (typeof value !== 'object' || value === null || !('text' in value)) return undefined
  const prototype = Object.getPrototypeOf(value)
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return undefined
  return typeof value.text === 'string' && JSON_NUMBER.test(value.text) ? value.text : undefined
}

/** A list or a mapping, taken apart. A list's keys are its indexes. */
export interface Nested {
  isList: boolean
  entries: [key: string, value: unknown][]
}

export function nestedOf(value: unknown): Nested | undefined {
  if (typeof value !== 'object' || value === null || hasJsonForm(value) || exactDigits(value)) return undefined
  if (Array.isArray(value) || value instanceof Set) {
    return { isList: true, entries: Array.from(value, (item, index) => [String(index), item]) }
  }
  if (value instanceof Map) return { isList: false, entries: Array.from(value, ([key, item]) => [textOf(key), item]) }
  return { isList: false, entries: Object.entries(value).filter(([, item]) => item !== undefined) }
}

/** Such as a date, a URL or a decimal. */
const hasJsonForm = (value: object): value is { toJSON(): unknown } =>
  'toJSON' in value && typeof value.toJSON === 'function'

const MAX_DEPTH = 2000

/** The lists and mappings that a walk is inside. */
export class Ancestors {
  private readonly open = new Set<unknown>()

  enter(value: unknown): void {
    if (this.open.has(value)) {
      throw new SheetliftError('invalid_input', 'A value contains itself, so it cannot be written.')
    }
    if (this.open.add(value).size > MAX_DEPTH) {
      throw new SheetliftError('limit_exceeded', `A value is nested more than ${MAX_DEPTH} levels deep.`)
    }
  }

  leave(value: unknown): void {
    this.open.delete(value)
  }
}

/** A cell as text: a date in ISO 8601, and a list or a mapping as JSON. */
export function textOf(value: unknown, nullText = ''): string {
  if (typeof value === 'string') return value
  if (value === null || value === undefined) return nullText
  if (typeof value !== 'object') return String(value)
  if (!hasJsonForm(value)) return jsonText(value)
  const form = value.toJSON()
  return typeof form === 'string' ? form : form === null ? String(value) : jsonText(form)
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what JSON escapes
const NEEDS_JSON_ESCAPE = /["\\\u0000-\u001f\ud800-\udfff]/

/** `step` is one level of indentation, and `margin` that of the line the value starts on. */
export function jsonText(value: unknown, step = '', margin = '', ancestors?: Ancestors): string {
  if (typeof value === 'string') return NEEDS_JSON_ESCAPE.test(value) ? JSON.stringify(value) : `"${value}"`
  if (value === null || value === undefined) return 'null'
  if (typeof value === 'boolean' || Number.isFinite(value)) return String(value)
  const nested = nestedOf(value)
  // JSON.stringify would lose NaN and Infinity as null.
  if (!nested) return exactDigits(value) ?? JSON.stringify(textOf(value))
  const [open, close] = nested.isList ? '[]' : '{}'
  if (nested.entries.length === 0) return open + close
  const inside = ancestors ?? new Ancestors()
  inside.enter(value)
  const inner = margin + step
  let text = ''
  for (const [key, item] of nested.entries) {
    const label = nested.isList ? '' : `${JSON.stringify(key)}:${step && ' '}`
    text += `${text && ','}${step && '\n'}${inner}${label}${jsonText(item, step, inner, inside)}`
  }
  inside.leave(value)
  return `${open}${text}${step && '\n'}${margin}${close}`
}
