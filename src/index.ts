// Only re-exports: the build then leaves each format in a file of its own, which a user's bundler can drop.
export { type DeliveryOptions, Extractor, type ExtractorPlugin } from '@sheetlift/extractor'
export {
  type ExtractOptions,
  extract,
  type FormatName,
  type Input,
  type InspectedChoice,
  type InspectedSheet,
  type Inspection,
  type InspectOptions,
  inspect,
  listSheets,
  readSheets,
  type StreamedSheet,
} from '@sheetlift/formats'
export * from './auto'
export * from './delimited'
export * from './docx'
export * from './email'
export * from './html-table'
export * from './json'
export * from './markdown'
export * from './parsers'
export * from './pdf'
export * from './spreadsheet'
export * from './xml'
export * from './yaml'
export * from './zip'
