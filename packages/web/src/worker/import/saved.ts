import type { Row } from '@sheetlift/core'
import {
  checkTemplate,
  type ImportOptions,
  type ImportState,
  isAboutValues,
  recordSheet,
  runImport,
} from '@sheetlift/importer/browser'
import { contentOf } from '../content'
import type { Source } from '../protocol'
import { parseJson } from './json'

export type Notation = Pick<ImportOptions, 'decimal' | 'dateOrder'>

const SAVED_START = /^\s*\{\s*"version":\s*\d+,\s*"isValid":\s*\w+,\s*"counts":[^}]*\},\s*"importId":/

/** So that a saved import can be dropped like any other file. */
export async function isSavedImport({ source }: { source: Source }): Promise<boolean> {
  const content = (await contentOf(source)).slice(0, 500)
  return SAVED_START.test(typeof content === 'string' ? content : new TextDecoder().decode(content))
}

/** Hooks and validators are code, which a saved state does not hold. */
export const needsCode = ({ settings }: ImportState): boolean => settings.hooks.length + settings.validators.length > 0

export const canRecheck = (state: ImportState): boolean =>
  !needsCode(state) &&
  !state.settings.nothingMatched &&
  !Object.values(state.mapping).some((source) => typeof source === 'object' && source && 'function' in source)

/** With `notation`, the rows are checked again in that way. */
export async function openSaved(source: Source, notation: Notation | undefined): Promise<ImportState> {
  const saved = parseJson(await contentOf(source), 'The saved import') as ImportState
  checkSaved(saved)
  if (!notation) return saved
  const { template, keys, inputs } = saved
  const { isValid, counts, records, errors, settings, warnings } = await runImport(
    { name: saved.sheet, headers: keys, rowCount: inputs.length, rows: () => inputs as Row[] },
    template,
    {
      ...notation,
      clean: saved.settings.clean,
      mapping: Object.fromEntries(template.fields.map(({ key }) => [key, key])),
    },
  )
  const merged = [...saved.warnings.filter((each) => !isAboutValues(each)), ...warnings.filter(isAboutValues)]
  return { ...saved, isValid, counts, records, errors, settings, warnings: merged }
}

function checkSaved(saved: ImportState): void {
  if (saved?.version === undefined)
    throw new Error('This is not a saved import. Choose a file that Save progress made.')
  // It checks the version and the main parts.
  recordSheet(saved)
  checkTemplate(saved.template)
  const { keys, records, inputs, settings, warnings, mapping } = saved
  const isWhole = [settings.hooks, settings.validators, warnings].every(Array.isArray) && mapping && settings.clean
  if (!isWhole) throw new Error('The saved import is damaged: some of its settings are missing.')
  const damaged = records.findIndex(
    (record, index) =>
      record?.rowId !== index + 1 ||
      !Array.isArray(inputs[index]) ||
      !keys.every((key) => Array.isArray(record.values?.[key]?.messages)),
  )
  if (damaged >= 0) throw new Error(`The saved import is damaged at row ${damaged + 1}.`)
}
