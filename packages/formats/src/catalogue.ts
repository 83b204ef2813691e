import { emailFormat } from '@sheetlift/mail'
import { type DelimiterParserOptions, delimitedFormat } from '@sheetlift/plugin-delimited/parser'
import { type DocxParserOptions, docxFormat } from '@sheetlift/plugin-docx/parser'
import { type HTMLTableParserOptions, htmlFormat } from '@sheetlift/plugin-html-table/parser'
import {
  type JSONParserOptions,
  jsonFormat,
  jsonLinesFormat,
  type YAMLParserOptions,
  yamlFormat,
} from '@sheetlift/plugin-json/parser'
import { type MarkdownParserOptions, markdownFormat } from '@sheetlift/plugin-markdown/parser'
import { type PDFParserOptions, pdfFormat } from '@sheetlift/plugin-pdf/parser'
import { type ExcelParserOptions, spreadsheetFormat } from '@sheetlift/plugin-spreadsheet/parser'
import { type TransformRow, type XMLParserOptions, xmlFormat } from '@sheetlift/plugin-xml/parser'
import { type ArchiveLimits, archiveFormat, type Container } from '@sheetlift/plugin-zip/parser'

/** Each format, with the extensions that name it. */
export const FORMATS = {
  html: { reader: htmlFormat, extensions: ['html', 'htm', 'xhtml', 'mht', 'mhtml'] },
  xml: { reader: xmlFormat, extensions: ['xml', 'rss', 'atom'] },
  markdown: { reader: markdownFormat, extensions: ['md', 'markdown'] },
  delimited: { reader: delimitedFormat, extensions: ['csv', 'tsv', 'psv', 'txt'] },
  spreadsheet: { reader: spreadsheetFormat, extensions: ['xlsx', 'xlsm', 'xlsb', 'xls', 'xltx', 'xltm', 'xlt', 'ods'] },
  json: { reader: jsonFormat, extensions: ['json'] },
  jsonl: { reader: jsonLinesFormat, extensions: ['jsonl', 'ndjson', 'jsonlines'] },
  yaml: { reader: yamlFormat, extensions: ['yaml', 'yml'] },
  docx: { reader: docxFormat, extensions: ['docx', 'docm', 'dotx', 'dotm'] },
  pdf: { reader: pdfFormat, extensions: ['pdf'] },
  archive: { reader: archiveFormat, extensions: ['zip', 'gz', 'gzip', 'tgz', 'tar'] },
  email: { reader: emailFormat, extensions: ['eml'] },
} as const

export type FormatName = keyof typeof FORMATS
export type Extension = (typeof FORMATS)[FormatName]['extensions'][number]

type EveryReadersOptions = HTMLTableParserOptions &
  ArchiveLimits &
  DelimiterParserOptions &
  DocxParserOptions &
  ExcelParserOptions &
  JSONParserOptions &
  MarkdownParserOptions &
  PDFParserOptions &
  XMLParserOptions &
  YAMLParserOptions

/** The options of every reader. Each reader takes its own and ignores the rest. */
export interface AnyFormatOptions extends Omit<EveryReadersOptions, 'transform'> {
  /** A format's name or one of its extensions; for an archive, that of its members. Default: by `fileName` and by content. */
  format?: FormatName | Extension
  /** Gets each row of an XML file, but each value of delimited text. */
  transform?: (rowOrValue: TransformRow, place: { sheet: string; column?: string }) => unknown
}

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[]

export function formatNamed(nameOrExtension: string): FormatName | undefined {
  const wanted = nameOrExtension.toLowerCase()
  return FORMAT_NAMES.find(
    (name) => name === wanted || FORMATS[name].extensions.some((extension) => extension === wanted),
  )
}

export function readerOf(name: FormatName): Container<AnyFormatOptions> {
  return FORMATS[name].reader as Container<AnyFormatOptions>
}
