export { anyFormat } from './any-format'
export { type AnyFormatOptions, FORMAT_NAMES, FORMATS, type FormatName } from './catalogue'
export { detectFormat } from './detect'
export { type InspectedChoice, type InspectedSheet, type Inspection, inspectionOf } from './inspection'
export { type PickOptions, pickRules, pickSheets } from './pick'
export {
  awaitTables,
  captureOf,
  checkReadOptions,
  type ReadTablesOptions,
  readTables,
  type Tables,
} from './read-tables'
