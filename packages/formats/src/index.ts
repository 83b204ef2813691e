export { anyFormat } from './any-format'
export { type AnyFormatOptions, FORMAT_NAMES, type FormatName } from './catalogue'
export { type ExtractOptions, extract, listSheets, openWorkbook, readSheets, type StreamedSheet } from './extract'
export type { Input } from './open-input'
