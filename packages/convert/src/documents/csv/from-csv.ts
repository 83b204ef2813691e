import { type Rules, readText, runSteps, type Value } from '@sheetlift/core'
import { SAMPLE_LENGTH } from '@sheetlift/plugin-delimited/parser'
import {
  type HtmlWriterOptions,
  htmlRules,
  type MarkdownWriterOptions,
  markdownWriter,
  toHtml,
  toMarkdown,
} from '@sheetlift/writers'
import { Conversion, type ConversionResult, deepFreeze, type TextInput } from '../conversion'
import { type IndentOptions, indentRules, jsonText } from '../json/json-text'
import { repeatedLength, type Table, type TableMeta, tableMeta, toSheet } from '../table'
import { type CsvOptions, csvRules } from './options'
import { CsvReader } from './reader'

export interface CsvToJsonOptions extends CsvOptions, IndentOptions {}
export interface CsvToMarkdownOptions extends CsvOptions, MarkdownWriterOptions {}
export interface CsvToHtmlOptions extends CsvOptions, HtmlWriterOptions {}

export interface TableData {
  readonly headers: readonly string[]
  readonly rows: readonly (readonly string[])[]
  readonly rowCount: number
  readonly columnCount: number
}

export const csvToJsonRules: Rules<CsvToJsonOptions> = { ...csvRules, ...indentRules }
export const csvToMarkdownRules: Rules<CsvToMarkdownOptions> = { ...markdownWriter.rules, ...csvRules }
export const csvToHtmlRules: Rules<CsvToHtmlOptions> = { ...htmlRules, ...csvRules }

/** A JSON array of objects, keyed by header in the file's order. */
export function csvToJson(source: TextInput, options?: CsvToJsonOptions): ConversionResult<TableMeta> {
  const conversion = new Conversion(source, options, csvToJsonRules)
  const table = readTable(conversion)
  const { headers, rows } = table
  conversion.expectOutput(rows.length * headers.join('').length)
  const records = function* () {
    for (const row of rows) yield new Map(headers.map((header, index) => [header, row[index]]))
  }
  return conversion.result('csv', 'json', jsonText(records(), conversion.options.indent), tableMeta(table))
}

/** The headers and the rows, all as strings. */
export function csvToTable(source: TextInput, options?: CsvOptions): TableData {
  const conversion = new Conversion(source, options, csvRules)
  const { headers, rows } = readTable(conversion)
  conversion.reportWarnings()
  const texts = rows.map((row) => row.map((value) => String(value ?? '')))
  return deepFreeze({ headers, rows: texts, rowCount: rows.length, columnCount: headers.length })
}

/** A padded GFM table. */
export function csvToMarkdown(source: TextInput, options?: CsvToMarkdownOptions): ConversionResult<TableMeta> {
  const conversion = new Conversion(source, options, csvToMarkdownRules)
  const table = readTable(conversion)
  if (conversion.options.pad !== false) conversion.expectOutput(table.rows.length * paddedWidth(table))
  conversion.expectOutput(repeatedLength(toSheet(table), conversion.options))
  const markdown = table.headers.length > 0 ? toMarkdown(toSheet(table), conversion.options) : ''
  return conversion.result('csv', 'markdown', markdown, tableMeta(table))
}

/** An HTML table with all its text escaped. */
export function csvToHtml(source: TextInput, options?: CsvToHtmlOptions): ConversionResult<TableMeta> {
  const conversion = new Conversion(source, options, csvToHtmlRules)
  const table = readTable(conversion)
  conversion.expectOutput(repeatedLength(toSheet(table), conversion.options))
  const { scope = false } = conversion.options
  const html = table.headers.length > 0 ? toHtml(toSheet(table), { ...conversion.options, scope }) : ''
  return conversion.result('csv', 'html', html, tableMeta(table))
}

function readTable({ source, options, context }: Conversion<CsvOptions>): Table {
  const steps = readText(source, { encoding: options.encoding }, context, function* (file) {
    const rows: Value[][] = []
    const reader = new CsvReader(file.head(SAMPLE_LENGTH), options, context, (values) => rows.push(values))
    yield* file.feed(reader)
    const { headers } = reader.columns
    // A late, long row adds columns that the rows before it lack.
    for (const row of rows) {
      context.addPadding(1, headers.length, row.length)
      while (row.length < headers.length) row.push(options.emptyAs === null ? null : '')
    }
    return { headers, rows }
  })
  return runSteps(steps)
}

function paddedWidth({ headers, rows }: Table): number {
  const widthOf = (header: string, column: number): number =>
    rows.reduce((most, row) => Math.max(most, String(row[column]).length), header.length)
  return headers.reduce((sum, header, column) => sum + widthOf(header, column), 0)
}
