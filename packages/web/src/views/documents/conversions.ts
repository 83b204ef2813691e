import type { ConversionName } from '../../worker/convert-document'
import type { Source } from '../../worker/protocol'

export const CONVERSIONS: Record<ConversionName, string> = {
  markdownToHtml: 'Markdown to HTML',
  htmlToMarkdown: 'HTML to Markdown',
  htmlToText: 'HTML to text',
  textToHtml: 'Text to HTML',
  jsonToYaml: 'JSON to YAML',
  jsonToHtml: 'JSON to HTML',
  jsonToCsv: 'JSON to CSV',
  yamlToJson: 'YAML to JSON',
  csvToJson: 'CSV to JSON',
  csvToMarkdown: 'CSV to Markdown',
  csvToHtml: 'CSV to HTML',
}

const BY_NAME: [RegExp, ConversionName][] = [
  [/\.(md|markdown)$/i, 'markdownToHtml'],
  [/\.x?html?$/i, 'htmlToMarkdown'],
  [/\.txt$/i, 'textToHtml'],
  [/\.json$/i, 'jsonToYaml'],
  [/\.ya?ml$/i, 'yamlToJson'],
  [/\.[ctp]sv$/i, 'csvToJson'],
]

const inputOf = (conversion: ConversionName): string => conversion.split('To')[0]

/** The conversion that a file's name suggests, or `current` if that reads the same format. */
export function conversionFor(source: Source | undefined, current: ConversionName): ConversionName {
  const named = BY_NAME.find(([pattern]) => pattern.test(source?.fileName ?? `.${source?.format}`))?.[1]
  return named && inputOf(named) !== inputOf(current) ? named : current
}
