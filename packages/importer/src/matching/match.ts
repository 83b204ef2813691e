import { type Field, hasConstraint, type Template } from '../template/types'
import { areDates, belies, type Samples } from './by-values'
import { judgeOfNames, namesOf } from './meaning'
import type { Match } from './pair'
import { DOUBTFUL } from './similarity'

export type { Match }

const DEFAULT_THRESHOLD = 0.8
const LEAST_SUGGESTED = 0.4

/** Pairs fields with columns, the surest first. What is in doubt is only suggested. */
export function pairUp(
  columns: readonly string[],
  allFields: readonly Field[],
  template: Template,
  samples?: Samples,
): { matches: Match[]; suggestions: Match[] } {
  const threshold = template.mappingConfidenceThreshold ?? DEFAULT_THRESHOLD
  const fields = allFields.filter((field) => !hasConstraint(field, 'computed'))
  const candidates = candidatesOf([...new Set(columns)], fields, template, samples)
  const matches: Match[] = []
  const suggestions: Match[] = []
  const settledFields = new Set<string>()
  const settledColumns = new Set<string>()
  const isOpen = ({ field, column }: Match) => !settledFields.has(field) && !settledColumns.has(column)
  const settle = (match: Match, list: Match[]) => {
    list.push(match)
    settledFields.add(match.field)
    settledColumns.add(match.column)
  }

  for (const match of spelledAlike(candidates, fields)) settle(match, matches)
  for (const confidence of [...new Set(candidates.map((match) => match.confidence))].sort((a, b) => b - a)) {
    const level = candidates.filter((match) => match.confidence === confidence && isOpen(match))
    const sure = new Set(confidence >= threshold ? withoutRivals(level) : [])
    // A field or column in a tie must not go to a worse partner, so it counts as settled too.
    for (const match of level) settle(match, sure.has(match) ? matches : suggestions)
  }
  const order = new Map(fields.map(({ key }, index) => [key, index]))
  const byField = (a: Match, b: Match) => (order.get(a.field) ?? 0) - (order.get(b.field) ?? 0)
  return { matches: matches.sort(byField), suggestions: suggestions.sort(byField) }
}

function candidatesOf(columns: string[], fields: Field[], template: Template, samples?: Samples): Match[] {
  const judge = judgeOfNames(columns, fields, template, (column) => areDates(samples?.(column) ?? []))
  const candidates: Match[] = []
  for (const column of columns) {
    judge(column).forEach((byName, index) => {
      if (byName < LEAST_SUGGESTED) return
      const isBelied = byName > DOUBTFUL && byName < 1 && belies(samples?.(column) ?? [], fields[index])
      candidates.push({ field: fields[index].key, column, confidence: isBelied ? DOUBTFUL : byName })
    })
  }
  return candidates
}

function withoutRivals(matches: Match[]): Match[] {
  const perField = new Map<string, number>()
  const perColumn = new Map<string, number>()
  for (const { field, column } of matches) {
    perField.set(field, (perField.get(field) ?? 0) + 1)
    perColumn.set(column, (perColumn.get(column) ?? 0) + 1)
  }
  return matches.filter(({ field, column }) => perField.get(field) === 1 && perColumn.get(column) === 1)
}

/** "Fee %" and "Fee $" are no tie when each is spelled just so by a field of its own. */
function spelledAlike(candidates: Match[], fields: Field[]): Match[] {
  const byKey = new Map(fields.map((field) => [field.key, field]))
  const exact = candidates.filter(({ confidence }) => confidence === 1)
  const spelled = exact.filter(({ field, column }) => namesOf(byKey.get(field) as Field).includes(column))
  const labelled = withoutRivals(spelled.filter(({ field, column }) => byKey.get(field)?.label === column))
  const literal = [...new Set([...labelled, ...withoutRivals(spelled)])]
  const fieldsPaired = new Set(literal.map(({ field }) => field))
  const columnsPaired = new Set(literal.map(({ column }) => column))
  const rivals = exact.filter(({ field, column }) => !fieldsPaired.has(field) || !columnsPaired.has(column))
  return literal.filter(
    ({ field, column }) => !rivals.some((rival) => rival.field === field || rival.column === column),
  )
}
