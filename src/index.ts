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
export { type DeliveryOptions, Extractor, type ExtractorPlugin } from '@sheetlift/extractor'
export {
  type ExtractOptions,
  extract,
  type FormatName,
  type Input,
  listSheets,
  readSheets,
  type StreamedSheet,
} from '@sheetlift/formats'
export {
  DelimiterExtractor,
  type DelimiterExtractorOptions,
  type DelimiterOptions,
  type DelimiterParserOptions,
  delimiterParser,
} from '@sheetlift/plugin-delimited'
export {
  HTMLTableExtractor,
  type HTMLTableExtractorOptions,
  type HTMLTableParserOptions,
  htmlTableParser,
} from '@sheetlift/plugin-html-table'
export {
  JSONExtractor,
  type JSONExtractorOptions,
  type JSONParserOptions,
  jsonExtractorPlugin,
  jsonParser,
  YAMLExtractor,
  type YAMLExtractorOptions,
  type YAMLParserOptions,
  yamlParser,
} from '@sheetlift/plugin-json'
export {
  MarkdownExtractor,
  type MarkdownExtractorOptions,
  type MarkdownParserOptions,
  markdownParser,
} from '@sheetlift/plugin-markdown'
export {
  ExcelExtractor,
  type ExcelExtractorOptions,
  type ExcelParserOptions,
  excelParser,
  xlsxExtractorPlugin,
} from '@sheetlift/plugin-spreadsheet'
export {
  type TransformRow,
  XMLExtractor,
  type XMLExtractorOptions,
  type XMLParserOptions,
  xmlParser,
} from '@sheetlift/plugin-xml'
