import { is, messageOf } from '@sheetlift/core'
import { checkPart, placeOf, templateError } from '../template/check'
import type { ConstraintConfig, Field } from '../template/types'
import type { CellValue, Scalar } from '../values/cell-value'
import { isIsoDate } from '../values/date'
import { type DecimalMark, numberParser } from '../values/number'
import { textOf } from '../values/plain'

/** Says what is wrong with a value that is not blank. */
export type Test = (value: NonNullable<CellValue>) => string | undefined

type Factory = (config: ConstraintConfig, field: Field, decimal: DecimalMark | undefined) => Test

const EMAIL =
  /^[^\s@.,;:<>()"]+(?:\.[^\s@.,;:<>()"]+)*@(?:[\p{L}\p{M}\p{N}][\p{L}\p{M}\p{N}-]*\.)+[\p{L}\p{M}\p{N}-]{2,}$/u
const LONGEST_EMAIL = 254

/** In a list, every item has to pass. */
const each =
  (passes: (item: Scalar) => boolean, message: string): Test =>
  (value) =>
    (Array.isArray(value) ? value.every(passes) : passes(value)) ? undefined : message

function boundsOf<Bound>(config: ConstraintConfig, field: Field, bound = is.rule('a number', Number.isFinite)) {
  checkPart(placeOf(field), config, { min: bound, max: bound })
  const { min, max } = config as { min?: Bound; max?: Bound }
  if (min == null && max == null) throw templateError(placeOf(field), 'the validator needs a min or a max.')
  if (min != null && max != null && min > max) throw templateError(placeOf(field), 'min is above max.')
  return {
    holds: (value: Bound) => (min == null || value >= min) && (max == null || value <= max),
    words: min == null ? `at most ${max}` : max == null ? `at least ${min}` : `from ${min} to ${max}`,
  }
}

export const BUILT_IN: Record<string, Factory> = {
  pattern(config, field) {
    checkPart(placeOf(field), config, { pattern: is.string, flags: is.string }, ['pattern'])
    const { pattern, flags = '' } = config as { pattern: string; flags?: string }
    try {
      // With these two flags, a test would start where the last one ended.
      const expression = new RegExp(pattern, flags.replace(/[gy]/g, ''))
      return each((item) => expression.test(textOf(item)), `Does not match the pattern ${pattern}.`)
    } catch (error) {
      throw templateError(placeOf(field), `the pattern is bad. ${messageOf(error)}.`)
    }
  },
  range(config, field, decimal) {
    if (field.type === 'date') {
      const date = is.rule('a date as YYYY-MM-DD', (value) => typeof value === 'string' && isIsoDate(value))
      const { holds, words } = boundsOf<string>(config, field, date)
      return each((item) => holds(String(item)), `Must be ${words}.`)
    }
    const { holds, words } = boundsOf<number>(config, field)
    const parseNumber = numberParser({ decimal: decimal ?? 'assumed' })
    return each((item) => {
      const number = typeof item === 'number' ? item : parseNumber(textOf(item))
      return typeof number === 'number' && holds(number)
    }, `Must be ${words}.`)
  },
  length(config, field) {
    const { holds, words } = boundsOf<number>(config, field, is.integer(0))
    return (value) => {
      if (Array.isArray(value)) return holds(value.length) ? undefined : `Must have ${words} items.`
      return holds([...textOf(value)].length) ? undefined : `Must have ${words} characters.`
    }
  },
  email: () =>
    each((item) => textOf(item).length <= LONGEST_EMAIL && EMAIL.test(textOf(item)), 'Not an email address.'),
  phone: () =>
    each(
      (item) => /^\+?\d{7,15}$/.test(textOf(item).replace(/[\s().\-/\u2010-\u2013]/g, '')),
      'Not a phone number of 7 to 15 digits.',
    ),
}
