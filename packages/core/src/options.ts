import { excerpt, SheetliftError } from './errors'
import type { LimitOptions } from './limits'
import { option, say } from './message'
import type { Warning } from './model'

/** The options of every reader. */
export interface ReaderOptions extends LimitOptions {
  /** A WHATWG label such as `windows-1252`, or `utf-32le` or `utf-32be`. Default: detected. */
  encoding?: string
  /** Turns text into numbers and booleans where they print back the same: in all columns, or in those named. */
  dynamicTyping?: boolean | readonly string[]
  /** Called once for each kind of guess, repair or omission in each sheet. */
  onWarning?: (warning: Warning) => void
  /** Logs the encoding, the sheets and the warnings to stderr. Cell values are not logged. */
  debug?: boolean
  /** The file's name, where the format depends on it. */
  fileName?: string
  /** Set by the plugin when the space has Flatfile's `headerSelection` entitlement. */
  headerSelectionEnabled?: boolean
}

export interface Rule {
  /** Completes "must be …". */
  expected: string
  accepts(value: unknown): boolean
}

/** One rule for each option, so that an option cannot be added without its check. */
export type Rules<Options> = { [Name in keyof Options]-?: Rule }

const rule = (expected: string, accepts: (value: unknown) => boolean): Rule => ({ expected, accepts })

export const is = {
  rule,
  boolean: rule('true or false', (value) => typeof value === 'boolean'),
  string: rule('a string', (value) => typeof value === 'string'),
  text: rule('a string that is not empty', (value) => typeof value === 'string' && value !== ''),
  function: rule('a function', (value) => typeof value === 'function'),
  signal: rule('an AbortSignal', (value) => value instanceof AbortSignal),
  number: (min: number): Rule =>
    rule(`a number of ${min} or more`, (value) => typeof value === 'number' && value >= min),
  /** `Infinity` counts as whole where there is no `max`. */
  integer: (min: number, max = Number.POSITIVE_INFINITY): Rule =>
    rule(
      Number.isFinite(max) ? `a whole number from ${min} to ${max}` : `a whole number of ${min} or more`,
      (value) => typeof value === 'number' && Math.floor(value) === value && value >= min && value <= max,
    ),
  oneOf: (...choices: unknown[]): Rule =>
    rule(choices.map((choice) => JSON.stringify(choice)).join(' or '), (value) => choices.includes(value)),
  listOf: (item: Rule): Rule =>
    rule(`a list, each item ${item.expected}`, (value) => Array.isArray(value) && value.every(item.accepts)),
  either: (...rules: Rule[]): Rule =>
    rule(rules.map(({ expected }) => expected).join(', or '), (value) => rules.some(({ accepts }) => accepts(value))),
}

/** Unknown names pass: Flatfile's `Extractor` and `extract()` hand one object to any reader. */
export function checkOptions<Options extends object>(options: unknown, rules: Rules<Options>): Options {
  if (options === undefined || options === null) return {} as Options
  if (typeof options !== 'object' || Array.isArray(options)) {
    throw new SheetliftError('invalid_option', `The options must be an object, not ${show(options)}.`)
  }
  for (const [name, { expected, accepts }] of Object.entries<Rule>(rules)) {
    const value = (options as Record<string, unknown>)[name]
    if (value !== undefined && !accepts(value)) {
      const subject = option(name, `The option ${name}`)
      throw new SheetliftError('invalid_option', say`${subject} must be ${expected}, not ${show(value)}.`)
    }
  }
  return options as Options
}

function show(value: unknown): string {
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' && typeof value !== 'string') return String(value)
  try {
    return excerpt(JSON.stringify(value))
  } catch {
    return 'an object'
  }
}
