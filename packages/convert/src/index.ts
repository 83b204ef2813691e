export * from './documents'
export { convertTable } from './table'
export type { ConvertTableOptions } from './table-options'
export * from './tabletojson'
