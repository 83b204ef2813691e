import type { Row } from '@sheetlift/core'
import { BUILT_IN } from '../review/validators'
import { configOf, type Field, fieldConfigOf } from '../template/types'
import { plainValue, textOf } from '../values/plain'
import { fieldReadings } from './meaning'
import type { Match } from './pair'
import { nameOf } from './similarity'

/** The first filled values of a column. */
export type Samples = (column: string) => string[]

type Test = (text: string) => boolean

const ROWS_SAMPLED = 20
const LONGEST_JUDGED = 300
const LEAST_SHARE = 0.8
const CONFIDENCE = 0.5
/** Values that fit more columns than this point at none of them. */
const MOST_COLUMNS = 2

const DATE =
  /^(\d{4}[-/.]\d\d[-/.]\d\d|\d\d?([-/.])\d\d?\2(\d\d){1,2}|\d\d?[- ]\p{L}{3,9}[- ]\d{2,4}|\p{L}{3,9} \d\d?, \d{4})(T|\s|$)/u
const SALUTATION = /^(mr|mrs|ms|miss|mx|dr|prof|herr|frau|m|mme|sr|sra)\.?$/i

/** By the term for a field that has such values. */
const SHAPES: Record<string, RegExp> = {
  email: /^[^\s@]+@[^\s@]+\.\p{L}{2,}$/u,
  // Bare digits could be anything, and digits in groups could be a date or an amount.
  phone: /^(?=(\D*\d){9,15}$)(\+|\(|0\d+ |\d{3}[-. ]\d{3}[-. ]\d{4}$)[\d\s().-]*$/,
  url: /^(https?:\/\/|www\.)\S+$/i,
  iban: /^[A-Z]{2}\d\d( ?[A-Z\d]){11,30}$/,
  isin: /^[A-Z]{2}[A-Z\d]{9}\d$/,
  currency: /^(EUR|USD|GBP|CHF|CAD|AUD|NZD|JPY|CNY|INR|SEK|NOK|DKK|PLN|CZK|BRL|MXN)$/,
  salutation: SALUTATION,
  date: DATE,
}
const SHAPED_ALIKE: Record<string, string> = { mobile: 'phone', website: 'url' }

/** Reads the first rows, once, and only if asked. */
export function samplesOf(headers: readonly string[], rows: () => Iterable<Row>): Samples {
  let first: Row[] | undefined
  return (column) => {
    if (!first) {
      first = []
      for (const row of rows()) if (first.push([...row]) >= ROWS_SAMPLED) break
    }
    const index = headers.indexOf(column)
    return first.map((row) => textOf(plainValue(row[index])).trim().slice(0, LONGEST_JUDGED)).filter(Boolean)
  }
}

const mostly = (values: string[], test: Test): boolean =>
  values.length > 0 && values.filter(test).length >= LEAST_SHARE * values.length

export const areDates = (values: string[]): boolean => mostly(values, (text) => DATE.test(text))

/** Whether the values speak against a match by meaning: a "Title" of Mr and Ms is no job title. */
export function belies(values: string[], field: Field): boolean {
  if (field.type === 'number' || field.type === 'date') {
    return values.some((text) => /\p{L}/u.test(text)) && !values.some((text) => /\p{N}/u.test(text))
  }
  return fieldReadings(field).flat().includes('job') && mostly(values, (text) => SALUTATION.test(text))
}

export function suggestByValues(columns: readonly string[], fields: readonly Field[], samples: Samples): Match[] {
  return fields.flatMap((field) => {
    const test = testOf(field)
    const fitting = test ? columns.filter((column) => mostly(samples(column), test)) : []
    if (fitting.length > MOST_COLUMNS) return []
    return fitting.map((column): Match => ({ field: field.key, column, confidence: CONFIDENCE, by: 'values' }))
  })
}

function testOf(field: Field): Test | undefined {
  const { options = [] } = fieldConfigOf(field)
  if (field.type === 'enum') {
    const names = options.flatMap(({ value, label, alternativeNames = [] }) => [
      value,
      label ?? value,
      ...alternativeNames,
    ])
    const known = new Set(names.map((name) => nameOf(String(name)).joined))
    return (text) => known.has(nameOf(text).joined)
  }
  if (field.type === 'boolean') return (text) => /^(true|false|yes|no)$/i.test(text)
  const pattern = field.constraints?.find((rule) => rule.validator === 'pattern' && configOf(rule).pattern)
  if (pattern) {
    const problemOf = BUILT_IN.pattern(configOf(pattern), field, undefined)
    return (text) => problemOf(text) === undefined
  }
  const validators = field.constraints?.map(({ validator }) => validator ?? '') ?? []
  const clues = [field.type, ...validators, ...fieldReadings(field).flat()]
  const shape = Object.keys(SHAPES).find((name) => clues.some((clue) => clue === name || SHAPED_ALIKE[clue] === name))
  return shape === undefined ? undefined : (text) => SHAPES[shape].test(text)
}
