import { listed, quoted } from '../json'
import { type Field, fieldConfigOf } from '../template/types'
import { type BooleanNotation, parseBoolean } from './boolean'
import type { CellValue, Scalar } from './cell-value'
import { type DateNotation, type DateOrder, parseDate } from './date'
import { Miscast } from './miscast'
import type { OnNote } from './notes'
import { type DecimalMark, type NumberNotation, numberParser, rounded } from './number'
import { textOf } from './plain'
import { bare, inAscii } from './typed-text'

export interface CastOptions {
  /** The decimal mark. Unset, each column's values settle it. */
  decimal?: DecimalMark
  /** How to read `03/04/2025`. Unset, each column's values settle it. */
  dateOrder?: DateOrder
}

/** How the values of a column are written. */
export interface Notation extends NumberNotation, DateNotation, BooleanNotation {}

/** Takes a value that is not blank. */
export type Caster = (value: NonNullable<CellValue>) => CellValue | Miscast

export function casterFor(field: Field, notation: Notation, onNote: OnNote): Caster {
  switch (field.type) {
    case 'string':
    case 'reference':
      return textOf
    case 'number': {
      const { decimalPlaces } = fieldConfigOf(field)
      const parseNumber = numberParser(notation, onNote)
      return (value) => {
        const number = typeof value === 'number' ? value : parseNumber(textOf(value).trim())
        return decimalPlaces === undefined || number instanceof Miscast ? number : rounded(number, decimalPlaces)
      }
    }
    case 'boolean':
      return (value) => parseBoolean(textOf(value).trim(), notation)
    case 'date':
      return (value) => parseDate(textOf(value).trim(), notation, onNote)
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

/** Without accents and word gaps. Those that may carry meaning stay: "A-" is not "A", nor "1-2" "12". */
const loose = (text: string): string =>
  bare(inAscii(text).trim())
    .replace(/ß/g, 'ss')
    .replace(/(?<=\p{L})'(?=\p{L})|(?<=\p{L}{2})\.$/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/ and /g, '&')
    .replace(/(?<=\p{L})[ _-]{1,3}(?=[\p{L}\d])|(?<=\d)[ _-](?=\p{L})/gu, '')
    .replace(/ ?([^\p{L}\d ]) ?/gu, '$1')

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
  // A custom value is valid as it stands, so it is not bent to fit an option.
  const anySpelling = new Map(allowCustom ? [] : kinds.flatMap((named) => [...byName(named, loose)]))
  const choices = listed(
    options.map(({ value, label }) => label ?? value),
    10,
  )
  return (value) => {
    const text = textOf(value)
    const option = exact.get(text) ?? anyCase.get(folded(text)) ?? anySpelling.get(loose(text))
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

/** Databases export a list as JSON in one cell. */
function jsonList(text: string): string[] | undefined {
  if (!/^\[\s*["\]]/.test(text)) return undefined
  try {
    const items: unknown[] = JSON.parse(text)
    return items.every((item) => typeof item === 'string') ? items : undefined
  } catch {
    return undefined
  }
}

function listCaster(castItem: (item: Scalar) => Scalar | Miscast, split = atCommas): Caster {
  return (value) => {
    const items = Array.isArray(value) ? value : (jsonList(textOf(value)) ?? split(textOf(value)))
    const cast = items.map((item) => textOf(item).trim()).flatMap((item) => (item === '' ? [] : castItem(item)))
    return cast.find((item) => item instanceof Miscast) ?? (cast.length > 0 ? (cast as Scalar[]) : null)
  }
}
