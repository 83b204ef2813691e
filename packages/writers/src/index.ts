import { csvWriter } from './csv'
import { markdownWriter } from './markdown'

export type { CsvWriterOptions, TsvWriterOptions } from './csv'
export { csvWriter } from './csv'
export { displayWidth } from './display-width'
export { OUTPUT_FORMATS, type OutputFormat, outputFormatNamed } from './formats'
export { escapeHtml } from './html/escape'
export { type HtmlWriterOptions, htmlRules } from './html/options'
export type { JsonWriterOptions } from './json'
export type { Alignment, MarkdownWriterOptions } from './markdown'
export { markdownWriter } from './markdown'
export type { Tables } from './tables'
export * from './write'
export type { CommonWriterOptions } from './writer'
export type { XmlWriterOptions } from './xml'
export { yamlText } from './yaml'

// For callers that check a writer's options before they read their input.
export const csvRules = csvWriter.rules
export const markdownRules = markdownWriter.rules
