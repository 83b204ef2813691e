import { LOOKALIKES } from './vocabulary/lookalikes'
import { BELONGINGS, IMPLIED, KINDS, NARROWING, NEUTRAL, STAND_INS, SUBJECTS } from './vocabulary/relations'
import { EMPTY_WORDS, LINKING_WORDS, UNITS, WORDS } from './vocabulary/words'

const split = (text: string): string[] => text.match(/\S+/g) ?? []

function linesOf(table: string): [head: string[], rest: string][] {
  return (table.match(/.+/g) ?? []).map((line) => line.split(':')).map(([head, rest]) => [split(head), rest])
}

function add<Item>(lists: Map<string, Item[]>, key: string, items: Item[]): void {
  lists.set(key, [...(lists.get(key) ?? []), ...items])
}

function byTerm(table: string): Map<string, string[]> {
  const lists = new Map<string, string[]>()
  for (const [terms, rest] of linesOf(table)) for (const term of terms) add(lists, term, split(rest))
  return lists
}

function load() {
  /** A word or a phrase, and each thing that it may mean. */
  const meanings = new Map<string, string[][]>()
  for (const [terms, rest] of linesOf(WORDS)) {
    for (const word of new Set([terms.join(''), ...split(rest)])) add(meanings, word, [terms])
  }
  for (const word of split(EMPTY_WORDS)) meanings.set(word, [[]])
  for (const word of [IMPLIED, NARROWING, STAND_INS, UNITS].join(' ').match(/\w+/g) ?? []) {
    if (!meanings.has(word)) meanings.set(word, [[word]])
  }
  const standIns = linesOf(STAND_INS).map(([terms, rest]) => ({ terms, others: rest.split(',').map(split) }))
  const synonyms = new Map<string, string[]>()
  for (const { terms, others } of standIns) {
    if (terms.length === 1) add(synonyms, terms[0], others.filter((other) => other.length === 1).flat())
  }
  return {
    meanings,
    terms: new Set([...meanings.values()].flat(2)),
    linking: new Set(split(LINKING_WORDS)),
    units: new Set(split(UNITS)),
    belongings: byTerm(BELONGINGS),
    lookalikes: new Set(split(LOOKALIKES)),
    implied: byTerm(IMPLIED),
    neutral: split(NEUTRAL),
    kinds: byTerm(KINDS),
    narrowing: byTerm(NARROWING),
    standIns,
    /** The stand-ins of one term that are one term. */
    synonyms,
    subjects: linesOf(SUBJECTS).map(([names, rest]) => ({ names, signs: split(rest) })),
  }
}

let loaded: ReturnType<typeof load> | undefined

/** The vocabulary, indexed on first use. */
export function lexicon(): ReturnType<typeof load> {
  loaded ??= load()
  return loaded
}
