import { is, optionAsSubject, SheetliftError, say, type Value } from '@sheetlift/core'
import { isObject, listed, own, quoted } from '../json'
import { checkTemplate } from '../template/check'
import { type Field, hasConstraint, isList, type Template } from '../template/types'
import { type Samples, suggestByValues } from './by-values'
import { type Match, pairUp } from './match'
import { spreadLists } from './spread-lists'

export interface JoinedColumns {
  fields: readonly string[]
  /** Default: a space. */
  separator?: string
}

export type MappingFunction = (row: Readonly<Record<string, Value>>) => unknown

/** By field key: a column's name, columns to join, a function of the source row, or null for none. */
export type Mapping = Record<string, string | JoinedColumns | MappingFunction | null | undefined>

/** Where a field's values came from. A function cannot be saved, so only the fact is. */
export type FieldSource = string | JoinedColumns | { function: true } | null

export interface ColumnMatches {
  /** Has every field of the template. */
  mapping: Record<string, FieldSource>
  /** The columns that were matched by name, and are used. */
  matches: Match[]
  /** Below the threshold, tied, or from the values alone. They are not used. */
  suggestions: Match[]
  unmatchedColumns: string[]
  /** The keys of the required fields that have neither a column nor a default. */
  missingFields: string[]
}

export const isJoin = (value: unknown): value is JoinedColumns =>
  isObject(value) &&
  is.listOf(is.string).accepts(value.fields) &&
  (value.fields as string[]).length > 0 &&
  (value.separator === undefined || typeof value.separator === 'string')

export function checkKeys(option: string, byKey: object | undefined, keys: string[]): void {
  const unknown = Object.keys(byKey ?? {}).find((key) => !keys.includes(key))
  if (unknown === undefined) return
  const message = say`${optionAsSubject(option)} names the field ${quoted(unknown)}, but the fields are ${listed(keys)}.`
  throw new SheetliftError('invalid_option', message)
}

export function checkMapping(mapping: Mapping | undefined, { fields }: Template): void {
  checkKeys(
    'mapping',
    mapping,
    fields.map(({ key }) => key),
  )
  for (const [key, source] of Object.entries(mapping ?? {})) {
    if (source == null || typeof source === 'string' || typeof source === 'function' || isJoin(source)) continue
    const expected = "a column's name, { fields, separator }, a function or null"
    throw new SheetliftError('invalid_option', say`${optionAsSubject('mapping')} must give ${quoted(key)} ${expected}.`)
  }
}

export function columnsOf(source: FieldSource): readonly string[] {
  if (typeof source === 'string') return [source]
  return source && 'fields' in source ? source.fields : []
}

/** Takes what `given` says, and matches the other fields among the columns that are left. */
export function resolveMapping(
  headers: readonly string[],
  template: Template,
  given: Mapping = {},
  samples?: Samples,
): ColumnMatches {
  const chosen = new Map<string, FieldSource>()
  for (const [key, source] of Object.entries(given)) {
    if (typeof source === 'function') chosen.set(key, { function: true })
    else if (isJoin(source)) chosen.set(key, { fields: [...source.fields], separator: source.separator ?? ' ' })
    else if (source !== undefined) chosen.set(key, source)
  }
  const lists = spreadLists(headers)
  const listFields = template.fields.filter(isList)
  const gather = (key: string, name: FieldSource | undefined) => {
    const fields = typeof name === 'string' && lists.get(name)
    if (fields) chosen.set(key, { fields, separator: ',' })
  }
  for (const { key } of listFields) gather(key, chosen.get(key))
  const unknown = [...chosen.values()].flatMap(columnsOf).find((column) => !headers.includes(column))
  if (unknown !== undefined) {
    const message = say`${optionAsSubject('mapping')} names the column ${quoted(unknown)}, but the columns are ${listed(headers)}.`
    throw new SheetliftError('invalid_option', message)
  }

  const taken = new Set(Object.values(given).flatMap((source) => (typeof source === 'string' ? source : [])))
  const isOpen = ({ key }: Field) => !chosen.has(key)
  const openLists = [...lists.keys()].filter((name) => !taken.has(name))
  const gathered = pairUp(openLists, listFields.filter(isOpen), { ...template, mappingConfidenceThreshold: 1 }).matches
  for (const { field, column } of gathered) gather(field, column)
  for (const { key } of listFields) {
    if (!isJoin(own(given, key))) for (const column of columnsOf(chosen.get(key) ?? null)) taken.add(column)
  }
  const { matches, suggestions } = pairUp(
    headers.filter((header) => !taken.has(header)),
    template.fields.filter(isOpen),
    template,
    samples,
  )
  for (const { field, column } of matches) chosen.set(field, column)
  const used = new Set([...chosen.values()].flatMap(columnsOf))
  const unmatchedColumns = headers.filter((header) => !used.has(header))
  if (samples) {
    const fields = template.fields.filter((field) => isOpen(field) && !hasConstraint(field, 'computed'))
    const isNew = (match: Match) =>
      !suggestions.some(({ field, column }) => field === match.field && column === match.column)
    suggestions.push(...suggestByValues(unmatchedColumns, fields, samples).filter(isNew))
  }
  const missing = template.fields.filter(
    (field) =>
      hasConstraint(field, 'required') &&
      !hasConstraint(field, 'computed') &&
      field.metadata?.default == null &&
      chosen.get(field.key) == null,
  )
  return {
    mapping: Object.fromEntries(template.fields.map(({ key }) => [key, chosen.get(key) ?? null])),
    matches: [...matches, ...gathered],
    suggestions,
    unmatchedColumns,
    missingFields: missing.map(({ key }) => key),
  }
}

/** Gives each field at most one column, and each column at most one field. */
export function matchColumns(headers: readonly string[], template: Template): ColumnMatches {
  if (!is.listOf(is.string).accepts(headers)) {
    throw new SheetliftError('invalid_input', 'The headers must be a list of strings.')
  }
  return resolveMapping(headers, checkTemplate(template))
}
