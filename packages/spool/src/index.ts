export type { Sheet } from '@sheetlift/core'
export { ByteSpool, spoolStream } from './byte-spool'
export { type ClosableSource, openFile, unreadable } from './file-source'
export { type RunControls, readSpooled, runReading, type SpooledWorkbook } from './read-spooled'
