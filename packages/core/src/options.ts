import { excerpt, SheetliftError } from './errors'
import { optionAsSubject, say } from './message'

/** The kind of plain data that an option takes. A flag's parser and a request's schema follow from it. */
export type Shape =
  | 'boolean'
  | 'string'
  | 'integer'
  | { oneOf: unknown[] }
  | { listOf: Shape }
  | { either: Shape[] }
  | { fields: Record<string, Shape> }

export interface Rule {
  /** Completes "must be …". */
  expected: string
  accepts(value: unknown): boolean
  /** Absent for what no flag or request can give, such as a function. */
  shape?: Shape
  /** One line for a person. An option that has it, and a shape, gets a flag and a place in the server's schema. */
  help?: string
  /** Absent where it is detected, or depends on the file. */
  default?: unknown
}

/** An option's one definition: `links: define(is.boolean, 'add columns with the targets of links', false)`. */
export function define<Default = undefined>(
  check: Rule,
  help: string,
  byDefault?: Default,
): Rule & { default: Default } {
  return { ...check, help, default: byDefault as Default }
}

/** One rule for each option, so that an option cannot be added without its check. */
export type Rules<Options> = { [Name in keyof Options]-?: Rule }

const rule = (expected: string, accepts: (value: unknown) => boolean, shape?: Shape): Rule => ({
  expected,
  accepts,
  shape,
})

export const is = {
  rule,
  boolean: rule('true or false', (value) => typeof value === 'boolean', 'boolean'),
  string: rule('a string', (value) => typeof value === 'string', 'string'),
  text: rule('a string that is not empty', (value) => typeof value === 'string' && value !== '', 'string'),
  function: rule('a function', (value) => typeof value === 'function'),
  signal: rule('an AbortSignal', (value) => value instanceof AbortSignal),
  number: (min: number): Rule =>
    rule(`a number of ${min} or more`, (value) => typeof value === 'number' && value >= min),
  /** `Infinity` counts as whole where there is no `max`. */
  integer: (min: number, max = Number.POSITIVE_INFINITY): Rule =>
    rule(
      Number.isFinite(max) ? `a whole number from ${min} to ${max}` : `a whole number of ${min} or more`,
      (value) => typeof value === 'number' && Math.floor(value) === value && value >= min && value <= max,
      'integer',
    ),
  oneOf: (...choices: unknown[]): Rule =>
    rule(choices.map((choice) => JSON.stringify(choice)).join(' or '), (value) => choices.includes(value), {
      oneOf: choices,
    }),
  listOf: (item: Rule): Rule =>
    rule(
      `a list, each item ${item.expected}`,
      (value) => Array.isArray(value) && value.every(item.accepts),
      item.shape && { listOf: item.shape },
    ),
  either: (...rules: Rule[]): Rule =>
    rule(rules.map(({ expected }) => expected).join(', or '), (value) => rules.some(({ accepts }) => accepts(value)), {
      either: rules.flatMap(({ shape }) => shape ?? []),
    }),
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
      throw new SheetliftError('invalid_option', say`${optionAsSubject(name)} must be ${expected}, not ${show(value)}.`)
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
