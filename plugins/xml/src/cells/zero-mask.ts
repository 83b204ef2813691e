/** One section of a number format, such as `[<=99999]00000`. */
interface Section {
  applies?: (value: number) => boolean
  /** The places `0` and `#`, and the literal text before each and after the last. */
  places: string[]
  literals: string[]
  pads: boolean
}

/** A number format that supplies leading zeros. */
export type ZeroMask = Section[]

/** Excel's own limit is 255 characters. */
export const LONGEST_FORMAT = 1024
const TOKEN = /"[^"]*"|[\\_*].|\[[^\]]*\]|general|[^"]/gis
const CONDITION = /^\[([<>=]{1,2})\s*(-?[\d.]+)\]$/
/** Grouping, a percentage, an exponent, a fraction or a date: the number is no code. */
const QUANTITY = /[0#?],|%|e[-+]|^[0#? ]*\/[\d#?]+$|\?\/|s\.0/i

export function zeroMask(code: string): ZeroMask | undefined {
  if (code.length > LONGEST_FORMAT) return undefined
  const parts: string[][] = [[]]
  for (const token of code.match(TOKEN) ?? []) {
    if (token === ';') parts.push([])
    else parts[parts.length - 1].push(token)
  }
  const sections = parts.map(sectionOf)
  // Without conditions, the later sections are for negative numbers, zero and text.
  const used = sections.slice(0, sections.findIndex(({ applies }) => !applies) + 1 || undefined)
  return used.some(({ pads }) => pads) ? used : undefined
}

function sectionOf(tokens: string[]): Section {
  const places: string[] = []
  const literals = ['']
  const symbols = tokens.map((token) => (token.length === 1 ? token : token[0] === '[' ? '' : '_')).join('')
  // Several bare dots can only be meant as separators.
  const point = tokens.indexOf('.') === tokens.lastIndexOf('.') ? tokens.indexOf('.') : -1
  const hasDecimals = point >= 0 && /^[0#?]$/.test(tokens[point + 1] ?? '')
  let applies: Section['applies']
  for (const token of hasDecimals ? tokens.slice(0, point) : tokens) {
    const [, operator, bound] = CONDITION.exec(token) ?? []
    if (operator) applies = (value) => operator.includes(value < +bound ? '<' : value > +bound ? '>' : '=')
    else if (/^(?:[0#?]|general)$/i.test(token)) {
      places.push(token === '0' ? '0' : '#')
      literals.push('')
    } else if (!/^[[_*]/.test(token)) literals[literals.length - 1] += token.replace(/^\\|^"|"$/g, '')
  }
  const hasUnit =
    hasDecimals && [...literals, ...tokens.slice(point + 1)].some((text) => /^(?![[_*])[^0#? -]/.test(text))
  const suppliesZeros = places.slice(0, -1).includes('0') || (places.length > 0 && /(?:^|\D)0/.test(literals[0]))
  return { applies, places, literals, pads: suppliesZeros && !hasUnit && !QUANTITY.test(symbols) }
}

/** Pads a number's whole part with zeros. Only a code, which has no sign or fraction, takes the mask's literals. */
export function padToMask(text: string, mask: ZeroMask): string {
  const section = mask.find(({ applies }) => !applies || applies(Number(text)))
  if (!section?.pads) return text
  const { places, literals } = section
  const [, sign, whole, fraction] = /^(-?)(\d*)(.*)$/.exec(text) as RegExpExecArray
  if (sign || fraction) return sign + whole.padStart(places.filter((place) => place === '0').length, '0') + fraction
  const spare = whole.length - places.length
  let code = literals[0] + whole.slice(0, Math.max(0, spare))
  for (const [index, place] of places.entries()) {
    code += (whole[spare + index] ?? (place === '0' ? '0' : '')) + literals[index + 1]
  }
  return code.trim()
}
