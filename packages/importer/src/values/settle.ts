import { own } from '../json'
import type { InputValue, Settings } from '../state'
import type { Field, FieldType } from '../template/types'
import { settleBooleans } from './boolean'
import type { Notation } from './cast'
import { settleDates } from './date'
import { cleanerOf } from './field-reader'
import { settleNumbers } from './number'

const SETTLERS: Partial<Record<FieldType, (texts: string[]) => Notation>> = {
  number: settleNumbers,
  date: settleDates,
  boolean: settleBooleans,
}

/** How each column is written, by field key, as far as its values show. */
export function settleColumns(
  fields: readonly Field[],
  inputs: InputValue[][],
  settings: Settings,
): Record<string, Notation> {
  const settled = fields.flatMap(({ key, type }, column): [string, Notation][] => {
    const settle = SETTLERS[type]
    if (!settle) return []
    const clean = cleanerOf(own(settings.clean, key))
    const notation = settle(inputs.map(({ [column]: input }) => (typeof input === 'string' ? clean(input).trim() : '')))
    return Object.keys(notation).length > 0 ? [[key, notation]] : []
  })
  // Beside a column with decimal commas, 1.200 cannot be taken for 1.2.
  if (settled.some(([, { decimal }]) => decimal === ',')) {
    for (const [, notation] of settled) if (notation.decimal === 'assumed') notation.decimal = 'mixed'
  }
  return Object.fromEntries(settled)
}

/** The options win over the column. A state of release 0.1.0 has no `notations`, and assumed a decimal point. */
export function notationOf({ decimal, dateOrder, notations }: Settings, key: string): Notation {
  const settled: Notation | undefined = notations ? own(notations, key) : { decimal: 'assumed', creditInDoubt: true }
  return { ...settled, ...(decimal && { decimal }), ...(dateOrder && { dateOrder }) }
}
