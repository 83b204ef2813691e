import type { Warning } from '@sheetlift/core'
import { checkReadOptions } from '@sheetlift/formats/browser'
import { HOOK_NAMES } from './hooks/run-hooks'
import { listed, own, quoted } from './json'
import type { Samples } from './matching/by-values'
import { checkCorrections, withCorrections } from './matching/corrections'
import { type ColumnMatches, checkKeys, checkMapping, resolveMapping } from './matching/mapping'
import { checkFunctions, checkImportOptions, type ImportFunctions, type ImportOptions } from './options'
import { checksOf } from './review/constraints'
import type { Settings } from './state'
import { checkTemplate } from './template/check'
import type { Template } from './template/types'
import { savedClean } from './values/clean'

export interface Plan {
  template: Template
  options: ImportOptions
  functions: ImportFunctions
  settings: Settings
}

/** Checks all that can be checked before the file is read. */
export function planImport(givenTemplate: Template, givenOptions: ImportOptions | undefined): Plan {
  const template = checkTemplate(givenTemplate)
  const options = checkImportOptions(givenOptions)
  const functions = checkFunctions(options)
  checkReadOptions(options)
  checkMapping(options.mapping, template)
  if (options.corrections) checkCorrections(options.corrections)
  checkKeys(
    'clean',
    options.clean,
    template.fields.map(({ key }) => key),
  )
  const { decimal, dateOrder, clean = {} } = options
  const custom = template.fields.flatMap((field) => checksOf(field, functions.validators).custom)
  const settings: Settings = {
    ...(decimal && { decimal }),
    ...(dateOrder && { dateOrder }),
    clean: Object.fromEntries(Object.entries(clean).map(([key, rules]) => [key, savedClean(key, rules)])),
    hooks: HOOK_NAMES.filter((name) => functions[name]),
    validators: [...new Set(custom.map(({ name }) => name))],
  }
  return { template, options, functions, settings }
}

export function matchesFor(headers: string[], { template, options, settings }: Plan, samples?: Samples): ColumnMatches {
  const given = withCorrections(headers, template, options.mapping, options.corrections)
  const found = resolveMapping(headers, template, given, samples)
  return { ...found, missingFields: found.missingFields.filter((key) => own(settings.clean, key)?.default == null) }
}

export function matchWarnings(found: ColumnMatches, { fields, allowAdditionalFields }: Template): Warning[] {
  const warning = (code: string, message: string): Warning => ({ code, message, count: 1 })
  const warnings = found.missingFields.map((key) =>
    warning('missing_field', `The required field ${quoted(key)} has no column.`),
  )
  if (found.unmatchedColumns.length > 0 && !allowAdditionalFields) {
    const message = `Columns that match no field were left out: ${listed(found.unmatchedColumns)}.`
    warnings.push(warning('unmatched_columns', message))
  }
  for (const { key, type } of fields) {
    if (!type.startsWith('reference')) continue
    warnings.push(warning('unchecked_reference', `The links of the reference field ${quoted(key)} go unchecked.`))
  }
  return warnings
}
