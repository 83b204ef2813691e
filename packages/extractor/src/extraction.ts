import type { Warning } from '@sheetlift/core'
import type { ByteSpool } from '@sheetlift/spool'
import type { JobKind } from './job/context'

export interface Field {
  key: string
  label: string
  description: string
}

/** A sheet that is ready to be sent. */
export interface OutgoingSheet {
  name: string
  fields: Field[]
  rowCount: number
  /** What the reader set aside, and `rowHeaders` under header selection. */
  metadata?: object
  /** Each row as the JSON text of a record. Called again when a workbook is started over. */
  records(): Iterable<string>
}

export interface ParsedFile {
  sheets: OutgoingSheet[]
  close(): void
}

export interface DetectedHeader {
  header: string[]
  headerRow?: number
  letters?: string[]
  /** 0 when detection failed. */
  skip?: number
}

export interface ParseContext {
  file: { id: string; name: string; ext: string }
  headerSelectionEnabled: boolean
  signal: AbortSignal
  onWarning(warning: Warning): void
  getHeaders(options: object, data: string[][]): Promise<DetectedHeader>
}

/** A kind of job that makes a workbook of its file. */
export interface Extraction extends Omit<JobKind, 'perform'> {
  noSheets: string
  parse(source: ByteSpool, context: ParseContext): Promise<ParsedFile>
}
