export { type CallbackFunction, convert, convertUrl, Tabletojson, Tabletojson as tabletojson } from './convert'
export type { HeaderRows, TableToJsonOptions } from './options'
export type { TableRow } from './row-objects'
