import { listed, quoted } from '../json'
import { type Field, fieldConfigOf } from '../template/types'
import type { CellValue, Scalar } from './cell-value'
import { type DateOrder, parseDate } from './date'
import { Miscast } from './miscast'
import { type DecimalMark, parseNumber, rounded } from './number'
import { textOf } from './plain'

export interface CastOptions {
  /** The decimal mark. Unset, it is `.`, but `1,234` is an error, since it could be read either way. */
  decimal?: DecimalMark
  /** How to read `03/04/2025`. Unset, such a date is an error. */
  dateOrder?: DateOrder
}

/** Takes a value that is not blank. */
export type Caster = (value: NonNullable<CellValue>) => CellValue | Miscast

const BOOLEANS = new Map(Object.entries({ true: true, yes: true, 1: true, false: false, no: false, 0: false }))
const NOT_A_BOOLEAN = new Miscast('Not one of true, false, yes, no, 1 and 0.')

export function casterFor(field: Field, { decimal, dateOrder }: CastOptions, onTimeLeftOut: () => void): Caster {
  switch (field.type) {
    case 'string':
    case 'reference':
      return textOf
    case 'number': {
      const { decimalPlaces } = fieldConfigOf(field)
      return (value) => {
        const number = typeof value === 'number' ? value : parseNumber(textOf(value).trim(), decimal)
        return decimalPlaces === undefined || number instanceof Miscast ? number : rounded(number, decimalPlaces)
      }
    }
    case 'boolean':
      return (value) => BOOLEANS.get(textOf(value).trim().toLowerCase()) ?? NOT_A_BOOLEAN
    case 'date':
      return (value) => parseDate(textOf(value).trim(), dateOrder, onTimeLeftOut)
    case 'enum':
      return optionCaster(field)
    case 'enum-list':
      return listCaster(optionCaster(field), optionSplitter(field))
    case 'string-list':
    case 'reference-list':
      return listCaster(textOf)
  }
}

const folded = (text: string): string => text.trim().normalize('NFC').toLowerCase()

type NamedOption = [name: string, value: Scalar]

const SEVERAL_OPTIONS = new Miscast('Could mean more than one option. Give the exact value of one.', 'invalid-option')

function byName(named: NamedOption[], keyOf: (name: string) => string): Map<string, Scalar | Miscast> {
  const found = new Map<string, Scalar | Miscast>()
  for (const [name, value] of named) {
    const key = keyOf(name)
    found.set(key, (found.get(key) ?? value) === value ? value : SEVERAL_OPTIONS)
  }
  return found
}

function optionCaster(field: Field): (value: NonNullable<CellValue>) => Scalar | Miscast {
  const { options = [], allowCustom } = fieldConfigOf(field)
  // Later kinds win, so that one option's value beats another's label, and a label beats an alternative name.
  const kinds = [
    options.flatMap(({ value, alternativeNames = [] }) => alternativeNames.map((name) => [name, value])),
    options.flatMap(({ value, label }) => (label === undefined ? [] : [[label, value]])),
    options.map(({ value }) => [String(value), value]),
  ] as NamedOption[][]
  const exact = new Map(kinds.flatMap((named) => [...byName(named, String)]))
  const anyCase = new Map(kinds.flatMap((named) => [...byName(named, folded)]))
  const choices = listed(
    options.map(({ value, label }) => label ?? value),
    10,
  )
  return (value) => {
    const text = textOf(value)
    const option = exact.get(text) ?? anyCase.get(folded(text))
    return option ?? (allowCustom ? text : new Miscast(`${quoted(text)} is not one of ${choices}.`, 'invalid-option'))
  }
}

const atCommas = (text: string): string[] => text.split(',')

/** Splits at commas, but not at those inside an option's name, as in "Korea, South". */
function optionSplitter(field: Field): (text: string) => string[] {
  const keyOf = (parts: string[]) => parts.map(folded).join()
  const names = (fieldConfigOf(field).options ?? [])
    .flatMap(({ value, label = '', alternativeNames = [] }) => [String(value), label, ...alternativeNames])
    .filter((name) => name.includes(','))
  if (names.length === 0) return atCommas
  const byKey = new Map(names.map((name) => [keyOf(atCommas(name)), name]))
  const mostParts = names.reduce((most, name) => Math.max(most, atCommas(name).length), 0)
  return (text) => {
    const parts = atCommas(text)
    const items: string[] = []
    for (let start = 0; start < parts.length; ) {
      let taken = parts.slice(start, start + mostParts)
      while (taken.length > 1 && !byKey.has(keyOf(taken))) taken = taken.slice(0, -1)
      items.push(byKey.get(keyOf(taken)) ?? taken[0])
      start += taken.length
    }
    return items
  }
}

function listCaster(castItem: (item: Scalar) => Scalar | Miscast, split = atCommas): Caster {
  return (value) => {
    const items = Array.isArray(value) ? value : split(textOf(value))
    const cast = items.map((item) => textOf(item).trim()).flatMap((item) => (item === '' ? [] : castItem(item)))
    return cast.find((item) => item instanceof Miscast) ?? (cast.length > 0 ? (cast as Scalar[]) : null)
  }
}
