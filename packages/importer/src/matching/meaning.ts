import type { Field, Template } from '../template/types'
import { lexicon } from './lexicon'
import { plainWords, type Reading, readingsOf } from './readings'
import { DOUBTFUL, nameOf, similarity } from './similarity'
import { withoutSlips } from './slips'

/** Two names that mean the same. Each liberty taken to get there costs some hundredths. */
const SAME_MEANING = 96
const LEAST_SURE = 80
const COST = { implied: 0, unit: 1, subject: 1, narrowing: 2, standIn: 3, typo: 8 }
/** Past this place in a list of the likeliest, all are alike. */
const LAST_RANK = 5
/** The same for all kinds, so that two of them tie. */
const RANK_OF_A_KIND = 8
/** "Tax %" is more likely the rate than the tax, if the template has both. */
const SAME_BUT_FOR_A_SIGN = 0.9
/** Alone, these are too vague to stand in for anything. */
const VAGUE = ['code', 'number', 'reference']

interface Sense {
  terms: Reading
  cost: number
}

interface Liberty {
  kind: keyof typeof COST
  rank?: number
}

export const namesOf = ({ key, label, alternativeNames = [] }: Field): string[] => [
  ...new Set([key, label ?? key, ...alternativeNames]),
]

/** A key that only shortens its label has no meaning of its own: `credit` for "Credit limit" is no credit amount. */
export function fieldReadings({ key, label, alternativeNames = [] }: Field): Reading[] {
  const [ofKey, ofLabel, ...others] = [key, label ?? key, ...alternativeNames].map((name) =>
    readingsOf(plainWords(name)),
  )
  const isInLabel = (terms: Reading) => ofLabel.some((whole) => terms.every((term) => whole.includes(term)))
  return [...ofKey.filter((terms) => !isInLabel(terms)), ...ofLabel, ...others.flat()]
}

