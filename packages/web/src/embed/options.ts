import type { AnyFormatOptions } from '@sheetlift/formats/browser'
import type { CellValue, ImportFunctions, Session, Template } from '@sheetlift/importer/browser'

export interface SubmittedRecord {
  /** Counts the file's data rows from 1. With the session's `importId`, it names the record for good. */
  rowId: number
  /** By field key. */
  values: Record<string, CellValue>
  /** From a hook's `setMetadata`. */
  metadata?: Record<string, unknown>
}

export interface Rejection {
  rowId: number
  /** The key of the cell to mend. Without one, a change to any cell of the row will do. */
  field?: string
  message: string
}

// biome-ignore lint/suspicious/noConfusingVoidType: a function with no `return` has to fit
type Rejections = readonly Rejection[] | void

export interface ImportSummary {
  /** How many records `onSubmit` accepted. */
  accepted: number
  /** How many invalid rows the user chose to leave out. */
  skipped: number
}

/** The readers' options that are plain data. */
export type ReadingOptions = Omit<AnyFormatOptions, 'fileName' | 'signal' | 'transform' | `on${Capitalize<string>}`>

/** The hooks and validators are those of `runImport`. They run in the page, so they can use its variables. */
export interface ImporterOptions extends ImportFunctions {
  template: Template
  /** How files are read, until the user chooses otherwise. An import keeps those that it began with. */
  reading?: ReadingOptions
  /** The user's id. Hooks and `onSubmit` get it as `session.user`. */
  user?: string | number
  /** Gets the valid records, and returns those that it rejects. If it throws, none of them counts as accepted. */
  onSubmit(records: SubmittedRecord[], session: Session): Rejections | Promise<Rejections>
  /** The most records for one call of `onSubmit`. Default: all. */
  batchSize?: number
  /** Keeps an unfinished import in the browser, for this user and template. It needs `user`. Default: false. */
  resume?: boolean
  /** Called when every row was accepted, or the user left out the rest. */
  onDone?(summary: ImportSummary): void
}

export interface SheetliftImporterElement extends HTMLElement {
  /** May be set at any time, also before the element is defined. Another user or template starts another import. */
  options?: ImporterOptions
}

export interface DialogResult {
  /** How many records `onSubmit` accepted of the last file. */
  accepted: number
  /** False if the dialog was closed half way. */
  isDone: boolean
}
