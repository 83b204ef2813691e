import { numberText } from '@sheetlift/core'

const HASH = 0x23
const LETTER_E = 0x45
const CUT_SHORT = /^(?:#+|-?\d+(?:[.,]\d+)?E[-+]\d{1,3})$/
const NUMBER = /^-?\d*\.?\d+(?:E[-+]?\d+)?$/i

/** Whether Excel showed hashes or an exponent, as it does in a narrow column. Most text fails before the pattern. */
export function hidesDigits(text: string): boolean {
  const { length } = text
  if (length === 0) return false
  const mayHide =
    text.charCodeAt(0) === HASH ||
    (length > 3 && (text.charCodeAt(length - 4) === LETTER_E || text.charCodeAt(length - 3) === LETTER_E)) ||
    (length > 5 && text.charCodeAt(length - 5) === LETTER_E)
  return mayHide && CUT_SHORT.test(text)
}

/** The number in a cell's `x:num`, written out. */
export function storedNumber(stored: string | undefined): string | undefined {
  if (!stored || stored.length > 400 || !NUMBER.test(stored) || !Number.isFinite(Number(stored))) return undefined
  return /^-?\d+$/.test(stored) ? stored : numberText(Number(stored))
}
