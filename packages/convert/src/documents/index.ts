export type { ConversionOptions, ConversionResult, DocumentFormat, TextInput } from './conversion'
export {
  type CsvToHtmlOptions,
  type CsvToJsonOptions,
  type CsvToMarkdownOptions,
  csvToHtml,
  csvToJson,
  csvToMarkdown,
  csvToTable,
  type TableData,
} from './csv/from-csv'
export type { CsvOptions } from './csv/options'
export { type CsvRecord, type StreamCsvOptions, streamCsv } from './csv/stream-csv'
export type { CsvStream } from './csv/text-chunks'
export {
  type HtmlToMarkdownOptions,
  type HtmlToTextOptions,
  htmlToMarkdown,
  htmlToText,
  type WordMeta,
} from './from-html'
export { type JsonToCsvOptions, jsonToCsv } from './json/json-to-csv'
export { type JsonMeta, type JsonToHtmlOptions, jsonToHtml } from './json/json-to-html'
export { type JsonToYamlOptions, jsonToYaml, type KeyMeta, type YamlToJsonOptions, yamlToJson } from './json/yaml'
export type { Heading } from './markdown-headings'
export {
  type MarkdownExtension,
  type MarkdownMeta,
  type MarkdownToHtmlOptions,
  markdownToHtml,
} from './markdown-to-html'
export { conversionRules } from './rules'
export type { TableMeta } from './table'
export { type TextMeta, type TextToHtmlOptions, textToHtml } from './text-to-html'
