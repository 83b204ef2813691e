// For browsers, workers and edge runtimes: nothing here may reach Node's or Flatfile's code.
export {
  describeWarning,
  type ErrorCode,
  type GridOptions,
  type HeaderDetection,
  type LimitOptions,
  type ParserInput,
  type ReaderOptions,
  type RecordData,
  type Row,
  type SheetCapture,
  SheetliftError,
  type SheetMetadata,
  type Value,
  type Warning,
  type WorkbookCapture,
} from '@sheetlift/core'
export { type DelimiterParserOptions, delimiterParser } from '@sheetlift/plugin-delimited/parser'
export { type DocxParserOptions, docxParser } from '@sheetlift/plugin-docx/parser'
export { type EmailParserOptions, emailParser } from '@sheetlift/plugin-email/parser'
export { type HTMLTableParserOptions, htmlTableParser } from '@sheetlift/plugin-html-table/parser'
export { type JSONParserOptions, jsonParser, type YAMLParserOptions, yamlParser } from '@sheetlift/plugin-json/parser'
export { type MarkdownParserOptions, markdownParser } from '@sheetlift/plugin-markdown/parser'
export { type PDFParserOptions, pdfParser } from '@sheetlift/plugin-pdf/parser'
export { type ExcelParserOptions, excelParser } from '@sheetlift/plugin-spreadsheet/parser'
export { type TransformRow, type XMLParserOptions, xmlParser } from '@sheetlift/plugin-xml/parser'
