import { inAscii } from './typed-text'

/** A number's text, apart from what stands around it. */
export interface Amount {
  figures: string
  isNegative: boolean
  /** Signs and codes, in the order written. Empty if there are none. */
  currency: string
  isPercentage: boolean
  side?: 'CR' | 'DR'
}

/** Far more than any amount needs on one side of its figures. */
const LONGEST_AFFIX = 16
const AFFIX = String.raw`(\D{0,${LONGEST_AFFIX}}?)`
const FIGURES = new RegExp(String.raw`^${AFFIX}((?:(?<![\p{L}.,])[.,])?\d(?:.*\d)?)${AFFIX}$`, 'u')
const TOKEN = /[A-Z]{0,3}\p{Sc}(?:US|CA|AU)?(?!\p{L})|S\/\.?|\p{L}+\.?|\S/gu
/** Cents are left out: 50¢ beside $2 is not 50. */
const SIGN = /(?![¢￠])\p{Sc}/u
const LOCAL_NAME =
  /^(?:usd|eur|gbp|chf|cad|aud|euros?|dollars?|[dns]?kr|zł|kč|lei|rs|s?fr|rp|rmb|kn|din|руб|грн|лв|円|元|원)\.?$/i
const LOCAL_CAPITALS = /^(?:RM?|Ft|TL|S\/)\.?$/
/** After a number, these codes are more often kilograms and cups. */
const UNITS = ['KGS', 'CUP']
/** As in 120,- and 120.--, where dashes stand for no cents, or 120. with nothing after it. */
const NO_CENTS = /^(?:[.,:][-—]{1,2}|\.$)/
/** What is typed in a spreadsheet to keep a number as text. */
const TEXT_MARK = /^'(?=[-\d])/

let codes: Set<string> | undefined

function isCurrency(token: string): boolean {
  if (SIGN.test(token) || LOCAL_NAME.test(token) || LOCAL_CAPITALS.test(token)) return true
  codes ??= new Set(Intl.supportedValuesOf('currency'))
  return codes.has(token)
}

/** Undefined if anything unknown stands beside the figures, or if they have two signs. */
export function amountOf(text: string): Amount | undefined {
  const [, before, figures, after] = FIGURES.exec(inAscii(text).replace(TEXT_MARK, '')) ?? []
  if (figures === undefined) return undefined
  const amount: Amount = { figures, isNegative: false, currency: '', isPercentage: false }
  const leading: string[] = before.match(TOKEN) ?? []
  const trailing: string[] = after.replace(NO_CENTS, '').match(TOKEN) ?? []
  const isBracketed = leading.includes('(') && trailing.includes(')')
  let signs = 0
  let brackets = 0
  for (const token of leading.concat(trailing)) {
    if (token === '(' || token === ')') brackets++
    else if (token === '-' || (token === '+' && leading.includes(token))) {
      signs++
      amount.isNegative = token === '-'
    } else if (token === '%' && !amount.isPercentage) amount.isPercentage = true
    else if (/^[CD]R\.?$/i.test(token)) {
      signs++
      amount.side = /^C/i.test(token) ? 'CR' : 'DR'
    } else if (isCurrency(token) && !UNITS.includes(token)) amount.currency += token
    else return undefined
  }
  if (brackets !== (isBracketed ? 2 : 0) || signs + Number(isBracketed) > 1) return undefined
  amount.isNegative ||= isBracketed || amount.side === 'DR'
  return amount.isPercentage && amount.currency ? undefined : amount
}
