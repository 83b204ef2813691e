import {
  csvToHtml,
  csvToJson,
  csvToMarkdown,
  htmlToMarkdown,
  htmlToText,
  jsonToCsv,
  jsonToHtml,
  jsonToYaml,
  markdownToHtml,
  textToHtml,
  yamlToJson,
} from '@sheetlift/convert'
import * as z from 'zod'
import * as allowed from '../requests/options'
import { convertRoute } from './convert'
import { extractRoute } from './extract'
import { inspectRoute } from './inspect'
import { jsonField, jsonRoute } from './json-route'
import type { Route } from './route'

const text = z.string()
const count = z.int()
const names = z.array(text)
const delimiter = text.optional()
const direction = z.enum(['yaml-to-json', 'json-to-yaml'])

const tableMeta = { rows: count, columns: names }
const keyMeta = { keyCount: count, topLevelKeys: names }

/** The `delimiter` beside the document wins over the one in `options`. */
const withDelimiter = <Options extends { delimiter?: string }>(request: { delimiter?: string; options?: Options }) => ({
  ...request.options,
  delimiter: request.delimiter ?? request.options?.delimiter,
})

/** The conversions, by path. */
export const ROUTES: Record<string, Route> = {
  '/api/csv-to-json': jsonRoute({
    summary: 'CSV as an array of objects',
    request: { csv: text, delimiter, options: allowed.csvToJsonOptions },
    field: 'data',
    value: z.array(z.record(text, z.unknown())),
    meta: tableMeta,
    convert: (request, common) => csvToJson(request.csv, { ...withDelimiter(request), ...common, indent: 0 }),
  }),
  '/api/json-to-csv': jsonRoute({
    summary: 'JSON records as CSV',
    request: { json: jsonField, delimiter, options: allowed.jsonToCsvOptions },
    field: 'csv',
    meta: tableMeta,
    convert: (request, common) => jsonToCsv(request.json, { ...withDelimiter(request), ...common }),
  }),
  '/api/yaml-to-json': jsonRoute({
    summary: 'YAML as its parsed value',
    request: { yaml: text },
    field: 'json',
    value: z.unknown(),
    meta: keyMeta,
    convert: ({ yaml }, common) => yamlToJson(yaml, { ...common, indent: 0 }),
  }),
  '/api/yaml-json': jsonRoute({
    summary: 'YAML text as JSON text, or the reverse',
    request: { input: text, direction },
    field: 'output',
    meta: { direction, ...keyMeta },
    convert({ input, direction }, common) {
      const { content, meta } = (direction === 'yaml-to-json' ? yamlToJson : jsonToYaml)(input, common)
      return { content, meta: { direction, ...meta } }
    },
  }),
  '/api/md-to-html': jsonRoute({
    summary: 'Markdown as sanitised HTML',
    request: { markdown: text, options: allowed.markdownToHtmlOptions },
    field: 'html',
    meta: { headings: z.array(z.object({ level: count, text, id: text })), wordCount: count },
    convert: ({ markdown, options }, common) => markdownToHtml(markdown, { ...options, ...common }),
  }),
  '/api/json-to-html': jsonRoute({
    summary: 'JSON as a table, a list or a definition list',
    request: { json: jsonField, format: allowed.jsonToHtmlFormat.optional(), options: allowed.jsonToHtmlOptions },
    field: 'html',
    meta: { type: z.enum(['array', 'object', 'string', 'number', 'boolean', 'null']), rowCount: count, keys: names },
    convert: ({ json, format, options }, common) =>
      jsonToHtml(json, { ...options, ...common, format: format ?? options?.format }),
  }),
  '/api/txt-to-html': jsonRoute({
    summary: 'Plain text as HTML',
    request: { text, options: allowed.textToHtmlOptions },
    field: 'html',
    meta: { paragraphCount: count, wordCount: count, urlCount: count },
    convert: ({ text, options }, common) => textToHtml(text, { hardBreaks: false, ...options, ...common }),
  }),
  '/api/csv-to-markdown': jsonRoute({
    summary: 'CSV as a Markdown table',
    request: { csv: text, delimiter, options: allowed.csvToMarkdownOptions },
    field: 'markdown',
    meta: tableMeta,
    convert: (request, common) => csvToMarkdown(request.csv, { ...withDelimiter(request), ...common }),
  }),
  '/api/csv-to-html': jsonRoute({
    summary: 'CSV as an HTML table',
    request: { csv: text, delimiter, options: allowed.csvToHtmlOptions },
    field: 'html',
    meta: tableMeta,
    convert: (request, common) => csvToHtml(request.csv, { ...withDelimiter(request), ...common }),
  }),
  '/api/html-to-text': jsonRoute({
    summary: 'The visible text of HTML',
    request: { html: text },
    field: 'text',
    meta: { wordCount: count },
    convert: ({ html }, common) => htmlToText(html, common),
  }),
  '/api/html-to-markdown': jsonRoute({
    summary: 'HTML as Markdown',
    request: { html: text },
    field: 'markdown',
    meta: { wordCount: count },
    convert: ({ html }, common) => htmlToMarkdown(html, common),
  }),
  '/api/extract': extractRoute,
  '/api/convert': convertRoute,
  '/api/inspect': inspectRoute,
}
