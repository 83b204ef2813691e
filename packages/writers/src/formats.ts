/** Each format that can be written. An extension has no dot. */
export const OUTPUT_FORMATS = {
  md: { extension: 'md', mediaType: 'text/markdown' },
  yaml: { extension: 'yaml', mediaType: 'application/yaml' },
  json: { extension: 'json', mediaType: 'application/json' },
  jsonl: { extension: 'jsonl', mediaType: 'application/x-ndjson' },
  csv: { extension: 'csv', mediaType: 'text/csv' },
  tsv: { extension: 'tsv', mediaType: 'text/tab-separated-values' },
  html: { extension: 'html', mediaType: 'text/html' },
  xml: { extension: 'xml', mediaType: 'application/xml' },
  xlsx: { extension: 'xlsx', mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet' },
} as const

export type OutputFormat = keyof typeof OUTPUT_FORMATS

const ALIASES = new Map<string, OutputFormat>([
  ['markdown', 'md'],
  ['yml', 'yaml'],
  ['ndjson', 'jsonl'],
  ['jsonlines', 'jsonl'],
  ['tab', 'tsv'],
  ['htm', 'html'],
])

/** The format of a name or an extension, such as `markdown` or `.YML`. */
export function outputFormatNamed(nameOrExtension: string): OutputFormat | undefined {
  const name = nameOrExtension.toLowerCase().replace(/^\./, '')
  return Object.hasOwn(OUTPUT_FORMATS, name) ? (name as OutputFormat) : ALIASES.get(name)
}
