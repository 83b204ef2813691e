import { checkOptions, concatBytes, is, type ParserInput, recordShapeRules, SheetliftError } from '@sheetlift/core'
import { anyFormat, type ReadTablesOptions, readTables } from '@sheetlift/formats/browser'
import {
  htmlRules,
  OUTPUT_FORMATS,
  type OutputFormat,
  outputFormatNamed,
  type WriterOptions,
  writeChunks,
} from '@sheetlift/writers'

export interface ConvertTableOptions
  extends Omit<ReadTablesOptions, 'nested'>,
    Omit<WriterOptions, 'delimiter' | 'nested' | 'onWarning'> {
  /** Default: `'md'`. */
  to?: OutputFormat
  /** The CSV writer's delimiter. `delimiter` is the reader's. */
  outputDelimiter?: string
  /** `'columns'`, `'sheets'` and `'rows'` are the reader's. The other values are the HTML writer's. */
  nested?: ReadTablesOptions['nested'] | WriterOptions['nested']
}

const rules = {
  to: is.rule(
    `one of ${Object.keys(OUTPUT_FORMATS).join(', ')}`,
    (value) => typeof value === 'string' && outputFormatNamed(value) !== undefined,
  ),
  outputDelimiter: is.text,
  nested: is.either(recordShapeRules.nested, htmlRules.nested),
}

const isForReader = (nested: unknown): nested is ReadTablesOptions['nested'] => recordShapeRules.nested.accepts(nested)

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
  const {
    to = 'md',
    outputDelimiter,
    nested,
  } = checkOptions<Pick<ConvertTableOptions, keyof typeof rules>>(options, rules)
  const { sheets } = readTables(input, { ...options, nested: isForReader(nested) ? nested : undefined })
  if (sheets.length === 0) throw new SheetliftError('no_sheets', anyFormat.noSheets)
  const writing = { ...options, delimiter: outputDelimiter, nested: isForReader(nested) ? undefined : nested }
  const chunks = [...writeChunks(to, sheets, writing)]
  return outputFormatNamed(to) === 'xlsx' ? concatBytes(chunks as Uint8Array[]) : chunks.join('')
}
