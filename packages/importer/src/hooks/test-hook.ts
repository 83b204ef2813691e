import { SheetliftError } from '@sheetlift/core'
import { isObject, own } from '../json'
import { checkFunctions } from '../options'
import { Report } from '../review/report'
import type { CheckedRecord } from '../state'
import { plainValue } from '../values/plain'
import { type Logger, RunLog } from './log'
import { HookRecord } from './record'
import { type HookPace, type Hooks, type RecordHook, runHooks, type Session } from './run-hooks'

export interface TestHookOptions extends HookPace {
  session?: Partial<Session>
  logger?: Partial<Logger>
}

/**
 * Runs a hook on plain objects, with no template: nothing is cast or checked. A function is taken as a `recordHook`.
 *
 * @example
 * const [record] = await testHook({ bulkRecordHook }, [{ email: 'ANA@example.com' }])
 */
export async function testHook(
  hook: RecordHook | Hooks,
  rows: readonly Record<string, unknown>[],
  options: TestHookOptions = {},
): Promise<CheckedRecord[]> {
  const hooks = checkFunctions({ ...options, ...(typeof hook === 'function' ? { recordHook: hook } : hook) })
  if (!hooks.recordHook && !hooks.bulkRecordHook && !hooks.dataHook) {
    throw new SheetliftError(
      'invalid_option',
      'testHook takes a function, or { recordHook, bulkRecordHook, dataHook }.',
    )
  }
  const keys = Array.isArray(rows) && rows.every(isObject) ? [...new Set(rows.flatMap(Object.keys))] : []
  if (keys.length === 0) throw new SheetliftError('invalid_input', 'The rows must be a list of objects with values.')

  const log = new RunLog(options.logger)
  const session = { importId: 'test', templateSlug: 'test', fileName: null, user: null, ...options.session }
  const records = rows.map(
    (row, index) =>
      new HookRecord(index + 1, Object.fromEntries(keys.map((key) => [key, plainValue(own(row, key))])), log),
  )
  await runHooks(records, hooks, { session, log, errorKey: keys[0] })
  const report = new Report(keys, log)
  return records.map((record, index) => {
    const checked = report.recordOf(
      index + 1,
      keys.map((key) => plainValue(record.get(key))),
    )
    report.takeFrom(record, checked)
    return checked
  })
}
