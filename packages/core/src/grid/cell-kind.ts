import type { Value } from '../model'
import { isFilled } from './row-shape'

/** A `year` may be a figure or a column's name. `none` stands where a value is missing: `-`, `n/a`, `#REF!`. */
export type CellKind = 'blank' | 'none' | 'text' | 'year' | 'figure' | 'date'

/** No figure or date is longer, which also bounds the work of the patterns. */
const LONGEST_TYPED = 48

const NONE = /^([-–—.…:?*]+|#?n\/?a\.?|n\.a\.|nan|null|none|nil)$/i
const FORMULA_ERROR = /^#(DIV\/0!|(NULL|NUM|REF|VALUE)!|NAME\?|##+)$/
const YEAR = /^(19|20)\d\d$/
const SIGNS = String.raw`[-+−–(<>≤≥~\s]*`
const CURRENCY = String.raw`(?:[A-Z]{0,2}\p{Sc}|[A-Z]{3}\s|kr\.?|zł|Kč)`
const NUMBER = String.raw`[.,]?\d(?:[\d.,'’\s]*\d)?\.?(?:[eE][-+]?\d+)?`
const AFTER_NUMBER = String.raw`(?:[%‰]|\*{1,3}|\p{Sc}|[A-Z]{3}|CR|DR|[Cc]r|[Dd]r|kr\.?|zł|Kč|元|円|원)`
const FIGURE = new RegExp(
  String.raw`^${SIGNS}(?:${CURRENCY}${SIGNS})?${NUMBER}(?:\s?[-)]?\s?${AFTER_NUMBER})?(?:\)|\s?[-+])?$`,
  'u',
)
const TIME = String.raw`\d{1,4}:\d\d(?::\d\d(?:[.,]\d+)?)?\s?(?:[ap]\.?m\.?)?\s?(?:[a-z]{1,4})?(?:[-+]\d\d:?\d\d)?`
const MONTH = String.raw`(?:jan|ene|gen|f[eé][bv]|m[aä][aerz]|mrt|a[pbv]r|m[ae][iyjg]|ju[nli]|giu|lug|a[ugo][goû]|se[pt]|o[ckut]t|nov|d[eéi][czs])\p{L}{0,6}\.?`
const DAYS = [
  String.raw`\d{1,4}([-/.] ?)\d{1,2}\1\d{1,4}\.?`,
  String.raw`\d{4}[-/](?:[01]\d|q[1-4])|[0-3]?\d/[0-3]?\d|[0-3]?\d\.[01]?\d\.`,
  String.raw`\d{2,4}[年년] ?\d{1,2}[月월](?: ?\d{1,2}[日일])?`,
  String.raw`\d{1,2}(?:st|nd|rd|th)?[-. /]{0,2}${MONTH}(?:[-, /]{0,2}\d{2,4})?`,
  String.raw`${MONTH}[- ]\d{1,4}(?:st|nd|rd|th)?(?:[-, ]{1,2}\d{2,4})?`,
]
const DATE = new RegExp(
  String.raw`^(?:(?:\p{L}{2,10}[.,]{0,2} )??(?:${DAYS.join('|')})(?: [-–] \d[-/.\d]{7,9}|(?:[-t,; ]{1,3}| at )${TIME})?|${TIME})$`,
  'iu',
)

export function kindOf(value: Value | undefined): CellKind {
  if (!isFilled(value)) return 'blank'
  const text = String(value).trim()
  if (text.length > LONGEST_TYPED) return 'text'
  if (text[0] === '#' && FORMULA_ERROR.test(text)) return 'none'
  if (!/\d/.test(text)) return NONE.test(text) ? 'none' : 'text'
  if (YEAR.test(text)) return 'year'
  if (DATE.test(text)) return 'date'
  return FIGURE.test(text) ? 'figure' : 'text'
}

/** A figure or a date, which a record has and a header seldom does. */
export const isTyped = (kind: CellKind | undefined): boolean => kind === 'figure' || kind === 'date'
