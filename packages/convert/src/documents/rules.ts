import { commonRules } from './conversion'
import { csvToHtmlRules, csvToJsonRules, csvToMarkdownRules } from './csv/from-csv'
import { csvRules } from './csv/options'
import { streamCsvRules } from './csv/stream-csv'
import { htmlToMarkdownRules } from './from-html'
import { jsonToCsvRules } from './json/json-to-csv'
import { jsonToHtmlRules } from './json/json-to-html'
import { treeRules } from './json/read-tree'
import { yamlToJsonRules } from './json/yaml'
import { markdownToHtmlRules } from './markdown-to-html'
import { textToHtmlRules } from './text-to-html'

/** Each function's options, with what they accept. Those named `max…` are limits. */
export const conversionRules = {
  markdownToHtml: markdownToHtmlRules,
  htmlToText: commonRules,
  htmlToMarkdown: htmlToMarkdownRules,
  textToHtml: textToHtmlRules,
  csvToJson: csvToJsonRules,
  jsonToCsv: jsonToCsvRules,
  csvToTable: csvRules,
  csvToMarkdown: csvToMarkdownRules,
  csvToHtml: csvToHtmlRules,
  jsonToYaml: treeRules,
  yamlToJson: yamlToJsonRules,
  jsonToHtml: jsonToHtmlRules,
  streamCsv: streamCsvRules,
} as const
