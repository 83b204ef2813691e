import type { Said } from './message'
import type { ByteSource } from './source'

/** A cell's value. Text formats give strings only, unless `dynamicTyping` or a `transform` makes something else. */
export type Value = string | number | boolean | null

/** Values in header order. `undefined` marks a field that a record does not have. */
export type Row = (Value | undefined)[]

/** What a file holds beside its rows. */
export interface SheetMetadata {
  caption?: string
  id?: string
  /** The path of the file that the sheet is from, within an archive or an e-mail. */
  member?: string
  /** The rows above the header. */
  preamble?: string[][]
  /** Rows among or below the records that are none: notes, units, print stamps. */
  notes?: string[][]
  /** `row` counts the file's rows from 1. `index` is the total's place in the data, unless it was dropped. */
  totalRows?: { row: number; index?: number; cells: string[] }[]
  /** A rule made this sheet beside the main one, which is named here. An output of one sheet takes that one. */
  partOf?: string
  /** On a page's first sheet: the rows of its banners, menus and forms, which make no sheet. */
  pageText?: string[][]
  /** Where in the document the records are, such as `rss/channel/item`. */
  recordPath?: string
  /** Values outside the records, by path. A path that occurs more than once has a list. */
  values?: Record<string, Value | Value[]>
  /** Under Flatfile's header selection, the rows that look like the header, from 1. */
  rowHeaders?: number[]
}

/** A value can also be `null`. Flatfile's type leaves that out, so this one must too in order to fit it. */
export type RecordData = Record<string, { value: NonNullable<Value> }>

export interface SheetCapture {
  headers: string[]
  data: RecordData[]
  /** `rowHeaders` is there only under header selection. It is declared as in Flatfile's type, in order to fit it. */
  metadata?: SheetMetadata & { rowHeaders: number[] }
}

/** Sheets by name, in the shape that `@flatfile/util-extractor` takes. */
export type WorkbookCapture = Record<string, SheetCapture>

export interface Warning extends Said {
  code: string
  /** How often it happened. `line` is the first place. */
  count: number
  sheet?: string
  line?: number
}

export interface Rows {
  readonly length: number
  /** May be called again. A row is the caller's to keep, but not to change. */
  rows(): Iterable<Row>
  /** A faster `rows`, for a caller that keeps none: each row is gone when `see` returns. */
  visit?(see: (row: Row) => void): void
}

/** Rows in the order they were pushed. The log owns a row once it is pushed. */
export interface RowLog extends Rows {
  push(row: Row): void
  /** `length` rows from index `start` on, with no copy. Reading slices in order is as fast as reading the log. */
  slice(start: number, length: number): Rows
}

/** Where rows wait until their headers are final: memory for a capture, a spool for a stream. */
export interface RowStore {
  open(): RowLog
  /** Room for an unpacked member of an archive. Without it, members are held in memory. */
  openBytes?(): ByteStore
}

export interface ByteStore extends ByteSource {
  append(bytes: Uint8Array): void
  close(): void
}

/** How a stored row maps to the final columns. */
export type Layout =
  /** Column `i` is `row[slots[i]]`, or `''` where the row has none. */
  | { kind: 'grid'; slots: number[] }
  /** A row is `field, value, field, value…`. A field's column is `positions[field]`, or none when that is -1. */
  | { kind: 'fields'; positions: number[] }

/** A sheet as a reader leaves it: final headers, and rows still in the store. */
export interface Draft {
  name: string
  headers: string[]
  metadata?: SheetMetadata
  /** Where it stands in the file, for `inspect`: `rows 3 to 40`, or a path. */
  place?: string
  /** No row of the grid names its columns. */
  headerless?: boolean
  log: Rows
  layout: Layout
  /** The columns that `dynamicTyping` applies to. A reader that has applied it itself sets `[]`. */
  typed?: boolean[]
}

/** What a step yields when it needs an asynchronous library. Whoever runs the steps calls it, and waits. */
export type Wait = () => Promise<void>

/** Work in small steps, so that one implementation serves both a synchronous call and a live event loop. */
export type Steps<Result> = Generator<Wait | undefined, Result, void>
