import {
  awaitSteps,
  checkOptions,
  type Detected,
  memoryStore,
  type ParserInput,
  type RecordData,
  recordMaker,
  runSteps,
  type Sheet,
  type Steps,
  setOwn,
  startReading,
  toSheet,
  toSource,
  type Warning,
  type WorkbookCapture,
} from '@sheetlift/core'
import { anyFormat } from './any-format'
import type { AnyFormatOptions } from './catalogue'
import { type PickOptions, parseFilter, pickRules, pickSheets } from './pick'

export interface ReadTablesOptions extends AnyFormatOptions, PickOptions {}

export interface Tables {
  sheets: Sheet[]
  detected: Detected
  warnings: Warning[]
}

/** Refuses a wrong option before any of the file is read. */
export function checkReadOptions(options: ReadTablesOptions | undefined): void {
  anyFormat.checkOptions(options)
  checkOptions<PickOptions>(options, pickRules).filters?.forEach(parseFilter)
}

/** Reads bytes or text of any format, in memory and with no Node API. */
export function readTables(input: ParserInput, options?: ReadTablesOptions): Tables {
  return runSteps(tableSteps(input, options))
}

/** The same for every format, those whose readers wait included. */
export function awaitTables(input: ParserInput, options?: ReadTablesOptions): Promise<Tables> {
  return awaitSteps(tableSteps(input, options))
}

function* tableSteps(input: ParserInput, options?: ReadTablesOptions): Steps<Tables> {
  checkReadOptions(options)
  const warnings: Warning[] = []
  const onWarning = (warning: Warning): void => {
    warnings.push(warning)
    options?.onWarning?.(warning)
  }
  const all = { ...options, onWarning }
  const { steps, context } = startReading(anyFormat, toSource(input), all, memoryStore)
  return { sheets: pickSheets((yield* steps).map(toSheet), all), detected: context.detected, warnings }
}

export function captureOf(sheets: Sheet[]): WorkbookCapture {
  const capture: WorkbookCapture = {}
  for (const { name, headers, metadata, rows } of sheets) {
    const newRecord = recordMaker<RecordData[string]>(headers)
    const data = Array.from(rows(), (row) => {
      const record = newRecord()
      for (const [column, value] of row.entries()) if (value !== undefined) setOwn(record, headers[column], { value })
      return record
    })
    setOwn(capture, name, { headers, data, ...(metadata && { metadata }) })
  }
  return capture
}
