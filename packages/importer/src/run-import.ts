import { type Sheet, SheetliftError, uniqueNames } from '@sheetlift/core'
import { randomId } from './hex'
import { RunLog } from './hooks/log'
import { windowSize } from './hooks/run-hooks'
import { asSaved, quoted } from './json'
import { samplesOf } from './matching/by-values'
import type { ColumnMatches } from './matching/mapping'
import { RowMapper } from './matching/row-mapper'
import { matchesFor, matchWarnings, type Plan } from './plan'
import { chooseSheet, type Opened } from './reading/read-sheet'
import { settleFile } from './reading/settle-file'
import { remember, sessionOf } from './resume'
import { errorsOf } from './review/report'
import { type Checker, checkerFor } from './review/row-checker'
import { markDuplicates, uniqueRules } from './review/unique'
import { type CheckedRecord, type ImportState, type InputValue, type Settings, STATE_VERSION } from './state'
import { hasConstraint } from './template/types'
import { plainValue } from './values/plain'

const TURN_EVERY_MS = 50

export async function importFrom(opened: Opened, plan: Plan): Promise<ImportState> {
  const { template, options, functions } = plan
  const user = asSaved(options.user ?? null, 'The option user')
  const log = new RunLog(functions.logger)
  const chosen = await chooseSheet(opened, plan)
  const { sheet, fileName, warnings } = chosen
  const { found, keys, inputs } = mapRows(sheet, plan, log)
  if (inputs.length === 0) throw new SheetliftError('no_records', `The sheet ${quoted(sheet.name)} has no data rows.`)

  const settings: Settings = { ...plan.settings, notations: await settleFile(opened, chosen, { found, inputs }, plan) }
  if (matchesNothing(found, plan)) settings.nothingMatched = true
  const origin = { importId: options.importId ?? randomId(), fileName, user, template }
  const checker = checkerFor({ template, keys, settings, functions, session: sessionOf(origin), log })
  const records = await checkAll(checker, inputs, windowSize(functions), options.signal)
  markDuplicates(records, uniqueRules(template))

  warnings.push(...matchWarnings(found, template), ...checker.warnings())
  for (const warning of warnings) options.onWarning?.(warning)
  const invalid = records.reduce((count, { valid }) => (valid ? count : count + 1), 0)
  const state: ImportState = {
    version: STATE_VERSION,
    isValid: invalid === 0,
    counts: { total: records.length, valid: records.length - invalid, invalid },
    ...origin,
    sheet: sheet.name,
    headers: [...sheet.headers],
    keys,
    ...found,
    warnings,
    settings,
    errors: errorsOf(records, keys),
    records,
    inputs,
  }
  remember(state, functions)
  return state
}

/** A template may leave all to its hooks, which can fill its fields from the additional columns. */
function matchesNothing({ mapping }: ColumnMatches, { template, settings }: Plan): boolean {
  if (template.allowAdditionalFields && settings.hooks.length > 0) return false
  const wantsColumns = template.fields.some((field) => !hasConstraint(field, 'computed'))
  return wantsColumns && Object.values(mapping).every((source) => source === null)
}

export function mapRows(
  { headers, rows }: Pick<Sheet, 'headers' | 'rows'>,
  plan: Plan,
  log: RunLog,
): { found: ColumnMatches; keys: string[]; inputs: InputValue[][] } {
  const { template, options } = plan
  const found = matchesFor(headers, plan, samplesOf(headers, rows))
  const keys = template.fields.map(({ key }) => key)
  const mapper = new RowMapper(
    headers,
    template.fields.map((field) => [field, found.mapping[field.key]]),
    options.mapping,
    log,
  )
  const kept = template.allowAdditionalFields ? found.unmatchedColumns : []
  const keptIndexes = kept.map((column) => headers.indexOf(column))
  const inputs: InputValue[][] = []
  for (const row of rows()) {
    const input = mapper.map(row, inputs.length + 1)
    for (const index of keptIndexes) input.push(plainValue(row[index]))
    inputs.push(input)
  }
  // A function may have used only part of a column, so one that can be kept is.
  if (kept.length === 0) found.unmatchedColumns = found.unmatchedColumns.filter((name) => !mapper.columnsRead.has(name))
  return { found, keys: [...keys, ...uniqueNames(kept, keys)], inputs }
}

async function checkAll(
  checker: Checker,
  inputs: InputValue[][],
  window: number,
  signal: AbortSignal | undefined,
): Promise<CheckedRecord[]> {
  const records: CheckedRecord[] = []
  let lastTurn = Date.now()
  for (let start = 0; start < inputs.length; start += window) {
    signal?.throwIfAborted()
    for (const record of await checker.check(inputs.slice(start, start + window), start + 1)) records.push(record)
    if (Math.abs(Date.now() - lastTurn) < TURN_EVERY_MS) continue
    await new Promise((resolve) => setTimeout(resolve))
    lastTurn = Date.now()
  }
  signal?.throwIfAborted()
  return records
}
