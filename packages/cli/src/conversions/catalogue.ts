import type { Flag } from '../flags/flag'
import { DELIMITER, ENCODING, ESCAPE, LIMIT_FLAGS, QUOTE } from '../flags/reader-flags'
import { count, oneOf } from '../flags/values'
import { writerFlagsFor } from '../flags/writer-flags'

export interface ConversionCommand {
  /** The function of `sheetlift/convert` that does the work. */
  convert: Extract<
    keyof typeof import('@sheetlift/convert'),
    `${string}To${'Html' | 'Text' | 'Markdown' | 'Json' | 'Csv' | 'Yaml'}`
  >
  summary: string
  /** An input, an output and some flags, for `--help`. */
  example: [input: string, output: string, flags: string]
  flags: Flag[]
}

const INDENT: Flag = { usage: '--indent <count>', help: 'spaces for each level; 0 gives one line', parse: count }

const limits = (...names: string[]): Flag[] => LIMIT_FLAGS.filter(({ usage }) => names.includes(usage.split(' ')[0]))

const CSV_FLAGS: Flag[] = [
  DELIMITER,
  QUOTE,
  ESCAPE,
  { usage: '--no-header', option: 'hasHeader', help: 'every row is data' },
  { usage: '--trim', help: 'trim each value' },
  { usage: '--no-skip-empty', help: 'keep blank rows' },
  { usage: '--empty-as-null', option: 'emptyAs', value: null, help: 'an empty value is null' },
  { usage: '--dynamic-typing', help: 'make numbers and booleans of text that prints back the same' },
  { usage: '--number-field <name>', option: 'numberFields', help: 'a column of numbers', repeatable: true },
  {
    usage: '--date-field <name>',
    option: 'dateFields',
    help: 'a column of dates, given as ISO 8601',
    repeatable: true,
  },
  { usage: '--header-case <case>', help: 'snake or camel', parse: oneOf('snake', 'camel') },
  ...limits('--max-columns', '--max-cell-length', '--max-added-cells'),
]

const CONVERSIONS_BY_NAME: Record<string, ConversionCommand> = {
  'md-to-html': {
    convert: 'markdownToHtml',
    summary: 'convert Markdown to HTML',
    example: ['notes.md', 'notes.html', '--heading-ids'],
    flags: [
      {
        usage: '--extensions <names>',
        help: 'with commas between (default: tables,fenced_code,codehilite,toc)',
        parse: (text) => text.split(/[\s,]+/).filter(Boolean),
      },
      { usage: '--heading-ids', help: 'give each heading an id' },
      { usage: '--no-sanitize', help: 'keep all HTML and URLs; only for input that you trust' },
      ...limits('--max-added-cells'),
    ],
  },
  'html-to-text': {
    convert: 'htmlToText',
    summary: 'give the visible text of HTML',
    example: ['page.html', 'page.txt', '--encoding windows-1252'],
    flags: [],
  },
  'html-to-markdown': {
    convert: 'htmlToMarkdown',
    summary: 'convert HTML to Markdown',
    example: ['page.html', 'page.md', '--encoding windows-1252'],
    flags: limits('--max-columns', '--max-added-cells'),
  },
  'txt-to-html': {
    convert: 'textToHtml',
    summary: 'convert plain text to HTML',
    example: ['letter.txt', 'letter.html', '--link-emails'],
    flags: [
      { usage: '--no-hard-breaks', help: 'a single line break is a space' },
      { usage: '--no-link-urls', help: 'leave URLs as text' },
      { usage: '--link-emails', help: 'link e-mail addresses' },
      { usage: '--link-phones', help: 'link phone numbers' },
      { usage: '--no-preserve-indent', help: 'make no <pre> of an indented block' },
    ],
  },
  'csv-to-json': {
    convert: 'csvToJson',
    summary: 'convert CSV to JSON',
    example: ['stock.csv', 'stock.json', "-d ';' --number-field Price"],
    flags: [...CSV_FLAGS, INDENT],
  },
  'csv-to-markdown': {
    convert: 'csvToMarkdown',
    summary: 'convert CSV to a Markdown table',
    example: ['stock.csv', 'stock.md', '--align auto'],
    flags: [...CSV_FLAGS, ...writerFlagsFor('md')],
  },
  'csv-to-html': {
    convert: 'csvToHtml',
    summary: 'convert CSV to an HTML table',
    example: ['stock.csv', 'stock.html', '--standalone'],
    flags: [...CSV_FLAGS, ...writerFlagsFor('html')],
  },
  'json-to-csv': {
    convert: 'jsonToCsv',
    summary: 'convert JSON to CSV',
    example: ['users.json', 'users.csv', "-d ';' --bom"],
    flags: [
      // No CSV is read here, so the short name is free.
      ...writerFlagsFor('csv').map((flag) =>
        flag.option === 'delimiter' ? { ...flag, usage: DELIMITER.usage } : flag,
      ),
      { usage: '--nested <how>', help: 'nested values: flatten or json', parse: oneOf('flatten', 'json') },
      ...limits('--max-columns', '--max-cell-length', '--max-nesting', '--max-added-cells'),
    ],
  },
  'json-to-yaml': {
    convert: 'jsonToYaml',
    summary: 'convert JSON to YAML',
    example: ['config.json', 'config.yaml', '--encoding utf-16le'],
    flags: limits('--max-cell-length', '--max-nesting'),
  },
  'yaml-to-json': {
    convert: 'yamlToJson',
    summary: 'convert YAML to JSON',
    example: ['config.yaml', 'config.json', '--indent 0'],
    flags: [INDENT, ...limits('--max-cell-length', '--max-nesting', '--max-file-size')],
  },
  'json-to-html': {
    convert: 'jsonToHtml',
    summary: 'convert JSON to HTML',
    example: ['users.json', 'users.html', '--format list'],
    flags: [
      {
        usage: '--format <shape>',
        help: 'table, list or definition (default: by the value)',
        parse: oneOf('table', 'list', 'definition'),
      },
      { usage: '--caption <text>', help: "the table's caption" },
      { usage: '--scope', help: 'give header cells a scope' },
      ...limits('--max-cell-length', '--max-nesting', '--max-added-cells'),
    ],
  },
}

export const CONVERSIONS = Object.entries(CONVERSIONS_BY_NAME).map(([name, conversion]) => ({
  ...conversion,
  name,
  flags: [...conversion.flags, ENCODING],
}))
