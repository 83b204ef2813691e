import { say, theOption } from '@sheetlift/core'
import { Miscast } from './miscast'

export type DecimalMark = '.' | ','

/** A double holds any number of this many digits. */
const SAFE_DIGITS = 15

function shapeOf(decimal: string, group: string): RegExp {
  const thousands = String.raw`[1-9]\d{0,2}(?<mark>[${group} '’\u00a0\u202f])\d{3}(?:\k<mark>\d{3})*`
  const lakhs = String.raw`[1-9]\d?(?:[${group}]\d\d)+[${group}]\d{3}`
  const whole = String.raw`(?<whole>\d*|${thousands}|${lakhs})`
  return new RegExp(
    String.raw`^(?<sign>[-+−]?)(?=[${decimal}]?\d)${whole}(?:[${decimal}](?<fraction>\d+))?(?<exponent>[eE][-+]?\d+)?$`,
  )
}

const SHAPES = { '.': shapeOf('.', ','), ',': shapeOf(',', '.') }
const PLAIN = /^-?\d+(?:\.\d+)?$/
const COMMA_IN_DOUBT = /^[-+−]?[1-9]\d{0,2},\d{3}(?:[eE].*)?$/

const NOT_A_NUMBER = new Miscast('Not a number.')
const TOO_LONG = new Miscast('Has more digits than a number can hold.')
const IN_DOUBT = new Miscast(say`The comma may mark decimals or thousands. Set ${theOption('decimal')} to "," or ".".`)
const OTHER_MARK = {
  '.': new Miscast(say`Not a number with a decimal point. For a decimal comma, set ${theOption('decimal')} to ",".`),
  ',': new Miscast(say`Not a number with a decimal comma. For a decimal point, set ${theOption('decimal')} to ".".`),
}

export function parseNumber(text: string, given: DecimalMark | undefined): number | Miscast {
  if (given !== ',' && text.length <= SAFE_DIGITS && PLAIN.test(text)) return Number(text) + 0
  if (given === undefined && COMMA_IN_DOUBT.test(text)) return IN_DOUBT
  const decimal = given ?? '.'
  const parts = SHAPES[decimal].exec(text)?.groups
  if (!parts) return SHAPES[decimal === '.' ? ',' : '.'].test(text) ? OTHER_MARK[decimal] : NOT_A_NUMBER

  const { sign, fraction = '', exponent = '' } = parts
  const whole = parts.whole.replace(/\D/g, '')
  const size = Number(`${whole}.${fraction}${exponent}`)
  const digits = significant(whole + fraction)
  const isKept = Number.isFinite(size) && significant(size.toExponential().replace(/\.|e.*/g, '')) === digits
  if (!isKept || (size > Number.MAX_SAFE_INTEGER && digits.length > SAFE_DIGITS)) return TOO_LONG
  return sign === '' || sign === '+' ? size : 0 - size
}

function significant(digits: string): string {
  let end = digits.length
  while (digits[end - 1] === '0') end--
  return digits.slice(0, end).replace(/^0+/, '')
}

/** Half away from zero, on the decimal digits: 1.005 gives 1.01, where `toFixed` gives 1.00. */
export function rounded(value: number, places: number): number {
  const scale = 10 ** places
  if (Number.isInteger(value) || (places <= SAFE_DIGITS && Math.round(value * scale) / scale === value)) return value
  const size = shifted(Math.round(shifted(Math.abs(value), places)), -places)
  return value < 0 ? 0 - size : size
}

function shifted(value: number, places: number): number {
  const [digits, exponent] = value.toExponential().split('e')
  return Number(`${digits}e${Number(exponent) + places}`)
}
