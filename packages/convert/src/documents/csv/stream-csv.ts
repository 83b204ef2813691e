import {
  checkOptions,
  detach,
  is,
  memoryStore,
  partsOf,
  ReadContext,
  type Rules,
  SheetliftError,
  say,
  setOwn,
  type Value,
} from '@sheetlift/core'
import { SAMPLE_LENGTH } from '@sheetlift/plugin-delimited/parser'
import { type CsvOptions, csvRules } from './options'
import { CsvReader } from './reader'
import { type CsvStream, textChunks } from './text-chunks'

export interface StreamCsvOptions extends CsvOptions {
  /** The most that is parsed at once, in bytes. Default: 1 MiB. */
  chunkSize?: number
}

export type CsvRecord = Record<string, Value>

export const streamCsvRules: Rules<StreamCsvOptions> = { ...csvRules, chunkSize: is.integer(1) }

/**
 * The rows of `csvToJson`, one by one and in bounded memory. Warnings come when the loop ends.
 *
 * @example
 * for await (const row of streamCsv(createReadStream('orders.csv'))) console.log(row.Amount)
 */
export async function* streamCsv(stream: CsvStream, given?: StreamCsvOptions): AsyncGenerator<CsvRecord, void> {
  const options = checkOptions(given, streamCsvRules)
  const { chunkSize = 1 << 20, maxColumns, maxCellLength, maxAddedCells } = options
  const context = new ReadContext(memoryStore, { maxColumns, maxCellLength, maxAddedCells }, Number.POSITIVE_INFINITY)
  const ready: Value[][] = []
  let reader: CsvReader | undefined
  let head = ''

  function* read(text: string, isLast: boolean): Generator<CsvRecord> {
    if (!reader) {
      head = head ? head + text : text.replace(/^\ufeff+/, '')
      if (head.length < SAMPLE_LENGTH && !isLast) return
    }
    const unread = reader ? text : head
    head = ''
    reader ??= new CsvReader(unread, options, context, (values) => ready.push(values))
    try {
      reader.write(unread)
      if (isLast) reader.end()
    } catch (error) {
      if (!(error instanceof SheetliftError) || error.code === 'transform_failed') throw error
      throw new SheetliftError(error.code, say`Row ${reader.rowsRead + 1}: ${partsOf(error)}`, { cause: error.cause })
    }
    for (const values of ready.splice(0)) yield toRecord(reader.columns.headers, values)
  }

  try {
    for await (const text of textChunks(stream, chunkSize, options.encoding, context)) {
      for (const record of read(text, false)) yield record
    }
    yield* read('', true)
  } finally {
    for (const warning of context.warnings.final()) options.onWarning?.(warning)
  }
}

function toRecord(headers: string[], values: Value[]): CsvRecord {
  const record: CsvRecord = {}
  // A value that the caller keeps must not keep its whole chunk.
  for (const [index, value] of values.entries()) {
    setOwn(record, headers[index], typeof value === 'string' ? detach(value) : value)
  }
  return record
}
