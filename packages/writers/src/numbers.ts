import { textOf } from './values'

const AMOUNT = /^([-+−]?)\p{Sc}?\s?([-−]?)([\d.,][\d.,\s]*(?:e[-+]?\d+)?)[%\p{Sc}]?$/iu
const DECIMAL_POINT = /^(?:\d+|[1-9]\d{0,2}(?:[,\s]\d{3})+)?(?:\.\d+)?(?:e[-+]?\d+)?$/i
const DECIMAL_COMMA = /^(?:\d+|[1-9]\d{0,2}(?:[.\s]\d{3})+)(?:,\d+)?$/
const LONGEST = 100

/** The number that a cell shows, such as `-4.5`, `$1,200` or `7,5 %`. It decides alignment and order, never a value. */
export function shownNumber(value: unknown): number | undefined {
  if (typeof value === 'number') return Number.isNaN(value) ? undefined : value
  const text = textOf(value).trim()
  const match = text.length <= LONGEST && AMOUNT.exec(text)
  if (!match) return undefined
  const sign = /[-−]/.test(match[1] + match[2]) ? -1 : 1
  const digits = match[3].trimEnd()
  if (DECIMAL_POINT.test(digits)) return sign * Number(digits.replace(/[,\s]/g, ''))
  return DECIMAL_COMMA.test(digits) ? sign * Number(digits.replace(/[.\s]/g, '').replace(',', '.')) : undefined
}

/** Which columns hold numbers, and nothing else but blanks. */
export function numericColumns(width: number, rows: Iterable<unknown[]>): boolean[] {
  const numeric: (boolean | undefined)[] = new Array(width).fill(undefined)
  for (const row of rows) {
    for (let column = 0; column < width; column++) {
      if (numeric[column] === false || textOf(row[column]).trim() === '') continue
      numeric[column] = shownNumber(row[column]) !== undefined
    }
  }
  return numeric.map(Boolean)
}
