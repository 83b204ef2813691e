import { setImmediate } from 'node:timers/promises'
import {
  checkOptions,
  memoryStore,
  ROWS_PER_STEP,
  type Row,
  type Sheet,
  type SheetMetadata,
  type Source,
  startReading,
  toCapture,
  toSheet,
  type WorkbookCapture,
} from '@sheetlift/core'
import { ByteSpool, readSpooled, runReading, type SpooledWorkbook } from '@sheetlift/spool'
import { anyFormat, pacingRules } from './any-format'
import { type Input, openInput } from './open-input'
import { pickSheets, picksAnything } from './pick'
import { captureOf, checkReadOptions, type ReadTablesOptions } from './read-tables'

export interface ExtractOptions extends ReadTablesOptions {
  /** Stops the reading and frees its temporary files. */
  signal?: AbortSignal
  /** From 0 to 1, now and then during a long reading. It starts again if the file has to be read twice. */
  onProgress?: (fraction: number) => void
}

export interface StreamedSheet {
  name: string
  headers: string[]
  rowCount: number
  metadata?: SheetMetadata
  /** Readable, also more than once, until the loop over the sheets ends. */
  rows: AsyncIterable<Row>
}

export async function withInput<Result>(
  input: Input,
  given: ExtractOptions | undefined,
  read: (source: Source, options: ExtractOptions) => Promise<Result>,
): Promise<Result> {
  checkReadOptions(given)
  const options: ExtractOptions = checkOptions<Pick<ExtractOptions, 'signal' | 'onProgress'>>(given, pacingRules)
  const { source, fileName } = await openInput(input, options.signal)
  try {
    return await read(source, { ...options, fileName: options.fileName ?? fileName })
  } finally {
    source.close()
  }
}

/**
 * Reads a file of any known format into a capture.
 *
 * @example
 * const { Table_1 } = await extract('report.html')
 */
export function extract(input: Input, options?: ExtractOptions): Promise<WorkbookCapture> {
  return withInput(input, options, async (source, all) => {
    const store = { ...memoryStore, openBytes: () => new ByteSpool() }
    const drafts = await runReading(startReading(anyFormat, source, all, store), all)
    return picksAnything(all) ? captureOf(pickSheets(drafts.map(toSheet), all)) : toCapture(drafts)
  })
}

/** The sheets of a file, with their rows in a spool that the caller closes. */
export function openWorkbook(input: Input, options?: ExtractOptions): Promise<SpooledWorkbook> {
  return withInput(input, options, async (source, all) => {
    const workbook = await readSpooled(source, anyFormat, all, all)
    try {
      return { ...workbook, sheets: pickSheets(workbook.sheets, all) }
    } catch (error) {
      workbook.close()
      throw error
    }
  })
}

/**
 * Reads a file of any size in flat memory. The whole file is checked before the first sheet arrives.
 *
 * @example
 * for await (const { headers, rows } of readSheets('orders.xml')) {
 *   for await (const row of rows) console.log(row)
 * }
 */
export async function* readSheets(input: Input, options?: ExtractOptions): AsyncGenerator<StreamedSheet, void> {
  const workbook = await openWorkbook(input, options)
  try {
    for (const sheet of workbook.sheets) {
      yield { ...sheet, rows: { [Symbol.asyncIterator]: () => rowsOf(sheet, options?.signal) } }
    }
  } finally {
    workbook.close()
  }
}

async function* rowsOf(sheet: Sheet, abort?: AbortSignal): AsyncGenerator<Row, void> {
  let count = 0
  for (const row of sheet.rows()) {
    if (++count % ROWS_PER_STEP === 0) await setImmediate()
    abort?.throwIfAborted()
    yield row
  }
}

/** The names of a file's sheets, in order. */
export async function listSheets(input: Input, options?: ExtractOptions): Promise<string[]> {
  const workbook = await openWorkbook(input, options)
  workbook.close()
  return workbook.sheets.map(({ name }) => name)
}
