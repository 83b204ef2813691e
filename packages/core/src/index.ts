export { parse, parseSource, recordMaker, toCapture } from './capture'
export { numberText } from './cell-text'
export type { Alternative, Choice } from './choice'
export { type Detected, type GridPlaces, ReadContext } from './context'
export { type ErrorCode, excerpt, messageOf, type Position, SheetliftError } from './errors'
export { FieldTable } from './field-table'
export { type Format, type Reading, ROWS_PER_STEP, startReading } from './format'
export { asSheet, isPlainObject, isSheet, mainSheets, namedTables } from './given-sheets'
export { type CellKind, isTyped, kindOf } from './grid/cell-kind'
export { Grid } from './grid/grid'
export { GridRow } from './grid/grid-row'
export { type GridOptions, gridRules } from './grid/options'
export { FROM_ABOVE, FROM_LEFT, isFilled, lastFilled, OWN, type RowShape } from './grid/row-shape'
export { findHeader } from './grid/rules/find-header'
export {
  type HeaderDetection,
  type HeaderDetectionOptions,
  headerDetectionRules,
  headerPlanFor,
} from './grid/rules/header-detection'
export { unevenness } from './grid/rules/uneven-rows'
export { HEAD_ROWS } from './grid/runs'
export { type PlacedRow, type Span, SpanFiller, type SpanOptions } from './grid/spans'
export { columnLetters, finalHeaders, uniqueNames } from './headers'
export { trimValueMarks } from './invisible-marks'
export { checkFileSize, exceeded, type LimitOptions, type Limits, limitError, limitRules, limitsFor } from './limits'
export { memoryStore } from './memory-store'
export * from './message'
export type * from './model'
export { checkOptions, define, is, type Rule, type Rules, type Shape } from './options'
export { type ReaderOptions, readerRules } from './reader-rules'
export { type Sheet, toSheet } from './sheet'
export {
  binaryKind,
  extensionOf,
  hasHtmlTags,
  isOfx,
  isWebArchive,
  peekText,
  sniffMarkup,
  xmlDeclaredEncoding,
} from './sniff'
export {
  asBytes,
  type ByteSource,
  bytesSource,
  CHUNK_SIZE,
  concatBytes,
  type ParserInput,
  type Source,
  sizeOf,
  toSource,
} from './source'
export { awaitSteps, runSteps, waitFor } from './steps'
export { detach, foldWhiteSpace, setOwn } from './strings'
export { decoderFor, encodingNamed, UndecodableBytes } from './text/decoders'
export { rankEncodings } from './text/guess-encoding'
export { readText, type TextRules } from './text/read-text'
export type { TextFile, TextReader } from './text/text-file'
export { TokenBuffer } from './text/token-buffer'
export { encodingFromMark } from './text/unicode-marks'
export { isTidy, tidied } from './tidy'
export { transformedValue } from './transformed-value'
export { ExactNumber, type Scalar, TreeHandler, type ValueHandler } from './tree/events'
export { localName } from './tree/names'
export { type RecordShapeOptions, recordShapeRules } from './tree/options'
export { readTree, sampleTree, type TreeReader } from './tree/read-tree'
export { type Column, keptColumns, Slots } from './tree/slots'
export { ValueFlattener } from './tree/value-flattener'
export { type Tree, TreeBuilder } from './tree/whole-value'
export { typedValue } from './typing'
export { typoEdits } from './typos'
export { describeWarning, reworded, WarningList } from './warnings'
