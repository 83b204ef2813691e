import { is, optionAsSubject, SheetliftError, say } from '@sheetlift/core'
import { isObject } from '../json'
import type { ImportState } from '../state'
import type { Template } from '../template/types'
import { columnsOf, isJoin, type JoinedColumns, type Mapping, resolveMapping } from './mapping'
import { nameOf } from './similarity'

const CORRECTIONS_VERSION = 1

/** What a person chose where the matching was wrong or silent. Plain JSON; the latest come first. */
export interface Corrections {
  version: typeof CORRECTIONS_VERSION
  chosen: { field: string; source: string | JoinedColumns }[]
  /** The field was matched to this column, and was given none instead. */
  refused: { field: string; column: string }[]
}

export function checkCorrections(corrections: Corrections): Corrections {
  const refuse = (problem: string) =>
    new SheetliftError('invalid_option', say`${optionAsSubject('corrections')} ${problem}`)
  if (!isObject(corrections) || corrections.version === undefined)
    throw refuse('has no version, so it holds no saved corrections.')
  if (corrections.version !== CORRECTIONS_VERSION) {
    throw refuse(
      `has version ${JSON.stringify(corrections.version)}, and this sheetlift reads version ${CORRECTIONS_VERSION}.`,
    )
  }
  const allHave = (list: unknown, test: (entry: Record<string, unknown>) => boolean) =>
    Array.isArray(list) && list.every((entry) => isObject(entry) && is.string.accepts(entry.field) && test(entry))
  const isWhole =
    allHave(corrections.chosen, ({ source }) => typeof source === 'string' || isJoin(source)) &&
    allHave(corrections.refused, ({ column }) => typeof column === 'string')
  if (!isWhole)
    throw refuse('is damaged: it needs the lists chosen, of { field, source }, and refused, of { field, column }.')
  return corrections
}

/**
 * What `mapping` changed in an import, added to the `earlier` corrections, for the `corrections` option of the next.
 * Mapping functions cannot be saved.
 */
export function correctionsOf(
  {
    template,
    headers,
    mapping,
    matches,
    suggestions,
  }: Pick<ImportState, 'template' | 'headers' | 'mapping' | 'matches' | 'suggestions'>,
  earlier?: Corrections,
): Corrections {
  if (earlier) checkCorrections(earlier)
  const unaided = resolveMapping(headers, template, withCorrections(headers, template, {}, earlier)).mapping
  const used = Object.values(mapping).flatMap(columnsOf)
  const chosen: Corrections['chosen'] = []
  const refused: Corrections['refused'] = []
  for (const [field, source] of Object.entries(mapping)) {
    if (matches.some((match) => match.field === field)) continue
    if (typeof source === 'string' || isJoin(source)) chosen.push({ field, source })
    else if (source === null && !suggestions.some((match) => match.field === field)) {
      for (const column of columnsOf(unaided[field])) if (!used.includes(column)) refused.push({ field, column })
    }
  }
  const stands = (field: string, columns: readonly string[]) =>
    !chosen.some((now) => String(columnsOf(now.source)) === String(columns) && now.field === field) &&
    !refused.some((now) => now.field === field && columns.includes(now.column))
  return {
    version: CORRECTIONS_VERSION,
    chosen: [...chosen, ...(earlier?.chosen ?? []).filter(({ field, source }) => stands(field, columnsOf(source)))],
    refused: [...refused, ...(earlier?.refused ?? []).filter(({ field, column }) => stands(field, [column]))],
  }
}

/** Adds to `given` the corrections whose columns this file has, however it spells them. */
export function withCorrections(
  headers: readonly string[],
  { fields }: Template,
  given: Mapping = {},
  corrections?: Corrections,
): Mapping {
  if (!corrections) return given
  const mapping = new Map(Object.entries(given).filter(([, source]) => source !== undefined))
  const isOpen = (field: string) => !mapping.has(field) && fields.some(({ key }) => key === field)
  const spellings = headers.map((header) => nameOf(header).joined)
  const find = (column: string): string | undefined => {
    const { joined } = nameOf(column)
    const alike = headers.filter((_, index) => spellings[index] === joined)
    return headers.includes(column) ? column : alike.length === 1 ? alike[0] : undefined
  }
  for (const { field, source } of corrections.chosen) {
    const columns = columnsOf(source).flatMap((column) => find(column) ?? [])
    if (!isOpen(field) || columns.length < columnsOf(source).length) continue
    if (typeof source !== 'string') mapping.set(field, { ...source, fields: columns })
    else if (![...mapping.values()].includes(columns[0])) mapping.set(field, columns[0])
  }
  for (const { field, column } of corrections.refused) {
    if (isOpen(field) && find(column) !== undefined) mapping.set(field, null)
  }
  return Object.fromEntries(mapping)
}
