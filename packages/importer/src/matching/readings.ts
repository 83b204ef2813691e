import { lexicon } from './lexicon'
import { LONGEST_COMPARED, wordsOf } from './similarity'

/** One thing that a name may mean, as terms of the vocabulary in no order. A word that it lacks stands for itself. */
export type Reading = string[]

const LONGEST_PHRASE = 4
const MOST_READINGS = 8
const SHORTEST_PART = 3
const SHORT_ENDINGS = ['id', 'no', 'nr']
/** What German and Dutch put between the parts of a compound. */
const JOINTS = ['', 's', 'n', 'en', 'e']
const SIGNS: Record<string, string> = { '%': 'percent', '#': 'number', '€': 'eur', '£': 'gbp', $: 'usd' }

/** The words of a name, without its namespace and its marks, and with its signs spelled out. */
export function plainWords(name: string): string[] {
  if (name.length > LONGEST_COMPARED) return []
  const text = name
    .replace(/(^|[/.@])([a-z]{1,8}\d?):(?=\p{L})/gu, (all, lead, prefix) => (isNamespace(prefix) ? lead : all))
    .replace(/^\W*#(?=\p{L})|[/.](#text|_)$|^data[./]|__c$|['’]s\b|\b[dl]['’]|\(s\)/giu, '')
    .replace(/\b(yyyy|dd|mm|tt)[-/.]?(mm|dd)[-/.]?(yyyy|yy|dd|jjjj)\b/gi, '')
    .replace(/\bn\.?[°º]/gi, ' nr ')
    .replace(/\be[- ]mail/gi, 'email')
    // Elsewhere, "via" is an Italian street.
    .replace(/(?<=(?:ship|shipped|paid|sent)[ _]?)via$/i, ' method')
    .replace(/\/ ?(?=(kg|lb|oz|g)\b)/gi, ' per ')
    .replace(/[%#€£$]/g, (sign) => ` ${SIGNS[sign]} `)
    .replace(/(\p{Lu}{2})(\p{Lu}\p{Ll}{2})/gu, '$1 $2')
  return wordsOf(text)
}

const isNamespace = (prefix: string): boolean => prefix.length <= 3 || !meaningsOf(prefix)

export function readingsOf(words: readonly string[]): Reading[] {
  let readings: Reading[] = [[]]
  for (let start = 0; start < words.length; ) {
    const [length, meanings] = phraseAt(words, start)
    readings = combined(readings, meanings)
    start += length
  }
  return readings.map((terms) => [...new Set(terms)])
}

const combined = (starts: Reading[], ends: Reading[]): Reading[] =>
  starts.flatMap((start) => ends.map((end) => [...start, ...end])).slice(0, MOST_READINGS)

function phraseAt(words: readonly string[], start: number): [length: number, meanings: Reading[]] {
  const { linking, units } = lexicon()
  for (let length = Math.min(LONGEST_PHRASE, words.length - start); length > 1; length--) {
    const phrase = words.slice(start, start + length).join('')
    const found = listed(phrase)
    // "Número de pedidos" counts orders, but "número de pedido" is an order's number.
    const countsOne = words[start + length - 1] === 'de' && !words[start + length]?.endsWith('s')
    if (found && !countsOne) return [length, found]
  }
  const word = words[start]
  const isPerUnit = word === 'per' && units.has(words[start + 1])
  if (linking.has(word) && !isPerUnit && start > 0 && start < words.length - 1) return [1, [[]]]
  return [1, meaningsOf(word) ?? [[singular(word)]]]
}

const singular = (word: string): string => word.replace(/(?<=..[^s])s$/, '')

function listed(word: string): Reading[] | undefined {
  const { meanings } = lexicon()
  return meanings.get(word) ?? meanings.get(singular(word)) ?? meanings.get(word.replace(/(?<=ss)es$/, ''))
}

/** Also of a compound, such as "Rechnungsdatum" or "ORDERID". */
export function meaningsOf(word: string, mostParts = 3): Reading[] | undefined {
  const whole = listed(word) ?? listed(word.replace(/(?<=[aou])e(?=..)/g, ''))
  if (whole || mostParts === 1) return whole
  for (let cut = word.length - 2; cut >= SHORTEST_PART; cut--) {
    const start = lexicon().meanings.get(word.slice(0, cut))
    if (!start?.[0].length) continue
    for (const joint of JOINTS) {
      const rest = word.slice(cut + joint.length)
      const isPart = word.startsWith(joint, cut) && (rest.length >= SHORTEST_PART || SHORT_ENDINGS.includes(rest))
      const end = isPart && meaningsOf(rest, mostParts - 1)
      if (end) return combined(start, end)
    }
  }
  return undefined
}
