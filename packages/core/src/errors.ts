import { type Message, said, say } from './message'

export type ErrorCode =
  | 'invalid_option'
  | 'invalid_input'
  | 'invalid_encoding'
  | 'malformed'
  | 'truncated'
  | 'limit_exceeded'
  | 'no_root'
  | 'no_records'
  | 'no_sheets'
  | 'empty_file'
  | 'unknown_format'
  | 'encrypted'
  | 'transform_failed'
  | 'io_error'
  | 'delivery_failed'

export interface Position {
  line: number
  column?: number
}

export interface ErrorDetails {
  position?: Position
  /** Characters into the text. The text driver turns it into a position. */
  offset?: number
  cause?: unknown
}

const BRAND = Symbol.for('sheetlift.error')

/** The one error that sheetlift throws. `code` is stable; the message names the cause and the way out. */
export class SheetliftError extends Error {
  override readonly name = 'SheetliftError'
  readonly code: ErrorCode
  declare readonly line?: number
  declare readonly column?: number
  declare readonly offset?: number
  /** The first option that the message points to. */
  declare readonly option?: string
  /** The message with its mentions as data. Absent where it has none. */
  declare readonly parts?: Message

  constructor(code: ErrorCode, message: Message, { position, offset, cause }: ErrorDetails = {}) {
    const { message: text, option, parts } = said(position ? say`${describe(position)}: ${message}` : message)
    super(text, cause === undefined ? undefined : { cause })
    this.code = code
    Object.assign(this, position, offset === undefined ? undefined : { offset }, option && { option })
    // Not enumerable, so that a logged error does not say everything twice.
    if (parts) Object.defineProperty(this, 'parts', { value: parts })
    Object.defineProperty(this, BRAND, { value: true })
  }

  // An application can load both the ESM and the CommonJS build; `instanceof` holds across them.
  static override [Symbol.hasInstance](value: unknown): value is SheetliftError {
    return typeof value === 'object' && value !== null && BRAND in value
  }
}

function describe({ line, column }: Position): string {
  return column === undefined ? `Line ${line}` : `Line ${line}, column ${column}`
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** A file's own text, cut to a length that suits a message. */
export function excerpt(text: string, length = 60): string {
  return text.length > length ? `${text.slice(0, length)}…` : text
}
