import { concatBytes, type ParserInput, SheetliftError } from '@sheetlift/core'
import { anyFormat, readTables } from '@sheetlift/formats/browser'
import { type OutputFormat, writeChunks } from '@sheetlift/writers'
import { type ConvertTableOptions, splitTableOptions } from './table-options'

/**
 * Reads the tables of any format and writes them in another, in memory. A string is content, never a path.
 *
 * @example
 * convertTable('Port;Berths\nBergen;12', { to: 'yaml' })
 */
export function convertTable(input: ParserInput, options: ConvertTableOptions & { to: 'xlsx' }): Uint8Array
export function convertTable(
  input: ParserInput,
  options?: ConvertTableOptions & { to?: Exclude<OutputFormat, 'xlsx'> },
): string
export function convertTable(input: ParserInput, options?: ConvertTableOptions): string | Uint8Array
export function convertTable(input: ParserInput, options?: ConvertTableOptions): string | Uint8Array {
  const { to, reading, writing } = splitTableOptions(options)
  const { sheets } = readTables(input, reading)
  if (sheets.length === 0) throw new SheetliftError('no_sheets', anyFormat.noSheets)
  const chunks = [...writeChunks(to, sheets, writing)]
  return to === 'xlsx' ? concatBytes(chunks as Uint8Array[]) : chunks.join('')
}
