import type { CellValue, CheckedRecord, Message } from '../state'
import { type ConstraintConfig, configOf, type Template } from '../template/types'
import { messageFor } from './constraints'
import { addMessage, copyWithout } from './report'

export interface UniqueRule {
  fields: readonly string[]
  message: Message
  /** Equal for rows that clash. Nothing, for a row that is not compared. */
  keyOf(record: CheckedRecord): unknown
}

export function uniqueRules({ fields, constraints = [] }: Template): UniqueRule[] {
  return [
    ...fields.flatMap(({ key, constraints = [] }) =>
      constraints.filter(({ type }) => type === 'unique').map((constraint) => ruleOf([key], configOf(constraint))),
    ),
    ...constraints.map((constraint) =>
      ruleOf(constraint.fields ?? [], configOf(constraint), constraint.requiredFields),
    ),
  ]
}

function ruleOf(fields: readonly string[], config: ConstraintConfig, required: readonly string[] = []): UniqueRule {
  const { caseSensitive = true, ignoreEmpty = true } = config
  const text = `Another row has the same ${fields.length === 1 ? 'value' : fields.join(' and ')}.`
  const message = messageFor(config, text, 'unique-constraint')
  const comparable = (value: CellValue) => {
    const flat = Array.isArray(value) ? JSON.stringify(value) : value
    return !caseSensitive && typeof flat === 'string' ? flat.toLowerCase() : flat
  }
  const [only] = fields
  if (fields.length === 1 && required.length === 0) {
    return {
      fields,
      message,
      keyOf: ({ values }) => comparable(values[only].value) ?? (ignoreEmpty ? undefined : null),
    }
  }
  const keyOf = ({ values }: CheckedRecord) => {
    const isEmpty = (key: string) => values[key].value === null
    if (required.some(isEmpty) || (ignoreEmpty && fields.every(isEmpty))) return undefined
    return JSON.stringify(fields.map((key) => comparable(values[key].value)))
  }
  return { fields, message, keyOf }
}

function mark(record: CheckedRecord, { fields, message }: UniqueRule): void {
  for (const key of fields) addMessage(record, key, { ...message })
}

export function markDuplicates(records: CheckedRecord[], rules: UniqueRule[]): void {
  for (const rule of rules) {
    // The first row with each key, or null once that row has been marked.
    const firsts = new Map<unknown, CheckedRecord | null>()
    for (const record of records) {
      const key = rule.keyOf(record)
      if (key === undefined) continue
      const first = firsts.get(key)
      if (first !== null) firsts.set(key, first ? null : record)
      if (first) mark(first, rule)
      if (first !== undefined) mark(record, rule)
    }
  }
}

/** The records whose marks change when `next` takes the place of the row with its id: itself, and lone partners. */
export function remarked(records: CheckedRecord[], next: CheckedRecord, rules: UniqueRule[]): CheckedRecord[] {
  const previous = records[next.rowId - 1]
  const othersWith = (rule: UniqueRule, key: unknown) =>
    key === undefined ? [] : records.filter((record) => record !== previous && rule.keyOf(record) === key)

  const partners = new Set<CheckedRecord>()
  for (const rule of rules) {
    const keys = [rule.keyOf(previous), rule.keyOf(next)]
    if (keys[0] === keys[1]) continue
    for (const key of keys) {
      const others = othersWith(rule, key)
      if (others.length === 1) partners.add(others[0])
    }
  }

  const changed = [next, ...[...partners].map((record) => copyWithout(record, 'unique-constraint'))]
  for (const rule of rules) {
    for (const record of changed) {
      const key = rule.keyOf(record)
      if (key === undefined) continue
      const shares = (other: CheckedRecord) => other.rowId !== record.rowId && rule.keyOf(other) === key
      if (records.some((other) => shares(other === previous ? next : other))) mark(record, rule)
    }
  }
  return changed
}
