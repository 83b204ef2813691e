import { concatBytes, excerpt, SheetliftError } from '@sheetlift/core'
import { type CsvWriterOptions, csvWriter, type TsvWriterOptions, tsvWriter } from './csv'
import { OUTPUT_FORMATS, type OutputFormat, outputFormatNamed } from './formats'
import { htmlWriter } from './html'
import type { HtmlWriterOptions } from './html/options'
import { type JsonWriterOptions, jsonLinesWriter, jsonWriter } from './json'
import { type MarkdownWriterOptions, markdownWriter } from './markdown'
import type { Tables } from './tables'
import { type CommonWriterOptions, startWriting, type Writer } from './writer'
import { type XlsxWriterOptions, xlsxWriter } from './xlsx'
import { type XmlWriterOptions, xmlWriter } from './xml'
import { yamlWriter } from './yaml'

/** The options of all writers. Each ignores those of the others. */
export type WriterOptions = MarkdownWriterOptions &
  HtmlWriterOptions &
  CsvWriterOptions &
  JsonWriterOptions &
  XmlWriterOptions &
  XlsxWriterOptions

const WRITERS: Record<OutputFormat, Writer<CommonWriterOptions, string | Uint8Array>> = {
  md: markdownWriter,
  yaml: yamlWriter,
  json: jsonWriter,
  jsonl: jsonLinesWriter,
  csv: csvWriter,
  tsv: tsvWriter,
  html: htmlWriter,
  xml: xmlWriter,
  xlsx: xlsxWriter,
}

/**
 * The output in chunks, made as they are asked for: bytes for `xlsx`, and text for the rest. A wrong option throws here,
 * before the first chunk.
 *
 * @example
 * await pipeline(writeChunks('csv', sheet), createWriteStream('out.csv'))
 */
export function writeChunks(to: OutputFormat, tables: Tables, options?: WriterOptions): Iterable<string | Uint8Array> {
  const format = outputFormatNamed(String(to))
  if (format) return startWriting(WRITERS[format], tables, options)
  const known = Object.keys(OUTPUT_FORMATS).join(', ')
  throw new SheetliftError('invalid_option', `"${excerpt(String(to))}" is no output format. Choose one of ${known}.`)
}

/** The longest string that V8 makes. */
const MAX_TEXT_LENGTH = 2 ** 29 - 24

function textFrom<Options extends CommonWriterOptions>(writer: Writer<Options>, tables: Tables, options?: Options) {
  let text = ''
  for (const chunk of startWriting(writer, tables, options)) {
    if (text.length + chunk.length > MAX_TEXT_LENGTH) {
      throw new SheetliftError('limit_exceeded', 'The output is too long for one string. Use writeChunks.')
    }
    text += chunk
  }
  return text
}

/** A GFM table. Several sheets each stand under a heading. */
export function toMarkdown(tables: Tables, options?: MarkdownWriterOptions): string {
  return textFrom(markdownWriter, tables, options)
}

/** A table for each sheet, or with `standalone` a whole page that sorts and pages them. */
export function toHtml(tables: Tables, options?: HtmlWriterOptions): string {
  return textFrom(htmlWriter, tables, options)
}

/** One sheet as CSV. Text that a spreadsheet would run gets a `'` before it, unless `escapeFormulas` is false. */
export function toCsv(tables: Tables, options?: CsvWriterOptions): string {
  return textFrom(csvWriter, tables, options)
}

/** `toCsv` with tabs. */
export function toTsv(tables: Tables, options?: TsvWriterOptions): string {
  return textFrom(tsvWriter, tables, options)
}

/** An array of objects, or for several sheets an object of such arrays. */
export function toJson(tables: Tables, options?: JsonWriterOptions): string {
  return textFrom(jsonWriter, tables, options)
}

/** One sheet, with an object on each line. */
export function toJsonLines(tables: Tables, options?: CommonWriterOptions): string {
  return textFrom(jsonLinesWriter, tables, options)
}

/** A list of maps, or for several sheets a map of such lists. */
export function toYaml(tables: Tables, options?: CommonWriterOptions): string {
  return textFrom(yamlWriter, tables, options)
}

/** An element for each row, with a child for each column. */
export function toXml(tables: Tables, options?: XmlWriterOptions): string {
  return textFrom(xmlWriter, tables, options)
}

/** An Excel workbook with a worksheet for each sheet. */
export function toXlsx(tables: Tables, options?: XlsxWriterOptions): Uint8Array {
  return concatBytes([...startWriting(xlsxWriter, tables, options)])
}
