import { checkOptions, is, recordShapeRules } from '@sheetlift/core'
import type { ReadTablesOptions } from '@sheetlift/formats/browser'
import { htmlRules, OUTPUT_FORMATS, type OutputFormat, outputFormatNamed, type WriterOptions } from '@sheetlift/writers'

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

export const nestedRule = is.either(recordShapeRules.nested, htmlRules.nested)

const rules = {
  to: is.rule(
    `one of ${Object.keys(OUTPUT_FORMATS).join(', ')}`,
    (value) => typeof value === 'string' && outputFormatNamed(value) !== undefined,
  ),
  outputDelimiter: is.text,
  nested: nestedRule,
}

const isForReader = (nested: unknown): nested is ReadTablesOptions['nested'] => recordShapeRules.nested.accepts(nested)

/** Parts the one object of a table conversion into the reader's options and the writer's. */
export function splitTableOptions(options?: ConvertTableOptions): {
  to: OutputFormat
  reading: ReadTablesOptions
  writing: WriterOptions
} {
  const {
    to = 'md',
    outputDelimiter,
    nested,
  } = checkOptions<Pick<ConvertTableOptions, keyof typeof rules>>(options, rules)
  return {
    to: outputFormatNamed(to) as OutputFormat,
    reading: { ...options, nested: isForReader(nested) ? nested : undefined },
    writing: { ...options, delimiter: outputDelimiter, nested: isForReader(nested) ? undefined : nested },
  }
}
