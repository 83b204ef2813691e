export { checkSubmitOptions, type SubmitOptions } from './delivery/options'
export { type Delivery, type DeliveryError, submitImport } from './delivery/submit'
export type { Logger } from './hooks/log'
export type { HookRecord } from './hooks/record'
export type { BulkRecordHook, DataHook, HookContext, Hooks, RecordHook, Session } from './hooks/run-hooks'
export { type TestHookOptions, testHook } from './hooks/test-hook'
export { type Corrections, checkCorrections, correctionsOf } from './matching/corrections'
export {
  type ColumnMatches,
  columnsOf,
  type FieldSource,
  type JoinedColumns,
  type Mapping,
  type MappingFunction,
  matchColumns,
} from './matching/mapping'
export type { Match } from './matching/match'
export type { ImportFunctions, ImportOptions } from './options'
export type { ImportPreview } from './preview'
export type { ReadSheets } from './reading/given-sheets'
export { errorSheet, type RecordSheetOptions, recordSheet } from './result-sheets'
export type { Validator } from './review/constraints'
export {
  type Cell,
  type CellError,
  type CellValue,
  type CheckedRecord,
  type Counts,
  type ImportState,
  isReadOnly,
  type Message,
} from './state'
export { checkTemplate } from './template/check'
export { inferTemplate } from './template/infer'
export type { Constraint, EnumOption, Field, FieldType, SheetConstraint, Template } from './template/types'
export { updateRecord } from './update-record'
export type { Clean } from './values/clean'
