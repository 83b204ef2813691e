import {
  csvToHtml,
  csvToJson,
  csvToMarkdown,
  htmlToMarkdown,
  htmlToText,
  type JsonToHtmlOptions,
  jsonToCsv,
  jsonToHtml,
  jsonToYaml,
  markdownToHtml,
  type TextToHtmlOptions,
  textToHtml,
  yamlToJson,
} from '@sheetlift/convert'
import { OUTPUT_FORMATS } from '@sheetlift/writers'
import { contentOf } from './content'
import type { Source } from './protocol'
import { type Result, ResultBuilder } from './result'

const CONVERSIONS = {
  markdownToHtml,
  htmlToMarkdown,
  htmlToText,
  textToHtml,
  jsonToHtml,
  jsonToYaml,
  jsonToCsv,
  yamlToJson,
  csvToJson,
  csvToMarkdown,
  csvToHtml,
}
const TARGETS = { ...OUTPUT_FORMATS, markdown: OUTPUT_FORMATS.md, text: { extension: 'txt', mediaType: 'text/plain' } }

export type ConversionName = keyof typeof CONVERSIONS
export type DocumentOptions = TextToHtmlOptions & Pick<JsonToHtmlOptions, 'format'>

export interface DocumentRequest {
  source: Source
  conversion: ConversionName
  options: DocumentOptions
}

export async function convertDocument({
  source,
  conversion,
  options,
}: DocumentRequest): Promise<Result & { meta: object }> {
  const result = new ResultBuilder()
  const convert = CONVERSIONS[conversion]
  const { content, targetFormat, meta } = convert(await contentOf(source), { ...options, onWarning: result.onWarning })
  result.add(content)
  return { ...result.finish(TARGETS[targetFormat]), meta }
}
