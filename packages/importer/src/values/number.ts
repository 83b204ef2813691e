import { say, theOption } from '@sheetlift/core'
import { amountOf } from './amount'
import { Miscast } from './miscast'
import type { OnNote } from './notes'

export type DecimalMark = '.' | ','

export interface NumberNotation {
  /**
   * Unset, each value speaks for itself. `assumed`: a point, with nothing to prove it, so a comma is in doubt.
   * `mixed`: there are both marks, so only a point that cannot mark thousands is read.
   */
  decimal?: DecimalMark | 'assumed' | 'mixed'
  /** Some amounts are marked CR, none DR, and the rest have no sign. On a card statement, CR is then the negative. */
  creditInDoubt?: boolean
}

/** A double holds any number of this many digits. */
const SAFE_DIGITS = 15

function shapeOf(decimal: string, group: string): RegExp {
  const thousands = String.raw`[1-9]\d{0,2}(?<mark>[${group} '])\d{3}(?:\k<mark>\d{3})*`
  const lakhs = String.raw`[1-9]\d?(?:[${group}]\d\d)+[${group}]\d{3}`
  const whole = String.raw`(?<whole>\d*|${thousands}|${lakhs})`
  return new RegExp(String.raw`^${whole}(?:[${decimal}](?<fraction>\d+))?(?:[eE](?<exponent>[-+]?\d+))?$`)
}

const SHAPES = { '.': shapeOf('.', ','), ',': shapeOf(',', '.') }
const PLAIN = /^-?\d+(?:\.\d+)?$/
const WHOLE = /^-?\d*$/
const CENTS = { '.': /\d\.\d\d?[^\d.,]*$/, ',': /\d,\d\d?[^\d.,]*$/ }
const EITHER_WAY = /^-?[1-9]\d{0,2}([.,])\d{3}$/
/** Where these are written, a comma before three digits marks thousands. */
const POINT_CURRENCY = /^(?:(?:US)?\$|[£¥￥₹₩円元원])$/

const NOT_A_NUMBER = new Miscast('Not a number.')
const TOO_LONG = new Miscast('Has more digits than a number can hold.')
const CREDIT_IN_DOUBT = new Miscast('CR may mean plus or minus, since the other amounts have no sign and none has DR.')
const inDoubt = (mark: string) =>
  new Miscast(say`The ${mark} may mark decimals or thousands. Set ${theOption('decimal')} to "," or ".".`)
const IN_DOUBT = { '.': inDoubt('point'), ',': inDoubt('comma') }
const OTHER_MARK = {
  '.': new Miscast(say`Not a number with a decimal point. For a decimal comma, set ${theOption('decimal')} to ",".`),
  ',': new Miscast(say`Not a number with a decimal comma. For a decimal point, set ${theOption('decimal')} to ".".`),
}

/** The decimal mark, if the figures can be read with only one. */
function provenMark(figures: string): DecimalMark | undefined {
  const fitsPoint = SHAPES['.'].test(figures)
  if (fitsPoint === SHAPES[','].test(figures)) return undefined
  return fitsPoint ? '.' : ','
}

/** What the values of a column show of the way that it is written. */
export function settleNumbers(texts: string[]): NumberNotation {
  const decimal = settleDecimal(texts)
  return { ...(decimal && { decimal }), ...(isCreditInDoubt(texts) && { creditInDoubt: true }) }
}

function settleDecimal(texts: string[]): NumberNotation['decimal'] {
  const proven = new Set<DecimalMark | undefined>()
  let likely: NumberNotation['decimal']
  for (const text of texts) {
    const addsNothing =
      WHOLE.test(text) || (proven.has('.') && CENTS['.'].test(text)) || (proven.has(',') && CENTS[','].test(text))
    const amount = addsNothing ? undefined : amountOf(text)
    if (!amount) continue
    const markInDoubt = EITHER_WAY.exec(amount.figures)?.[1]
    if (markInDoubt === undefined) proven.add(provenMark(amount.figures))
    else if (markInDoubt === '.') likely = 'assumed'
    else if (POINT_CURRENCY.test(amount.currency)) likely ??= '.'
  }
  if (proven.has(',')) return proven.has('.') ? 'mixed' : ','
  return proven.has('.') ? '.' : likely
}

function isCreditInDoubt(texts: string[]): boolean {
  if (!texts.some((text) => /CR/i.test(text))) return false
  const amounts = texts.flatMap((text) => amountOf(text) ?? [])
  return (
    amounts.some(({ side }) => side === 'CR') &&
    amounts.some(({ side, figures }) => !side && /[1-9]/.test(figures)) &&
    !amounts.some(({ isNegative }) => isNegative)
  )
}

export type NumberParser = (text: string) => number | Miscast

export function numberParser({ decimal, creditInDoubt }: NumberNotation, onNote: OnNote = () => {}): NumberParser {
  const isSettled = decimal === '.' || decimal === ','
  let firstCurrency = ''
  return (text) => {
    const isPlain = decimal !== ',' && text.length <= SAFE_DIGITS && PLAIN.test(text)
    if (isPlain && (isSettled || !EITHER_WAY.test(text))) return Number(text) + 0
    const amount = amountOf(text)
    if (!amount) return NOT_A_NUMBER
    const { figures, currency, side, isPercentage, isNegative } = amount
    const markInDoubt = isSettled ? undefined : (EITHER_WAY.exec(figures)?.[1] as DecimalMark | undefined)
    // Money seldom has three decimals, so a point is not taken for granted there.
    if (markInDoubt && (markInDoubt === ',' || decimal === 'mixed' || currency)) return IN_DOUBT[markInDoubt]
    if (side === 'CR' && creditInDoubt) return CREDIT_IN_DOUBT
    const size = sizeOf(figures, (isSettled ? decimal : !decimal && provenMark(figures)) || '.', isPercentage)
    if (size instanceof Miscast) return size

    firstCurrency ||= currency
    if (currency && currency !== firstCurrency) onNote('mixed_currencies')
    if (markInDoubt && !isPercentage) onNote('decimal_assumed')
    if (isPercentage) onNote('percentage')
    if (side === 'DR') onNote('debit_negative')
    return isNegative ? 0 - size : size
  }
}

function sizeOf(figures: string, decimal: DecimalMark, isPercentage: boolean): number | Miscast {
  const parts = SHAPES[decimal].exec(figures)?.groups
  if (!parts) return provenMark(figures) ? OTHER_MARK[decimal] : NOT_A_NUMBER
  const { fraction = '', exponent = 0 } = parts
  const whole = parts.whole.replace(/\D/g, '')
  const size = Number(`${whole}.${fraction}e${Number(exponent) - (isPercentage ? 2 : 0)}`)
  if (!exponent && whole.length + fraction.length <= SAFE_DIGITS) return size
  const digits = significant(whole + fraction)
  const isKept = Number.isFinite(size) && significant(size.toExponential().replace(/\.|e.*/g, '')) === digits
  return !isKept || (size > Number.MAX_SAFE_INTEGER && digits.length > SAFE_DIGITS) ? TOO_LONG : size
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
