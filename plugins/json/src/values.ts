import { ExactNumber, type Steps, type ValueHandler } from '@sheetlift/core'

/** A file as its values, which may be played more than once. */
export interface Documents {
  /** The file is known to hold a record on each line, even if it has only one. */
  areLines: boolean
  /** It may stop once it has read `length` characters and met a value. */
  play(handler: ValueHandler, length?: number): Steps<void>
}

/** `text` is a number in JSON's syntax. It becomes a double only if that prints as the same quantity. */
export function numberOf(text: string): number | ExactNumber {
  // Adding zero turns -0 into 0, as a temporary file or a request would.
  const number = Number(text) + 0
  if (text.length <= 15 && number !== 0 && Math.abs(number) > 1e-300 && Math.abs(number) < 1e300) return number
  const holds = /[.eE]/.test(text)
    ? Number.isFinite(number) && significantDigits(String(number)) === significantDigits(text)
    : Number.isSafeInteger(number)
  return holds ? number : new ExactNumber(text)
}

function significantDigits(text: string): string {
  const digits = text.replace(/[eE].*|[-.]/g, '').replace(/^0+/, '')
  let end = digits.length
  while (digits[end - 1] === '0') end--
  return digits.slice(0, end)
}
