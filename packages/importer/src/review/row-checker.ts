import { say, theOption, type Warning } from '@sheetlift/core'
import type { RunLog } from '../hooks/log'
import { HookRecord } from '../hooks/record'
import { HOOK_NAMES, isThenable, runHooks, type Session } from '../hooks/run-hooks'
import { own, quoted } from '../json'
import type { ImportFunctions } from '../options'
import type { CellValue, CheckedRecord, InputValue, Settings } from '../state'
import type { Field, Template } from '../template/types'
import { FieldReader } from '../values/field-reader'
import { Miscast } from '../values/miscast'
import { noteWarnings } from '../values/notes'
import { plainValue } from '../values/plain'
import { notationOf } from '../values/settle'
import { checksOf, type FieldChecks, messageFor } from './constraints'
import { addMessage, Report } from './report'

interface CastRow {
  rowId: number
  values: CellValue[]
  /** By column. Most rows have none. */
  problems: (Miscast | undefined)[] | undefined
}

export interface CheckerSetup {
  template: Template
  keys: string[]
  settings: Settings
  functions: ImportFunctions
  session: Session
  log: RunLog
}

export type Checker = Pick<RowChecker, 'check' | 'warnings'>

/** An import's functions may bring a checker of their own, which takes the rows to the thread that has the hooks. */
export function checkerFor(setup: CheckerSetup): Checker {
  const { createChecker } = setup.functions as { createChecker?(setup: CheckerSetup): Checker }
  return createChecker?.(setup) ?? new RowChecker(setup)
}

const MAPPING_FAILED = new Miscast('The value could not be worked out, because its mapping failed.')
const NOTHING_MATCHED = new Miscast(say`No column matches a field of the template. Set ${theOption('mapping')}.`)

/** Takes rows through all that concerns one row alone: cleaning, casting, hooks and constraints. */
export class RowChecker {
  private readonly readers: FieldReader[]
  private readonly checks: FieldChecks[]
  private readonly report: Report
  private readonly hasHooks: boolean
  private readonly hasValidators: boolean

  constructor(private readonly setup: CheckerSetup) {
    const { template, keys, settings, functions, log } = setup
    const fields = keys.map((key, index): Field => template.fields[index] ?? { key, type: 'string' })
    this.readers = fields.map(
      (field) => new FieldReader(field, settings, notationOf(settings, field.key), own(settings.clean, field.key)),
    )
    this.checks = fields.map((field) => checksOf(field, functions.validators, settings.decimal))
    this.report = new Report(keys, log)
    this.hasHooks = HOOK_NAMES.some((name) => functions[name])
    this.hasValidators = this.checks.some(({ custom }) => custom.length > 0)
  }

  async check(inputs: InputValue[][], firstRowId: number): Promise<CheckedRecord[]> {
    const { keys, functions, session, log } = this.setup
    const rows = inputs.map((input, index) => this.castRow(input, firstRowId + index))
    const hooked = this.hasHooks ? rows.map((row) => this.hookRecordOf(row)) : undefined
    if (hooked) await runHooks(hooked, functions, { session, log, errorKey: keys[0] })
    const records = rows.map((row, index) => this.review(row, hooked?.[index]))
    if (this.setup.settings.nothingMatched) this.refuseEmpty(records, inputs)
    if (this.hasValidators) {
      for (const [index, row] of rows.entries()) await this.runValidators(row, records[index])
    }
    return records
  }

  /** What the casts so far left out or took for granted. */
  warnings(): Warning[] {
    return this.readers.flatMap(({ notes }, column) => noteWarnings(notes, this.setup.keys[column]))
  }

  private refuseEmpty(records: CheckedRecord[], inputs: InputValue[][]): void {
    const { keys, template } = this.setup
    const { message, source } = NOTHING_MATCHED
    for (const [index, record] of records.entries()) {
      const isEmpty = template.fields.every((_, column) => inputs[index][column] === null)
      if (isEmpty) addMessage(record, keys[0], { type: 'error', message, source })
    }
  }

  private castRow(input: InputValue[], rowId: number): CastRow {
    const { readers } = this
    const row: CastRow = { rowId, values: new Array(readers.length), problems: undefined }
    for (let column = 0; column < readers.length; column++) {
      const given = input[column]
      const failed = typeof given === 'object' && given !== null && 'failed' in given
      row.values[column] = failed ? null : readers[column].read(given)
      const problem = failed ? MAPPING_FAILED : readers[column].problem
      if (problem) setProblem(row, column, problem)
    }
    return row
  }

  private hookRecordOf({ rowId, values }: CastRow): HookRecord {
    return new HookRecord(rowId, this.report.objectOf(values), this.setup.log)
  }

  private castAgain(row: CastRow, hooked: HookRecord): void {
    const { keys } = this.setup
    const after = hooked.value
    for (let column = 0; column < keys.length; column++) {
      const value = after[keys[column]]
      // A list may have been changed in place.
      if (value === row.values[column] && !Array.isArray(value)) continue
      const reader = this.readers[column]
      row.values[column] = reader.cast(plainValue(value))
      if (reader.problem || row.problems) setProblem(row, column, reader.problem)
    }
  }

  private review(row: CastRow, hooked: HookRecord | undefined): CheckedRecord {
    const { keys } = this.setup
    if (hooked) this.castAgain(row, hooked)
    const record = this.report.recordOf(row.rowId, row.values)
    if (hooked) this.report.takeFrom(hooked, record)
    for (let column = 0; column < keys.length; column++) {
      const value = row.values[column]
      const problem = row.problems?.[column]
      const { required, builtIn } = this.checks[column]
      if (problem) addMessage(record, keys[column], { type: 'error', message: problem.message, source: problem.source })
      else if (value === null) {
        for (const config of required) {
          addMessage(record, keys[column], messageFor(config, 'A value is required.', 'required-constraint'))
        }
      } else {
        for (const { test, config } of builtIn) {
          const fault = test(value)
          if (fault) addMessage(record, keys[column], messageFor(config, fault, 'custom-logic'))
        }
      }
    }
    return record
  }

  private async runValidators(row: CastRow, record: CheckedRecord): Promise<void> {
    const { keys, log } = this.setup
    const view = this.hookRecordOf({ ...row, values: row.values.map(plainValue) })
    if (record.metadata) view.setMetadata(record.metadata)
    for (const [column, { custom }] of this.checks.entries()) {
      const value = row.values[column]
      if (value === null || row.problems?.[column]) continue
      for (const { name, validate, config } of custom) {
        try {
          const result = validate(value, config, view)
          const answer = isThenable(result) ? await result : result
          const fault = answer instanceof Error ? answer.message || false : answer
          // `false` is taken as a refusal, so that a validator written as a test cannot pass everything.
          const text = fault === false ? `Fails the check ${quoted(name)}.` : typeof fault === 'string' && fault
          if (text) addMessage(record, keys[column], messageFor(config, text, 'custom-logic'))
        } catch (error) {
          log.failure(`The validator ${quoted(name)}`, `row ${row.rowId}`, error)
          view.addError(keys[column], `The value could not be checked, because the validator ${quoted(name)} failed.`)
        }
      }
    }
    this.report.takeFrom(view, record)
  }
}

function setProblem(row: CastRow, column: number, problem: Miscast | undefined): void {
  row.problems ??= []
  row.problems[column] = problem
}
