import { checkOptions, is, type Rule, type Rules, SheetliftError } from '@sheetlift/core'

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** An object whose members pass these rules. Shapes, not classes: an application can load both module formats. */
export const shaped = (expected: string, members: Record<string, Rule>): Rule =>
  is.rule(
    expected,
    (value) => isRecord(value) && Object.entries(members).every(([name, { accepts }]) => accepts(value[name])),
  )

export const aTool = shaped('a Tool', { name: is.text, execute: is.function })
export const aDriver = shaped('an object with a send method', { send: is.function })
export const aMessage = shaped('a Message', {})

export const invalidOption = (message: string): SheetliftError => new SheetliftError('invalid_option', message)

/** `checkOptions`, for options of which some must be there. */
export function checkRequired<Options extends object>(
  options: Options,
  rules: Rules<Options>,
  required: (keyof Options & string)[],
): Options {
  const checked = checkOptions<Options>(options, rules)
  const missing = required.find((name) => checked[name] === undefined)
  if (missing) throw invalidOption(`The option ${missing} is required. It must be ${rules[missing].expected}.`)
  return checked
}

export function checkValue<Value>(what: string, value: Value, { accepts, expected }: Rule): Value {
  if (!accepts(value)) throw invalidOption(`${what} must be ${expected}.`)
  return value
}

export function checkToolNames(tools: readonly { name: string }[]): void {
  const twice = tools.find(({ name }, index) => tools.findIndex((other) => other.name === name) < index)
  if (twice) throw invalidOption(`Two tools are named "${twice.name}". Give each its own name.`)
}
