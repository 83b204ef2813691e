import { LONGEST_FORMAT, type ZeroMask, zeroMask } from '@sheetlift/plugin-xml/syntax'

export interface NumberFormat {
  /** The format's text, or the id of a built-in one. */
  code: string | number
  kind: 'number' | 'date' | 'dateTime' | 'time' | 'duration'
  mask?: ZeroMask
}

export const GENERAL: NumberFormat = { code: 0, kind: 'number' }

/** The ids from 27 on are the East Asian and Thai formats. */
const BUILT_IN: [from: number, to: number, kind: NumberFormat['kind']][] = [
  [14, 17, 'date'],
  [18, 21, 'time'],
  [22, 22, 'dateTime'],
  [27, 31, 'date'],
  [32, 35, 'time'],
  [36, 36, 'date'],
  [45, 45, 'time'],
  [46, 46, 'duration'],
  [47, 47, 'time'],
  [50, 58, 'date'],
  [71, 74, 'date'],
  [75, 76, 'time'],
  [77, 77, 'dateTime'],
  [78, 78, 'time'],
  [79, 79, 'duration'],
  [80, 80, 'time'],
  [81, 81, 'date'],
]

export function numberFormat(code: string | number): NumberFormat {
  if (typeof code === 'number') {
    return { code, kind: BUILT_IN.find(([from, to]) => code >= from && code <= to)?.[2] ?? 'number' }
  }
  if (code.length > LONGEST_FORMAT) return GENERAL
  const kind = kindOf(code)
  if (kind !== 'number') return { code: withLiteralDots(code), kind }
  return { code, kind, mask: zeroMask(code) }
}

function kindOf(code: string): NumberFormat['kind'] {
  const [symbols] = code.replace(/"[^"]*"|[\\_*].|\[(?!(?:h+|m+|s+)\])[^\]]*\]|general|am\/pm/gi, '').split(';')
  if (/\[[hms]/i.test(symbols)) return 'duration'
  // Some exporters leave a unit unquoted, as in `0.00 USD`. Only a fraction of a second has zeros in a time.
  if (/[0#?]/.test(symbols.replace(/s\.0+/gi, 's'))) return 'number'
  const hasTime = /[hs]/i.test(symbols)
  if (/[dy]/i.test(symbols)) return hasTime ? 'dateTime' : 'date'
  if (hasTime) return 'time'
  return /m/i.test(symbols) ? 'date' : 'number'
}

/** SSF refuses the dots of `dd.mm.yyyy` unless they are escaped. */
export function withLiteralDots(dateCode: string): string {
  return dateCode.replace(/"[^"]*"|\\.|\[[^\]]*\]|\.(?!0)/g, (token) => (token === '.' ? '\\.' : token))
}
