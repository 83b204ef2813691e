export * from './browser'
export { type ExtractOptions, extract, listSheets, openWorkbook, readSheets, type StreamedSheet } from './extract'
export { type InspectOptions, inspect, inspectInWords } from './inspect'
export { type Input, openInput } from './open-input'
