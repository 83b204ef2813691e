import { attribute, type HtmlElement } from './elements'

/** Formatting that changes what text means: `10²` is not `102`, and a struck price is not the price. */
export type Effect = 'sup' | 'sub' | 'del'

export function effectOf(element: HtmlElement): Effect | undefined {
  const tag = element.tagName
  if (tag === 'sup' || tag === 'sub') return tag
  if (tag === 'del' || tag === 's' || tag === 'strike') return 'del'
  const style = attribute(element, 'style')
  if (!style) return undefined
  if (/text-decoration(?:-line)?\s*:[\w\s]{0,40}line-through/i.test(style)) return 'del'
  const shift = tag === 'span' && /vertical-align\s*:\s*(su[pb])/i.exec(style)?.[1].toLowerCase()
  return shift === 'sup' || shift === 'sub' ? shift : undefined
}

const PLAIN = '0123456789+-−=()'
const SHIFTED = { sup: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾', sub: '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎' }
const SIGNS = { sup: '^', sub: '_' }
/** An ordinal's ending, a footnote in brackets and a mark such as `®` mean the same on the line. */
const CLEAR_ON_THE_LINE = /^(?:st|nd|rd|th|er|re|ème|\[.*|[^\p{L}\p{N}]*)$/u

/** Raised or lowered text as plain text: `²` where Unicode has the characters, else `^k` or `^(k+1)`. */
export function shiftedText(text: string, effect: 'sup' | 'sub'): string {
  const shifted = Array.from(text, (character) => SHIFTED[effect][PLAIN.indexOf(character)])
  if (shifted.every(Boolean)) return shifted.join('')
  if (effect === 'sup' && CLEAR_ON_THE_LINE.test(text)) return text
  return SIGNS[effect] + (shifted.length > 1 ? `(${text})` : text)
}
