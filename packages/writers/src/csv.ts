import { is, option, type Sheet, say, type WarningList } from '@sheetlift/core'
import { hidesFormula, looksLikeFormula, SEPARATOR_AND_SIGN } from './formulas'
import { checkColumns, onlySheet } from './tables'
import { textOf } from './values'
import { batched, type CommonWriterOptions, commonRules, type Writer } from './writer'

export interface TsvWriterOptions extends CommonWriterOptions {
  /** The columns to write, in order. Default: all. */
  fields?: readonly string[]
  /** Default: true. */
  includeHeader?: boolean
  /** What ends each row. Default: `'\n'`. */
  newline?: '\n' | '\r\n' | '\r'
  /** Starts with a byte-order mark, by which Excel knows UTF-8. Default: false. */
  bom?: boolean
  /** For `Date` values, in UTC: `YYYY`, `YY`, `MM`, `M`, `DD`, `D`, `HH`, `mm`, `ss`, `SSS`, `[text]`. Default: `'YYYY-MM-DD'`. */
  dateFormat?: string
  /** Puts `'` before text that a spreadsheet would run. Default: true. */
  escapeFormulas?: boolean
}

export interface CsvWriterOptions extends TsvWriterOptions {
  /** Default: `','`. */
  delimiter?: string
}

export const tsvWriter: Writer<TsvWriterOptions> = {
  rules: {
    ...commonRules,
    fields: is.rule(
      'a list of one or more column names',
      (value) => is.listOf(is.string).accepts(value) && (value as string[]).length > 0,
    ),
    includeHeader: is.boolean,
    newline: is.oneOf('\n', '\r\n', '\r'),
    bom: is.boolean,
    dateFormat: is.text,
    escapeFormulas: is.boolean,
  },
  write: (sheets, options, warnings) =>
    write(onlySheet(sheets, 'TSV', warnings), { ...options, delimiter: '\t' }, warnings),
}

export const csvWriter: Writer<CsvWriterOptions> = {
  rules: {
    ...tsvWriter.rules,
    delimiter: is.rule(
      'one or more characters, with no quote or line break',
      (value) => typeof value === 'string' && /^[^"\r\n]+$/.test(value),
    ),
  },
  write: (sheets, options, warnings) => write(onlySheet(sheets, 'CSV', warnings), options, warnings),
}

function write(sheet: Sheet | undefined, options: CsvWriterOptions, warnings: WarningList): Iterable<string> {
  if (!sheet || sheet.headers.length === 0) return []
  checkColumns('fields', options.fields ?? [], [sheet])
  return batched(lines(sheet, options, warnings))
}

function* lines(sheet: Sheet, options: CsvWriterOptions, warnings: WarningList): Generator<string> {
  const { delimiter = ',', newline = '\n', dateFormat = 'YYYY-MM-DD', escapeFormulas = true, nullText } = options
  const columns = options.fields?.map((name) => sheet.headers.indexOf(name)) ?? [...sheet.headers.keys()]
  // Any one character of a longer delimiter could complete it at the field's edge.
  const quoted = `["\\r\\n${delimiter.replace(/[-\\\]^]/g, '\\$&')}]|^\ufeff`
  const needsQuotes = new RegExp(quoted)
  const needsCare = new RegExp(`${quoted}|^[-+=@\\s]|${SEPARATOR_AND_SIGN.source}`)
  let escaped = 0

  const field = (value: unknown): string => {
    let text = value instanceof Date ? dateText(value, dateFormat) : textOf(value, nullText)
    if (!needsCare.test(text)) return text
    if (escapeFormulas && typeof value !== 'number' && looksLikeFormula(text)) {
      text = `'${text}`
      escaped++
    }
    return needsQuotes.test(text) || (escapeFormulas && hidesFormula(text)) ? `"${text.replaceAll('"', '""')}"` : text
  }
  const line = (row: unknown[]): string => {
    let text = field(row[columns[0]])
    for (let i = 1; i < columns.length; i++) text += delimiter + field(row[columns[i]])
    // Readers skip an empty line.
    return (text || '""') + newline
  }

  if (options.bom) yield '\ufeff'
  if (options.includeHeader !== false) yield line(sheet.headers)
  for (const row of sheet.rows()) yield line(row)
  if (escaped > 0) {
    const message = say`Text that a spreadsheet would run as a formula got a ' before it.${option('escapeFormulas', '')}`
    warnings.add('formula_escaped', message, { sheet: sheet.name, count: escaped })
  }
}

function dateText(date: Date, format: string): string {
  if (Number.isNaN(date.getTime())) return String(date)
  const [YYYY, MM, DD, HH, mm, ss, SSS] = date.toISOString().split(/(?!^)[-T:.Z]/)
  const parts: Record<string, string> = { YYYY, YY: YYYY.slice(-2), MM, M: `${+MM}`, DD, D: `${+DD}`, HH, mm, ss, SSS }
  return format.replace(/\[([^\]]*)\]|YYYY|YY|MM?|DD?|HH|mm|ss|SSS/g, (token, literal) => literal ?? parts[token])
}
