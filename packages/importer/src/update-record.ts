import { SheetliftError } from '@sheetlift/core'
import { RunLog } from './hooks/log'
import { isObject, listed, quoted } from './json'
import type { ImportFunctions } from './options'
import { functionsFor, remember, sessionOf } from './resume'
import { errorsOf } from './review/report'
import { checkerFor } from './review/row-checker'
import { remarked, uniqueRules } from './review/unique'
import { checkState, type ImportState, type InputValue, isReadOnly } from './state'
import { plainValue } from './values/plain'

/**
 * Corrects one row, and gives a new state; the old one is left as it was. The row starts again from its values before
 * cleaning and hooks. Other rows are only compared with it, for uniqueness.
 *
 * @param functions After a state was saved and loaded: the hooks and validators that the import used.
 * @example
 * state = await updateRecord(state, 3, { email: 'ana@example.com' })
 */
export async function updateRecord(
  state: ImportState,
  rowId: number,
  changes: Readonly<Record<string, unknown>>,
  functions?: ImportFunctions,
): Promise<ImportState> {
  checkState(state)
  const { template, keys, settings } = state
  const input = changedInput(state, rowId, changes)
  const all = functionsFor(state, functions)
  const log = new RunLog(all.logger)
  const checker = checkerFor({ template, keys, settings, functions: all, session: sessionOf(state), log })
  const [corrected] = await checker.check([input], rowId)

  const changed = remarked(state.records, corrected, uniqueRules(template))
  const records = [...state.records]
  let { invalid } = state.counts
  for (const record of changed) {
    invalid += Number(records[record.rowId - 1].valid) - Number(record.valid)
    records[record.rowId - 1] = record
  }
  const rowIds = new Set(changed.map((record) => record.rowId))
  const errors = state.errors.filter(({ row }) => !rowIds.has(row)).concat(errorsOf(changed, keys))
  const known = new Set(state.warnings.map(({ message }) => message))
  const next = {
    ...state,
    isValid: invalid === 0,
    counts: { total: records.length, valid: records.length - invalid, invalid },
    errors: errors.sort((a, b) => a.row - b.row),
    warnings: [...state.warnings, ...checker.warnings().filter(({ message }) => !known.has(message))],
    records,
    inputs: state.inputs.with(rowId - 1, input),
  }
  remember(next, all)
  return next
}

function changedInput({ records, inputs, keys }: ImportState, rowId: number, changes: unknown): InputValue[] {
  const refuse = (message: string) => new SheetliftError('invalid_input', message)
  const record = Number.isInteger(rowId) ? records[rowId - 1] : undefined
  if (!record) throw refuse(`There is no row ${JSON.stringify(rowId)}. The rows are 1 to ${records.length}.`)
  if (!isObject(changes)) throw refuse('The changes must be an object of values by field key.')
  const input = [...inputs[rowId - 1]]
  for (const [key, value] of Object.entries(changes)) {
    if (!keys.includes(key)) throw refuse(`There is no field ${quoted(key)}. The fields are ${listed(keys)}.`)
    if (isReadOnly(record, key)) throw refuse(`A hook made ${quoted(key)} read-only in row ${rowId}.`)
    input[keys.indexOf(key)] = plainValue(value)
  }
  return input
}
