export * from './documents'
export { type ConvertTableOptions, convertTable } from './table'
export * from './tabletojson'
