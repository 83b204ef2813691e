import type { Warning } from '@sheetlift/core'
import type { ByteSpool } from '@sheetlift/spool'
import type { Settings } from './options'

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

/** All that sets one plugin apart from another. */
export interface Extraction {
  operation: string
  settings: Settings
  noSheets: string
  /** The file pattern as text. It tells apart plugins that share an operation. */
  pattern: string
  onFailure?(error: unknown): void
  matches(fileName: string): boolean
  parse(source: ByteSpool, context: ParseContext): Promise<ParsedFile>
}
