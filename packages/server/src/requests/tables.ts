import { splitTableOptions } from '@sheetlift/convert/table-options'
import { SheetliftError, type Warning } from '@sheetlift/core'
import { anyFormat, type ExtractOptions, type Input, type Inspection, inspect, openWorkbook } from '@sheetlift/formats'
import { type OutputFormat, writeChunks } from '@sheetlift/writers'
import { INSPECTING, READING, WRITING } from './options'
import { addTo, allowedOptions } from './wording'

interface FileRequest {
  input: Input
  fileName?: string
  /** As the caller gave them. */
  options?: object
  signal?: AbortSignal
}

async function open(input: Input, options: ExtractOptions, warnings: Warning[]): ReturnType<typeof openWorkbook> {
  const workbook = await openWorkbook(input, { ...options, onWarning: addTo(warnings) })
  const { format } = workbook.detected
  if (options.delimiter !== undefined && !['delimited', 'archive', 'email'].includes(format ?? '')) {
    const message = `delimiter is for reading, and the file is ${format}. To write CSV with it, set outputDelimiter.`
    warnings.push({ code: 'unknown_option', message, count: 1, option: 'outputDelimiter' })
  }
  if (workbook.sheets.length > 0) return workbook
  workbook.close()
  throw new SheetliftError('no_sheets', anyFormat.noSheets)
}

/** At least one sheet, with its rows in a spool that the caller closes. */
export function openSheets({ input, options, ...rest }: FileRequest, warnings: Warning[]): ReturnType<typeof open> {
  return open(input, { ...allowedOptions(options, Object.keys(READING), warnings), ...rest }, warnings)
}

/** What `sheetlift table` prints, in chunks. `warnings` is complete after the last. */
export async function* writeTables(
  { input, options, ...rest }: FileRequest,
  to: OutputFormat,
  warnings: Warning[],
): AsyncGenerator<string | Uint8Array> {
  const allowed = allowedOptions(options, Object.keys({ ...READING, ...WRITING[to] }), warnings)
  const { reading, writing } = splitTableOptions(allowed)
  if (writing.nested && to !== 'html') allowedOptions({ nested: writing.nested }, [], warnings)
  const workbook = await open(input, { ...reading, ...rest }, warnings)
  try {
    yield* writeChunks(to, workbook.sheets, { ...writing, onWarning: addTo(warnings) })
  } finally {
    workbook.close()
  }
}

/** What `sheetlift inspect --json` prints. */
export async function inspectFile({ input, options, ...rest }: FileRequest): Promise<Inspection> {
  const ignored: Warning[] = []
  const inspection = await inspect(input, { ...allowedOptions(options, Object.keys(INSPECTING), ignored), ...rest })
  return { ...inspection, warnings: [...ignored, ...inspection.warnings] }
}
