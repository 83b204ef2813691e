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
/** "Tax %" is more likely the rate than the tax, if the template has both. */
const SAME_BUT_FOR_A_SIGN = 0.9
/** Alone, these are too vague to stand in for anything. */
const VAGUE = ['code', 'number', 'reference']

interface Sense {
  terms: Reading
  cost: number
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
): (column: string) => number[] {
  // In German and Dutch, the name beside a first name is the last.
  const nameIsSurname = columns.some((column) => /^(vorname|voornaam)$/i.test(column))
  const subjects = subjectsOf(template)
  const wanted = fields.map((field) => ({
    names: namesOf(field).map((text) => ({ ...nameOf(text), signs: signsOf(text) })),
    senses: sensesOf(field, subjects),
  }))
  const expected = [
    ...new Set(fields.flatMap((field) => [...namesOf(field).map(plainWords), ...fieldReadings(field)]).flat()),
  ]
  return (column) => {
    const [name, signs, words] = [nameOf(column), signsOf(column), plainWords(column)]
    const mended = withoutSlips(words, expected)
    const given = [
      ...readingsOf(words).map((terms) => ({ terms, cost: 0 })),
      ...(nameIsSurname && /^(name|naam)$/i.test(column) ? [{ terms: ['last', 'name'], cost: COST.standIn }] : []),
      ...(mended ? readingsOf(mended).map((terms) => ({ terms, cost: COST.typo })) : []),
    ]
    return wanted.map(({ names, senses }) => {
      let best = 0
      for (const other of names) {
        const alike = similarity(other, name)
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
  const shared = field.terms.filter((term) => column.terms.includes(term))
  if (shared.length === 0) return 0
  const [ofField, ofColumn] = [field, column].map(({ terms }) =>
    terms.filter((term) => !shared.includes(term)).map((term) => libertyOf(term, shared, subjects)),
  )
  // Each may be harmless alone, but a home phone is no work phone, and pounds are not kilos.
  const clash = ofField.some((one) => one?.kind !== 'implied' && ofColumn.some((other) => other?.kind === one?.kind))
  const all = [...ofField, ...ofColumn]
  const isBorrowed = field.cost > 0
  const saysNothing = shared.every((term) => lexicon().units.has(term) || (isBorrowed && VAGUE.includes(term)))
  if (clash || saysNothing || all.includes(undefined)) {
    const share = (2 * shared.length) / (field.terms.length + column.terms.length)
    return Math.round(100 * Math.min(DOUBTFUL, 0.85 * share) - field.cost - column.cost) / 100
  }
  // Only a column's terms are ranked: "Phone" is as near to a home phone as to a work phone.
  const ranks = ofColumn.reduce((sum, liberty) => sum + Math.min(liberty?.rank ?? 0, LAST_RANK), 0)
  const cost = all.reduce((sum, liberty) => sum + (liberty ? COST[liberty.kind] : 0), field.cost + column.cost + ranks)
  return Math.max(LEAST_SURE, SAME_MEANING - cost) / 100
}

/** Why a term that only one of two names has may be passed over, if it may. */
function libertyOf(
  term: string,
  shared: Reading,
  subjects: string[],
): { kind: keyof typeof COST; rank?: number } | undefined {
  const { implied, narrowing, units, belongings } = lexicon()
  if (shared.some((other) => implied.get(other)?.includes(term))) return { kind: 'implied' }
  if (units.has(term)) return { kind: 'unit' }
  const ranks = shared.map((other) => narrowing.get(other)?.indexOf(term) ?? -1).filter((rank) => rank >= 0)
  if (ranks.length > 0) return { kind: 'narrowing', rank: Math.min(...ranks) }
  if (subjects.includes(term)) return { kind: 'subject' }
  return shared.some((other) => belongings.get(term)?.includes(other)) ? { kind: 'subject' } : undefined
}