/** Gives, for a column's name, how surely it names each of the fields. */
export function judgeOfNames(
  columns: readonly string[],
  fields: readonly Field[],
  template: Template,
  holdsDates: (column: string) => boolean,
): (column: string) => number[] {
  // In German and Dutch, the name beside a first name is the last.
  const nameIsSurname = columns.some((column) => /^(vorname|voornaam)$/i.test(column))
  // "Amount in EUR" is an inflow only beside an outflow.
  const hasOutflow = columns.some((column) => /amount[ _]?out/i.test(column))
  const subjects = subjectsOf(template)
  const wanted = fields.map((field) => ({
    names: namesOf(field).map((text) => ({ name: nameOf(text), signs: signsOf(text) })),
    senses: sensesOf(field, subjects),
  }))
  const expected = [
    ...new Set(fields.flatMap((field) => [...namesOf(field).map(plainWords), ...fieldReadings(field)]).flat()),
  ]
  return (column) => {
    const [name, signs] = [nameOf(column), signsOf(column)]
    const words = plainWords(hasOutflow ? column : column.replace(/(?<=amount)[ _]in[ _](?![([])/i, ' '))
    const mended = withoutSlips(words, expected)
    const readings = readingsOf(words)
    const times = readings.filter((terms) => terms.includes('time') && !terms.includes('date'))
    const given = [
      ...readings.map((terms) => ({ terms, cost: 0 })),
      ...(times.length > 0 && holdsDates(column) ? times : []).map((terms) => ({
        terms: [...terms, 'date'],
        cost: COST.standIn,
      })),
      ...(nameIsSurname && /^(name|naam)$/i.test(column) ? [{ terms: ['last', 'name'], cost: COST.standIn }] : []),
      ...(mended ? readingsOf(mended).map((terms) => ({ terms, cost: COST.typo })) : []),
    ]
    return wanted.map(({ names, senses }) => {
      let best = 0
      for (const other of names) {
        const alike = similarity(other.name, name)
        best = Math.max(best, alike === 1 && other.signs !== signs ? SAME_BUT_FOR_A_SIGN : alike)
      }
      for (const sense of senses) for (const other of given) best = Math.max(best, confidenceOf(sense, other, subjects))
      return best
    })
  }
}

const signsOf = (name: string): string => name.match(/%|(?<=.)#/)?.[0] ?? ''

function sensesOf(field: Field, subjects: string[]): Sense[] {
  const own = [...new Map(fieldReadings(field).map((terms) => [terms.join(), terms])).values()]
  const borrowed = own.flatMap((reading) =>
    lexicon().standIns.flatMap(({ terms, others }) => {
      const lacked = terms.filter((term) => !reading.includes(term))
      if (lacked.length === terms.length || !lacked.every((term) => subjects.includes(term))) return []
      const kept = reading.filter((term) => !terms.includes(term))
      return others.map((other, rank) => ({ terms: [...new Set([...kept, ...other])], cost: COST.standIn + rank }))
    }),
  )
  return [...own.map((terms) => ({ terms, cost: 0 })), ...borrowed]
}

/** The terms for a row of this template: from its name, else from an ID in first place, else from its fields. */
function subjectsOf({ name, fields }: Template): string[] {
  const { subjects } = lexicon()
  const named = readingsOf(plainWords(name))[0]
  const readings = fields.map((field) => fieldReadings(field).flat())
  const identified = readings[0]?.some((term) => term === 'id' || term === 'number') ? readings[0] : []
  const kindOf = (terms: Reading) => subjects.find(({ names }) => names.some((term) => terms.includes(term)))
  const kind = kindOf(named) ?? kindOf(identified)
  if (kind) return kind.names
  const votes = subjects.map(
    ({ signs }) => readings.filter((terms) => signs.some((sign) => terms.includes(sign))).length,
  )
  const most = Math.max(...votes)
  const isClear = votes.indexOf(most) === votes.lastIndexOf(most)
  // A template called "Tickets" has a subject that the vocabulary lacks.
  const own = named.length === 1 && named[0].length > 2 ? named : []
  return [...own, ...(isClear ? subjects[votes.indexOf(most)].names : [])]
}

function confidenceOf(field: Sense, column: Sense, subjects: string[]): number {
  if (!field.terms.some((term) => column.terms.includes(term))) return 0
  const shared = field.terms.filter((term) => column.terms.includes(term))
  const cost = costOfLiberties(field, column, shared, subjects)
  if (cost !== undefined) return Math.max(LEAST_SURE, SAME_MEANING - cost - field.cost - column.cost) / 100
  const share = (2 * shared.length) / (field.terms.length + column.terms.length)
  return Math.round(100 * Math.min(DOUBTFUL, 0.85 * share) - field.cost - column.cost) / 100
}

/** Nothing if the terms that only one of the names has make it another thing. */
function costOfLiberties(field: Sense, column: Sense, shared: Reading, subjects: string[]): number | undefined {
  const ofField: Liberty['kind'][] = []
  let cost = 0
  for (const term of field.terms) {
    if (shared.includes(term)) continue
    const liberty = libertyOf(term, shared, subjects)
    if (!liberty) return undefined
    ofField.push(liberty.kind)
    cost += COST[liberty.kind]
  }
  for (const term of column.terms) {
    if (shared.includes(term)) continue
    const liberty = libertyOf(term, shared, subjects) ?? libertyOfColumn(term, shared, ofField.includes('subject'))
    // Each may be harmless alone, but a home phone is no work phone, and pounds are not kilos.
    if (!liberty || (liberty.kind !== 'implied' && ofField.includes(liberty.kind))) return undefined
    // Only a column's terms are ranked: "Phone" is as near to a home phone as to a work phone.
    cost += COST[liberty.kind] + (liberty.rank ?? 0)
  }
  const isBorrowed = field.cost > 0
  const saysNothing = shared.every((term) => lexicon().units.has(term) || (isBorrowed && VAGUE.includes(term)))
  return saysNothing ? undefined : cost
}

/** Why a term that only one of two names has may be passed over, if it may. */
function libertyOf(term: string, shared: Reading, subjects: string[]): Liberty | undefined {
  const { implied, narrowing, units, belongings } = lexicon()
  if (shared.some((other) => implied.get(other)?.includes(term))) return { kind: 'implied' }
  if (units.has(term)) return { kind: 'unit' }
  let rank = Number.POSITIVE_INFINITY
  for (const other of shared) {
    const place = narrowing.get(other)?.indexOf(term) ?? -1
    if (place >= 0) rank = Math.min(rank, place, LAST_RANK)
  }
  if (rank <= LAST_RANK) return { kind: 'narrowing', rank }
  if (subjects.includes(term)) return { kind: 'subject' }
  return shared.some((other) => belongings.get(term)?.includes(other)) ? { kind: 'subject' } : undefined
}

/** These hold one way: a billing city is a city, but "City" need not be the billing city. */
function libertyOfColumn(term: string, shared: Reading, fieldSaysWhose: boolean): Liberty | undefined {
  const { neutral, kinds, synonyms } = lexicon()
  if (neutral.includes(term)) return { kind: 'narrowing' }
  // "Memo/Description" says one thing twice.
  if (shared.length === 1 && synonyms.get(shared[0])?.includes(term)) return { kind: 'standIn' }
  // A payment date is a date, but not the invoice date.
  if (fieldSaysWhose && shared.includes('date')) return undefined
  return shared.some((other) => kinds.get(other)?.includes(term))
    ? { kind: 'narrowing', rank: RANK_OF_A_KIND }
    : undefined
}
