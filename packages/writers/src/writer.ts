import { checkOptions, is, type Rules, type Sheet, type Warning, WarningList } from '@sheetlift/core'
import { sheetsOf, type Tables } from './tables'

/** The options of every writer. */
export interface CommonWriterOptions {
  /** What stands for a null or absent value in Markdown, HTML, CSV, TSV and XML. Default: `''`. */
  nullText?: string
  /** Called once for each kind of change that the format forced, in each sheet, when all is written. */
  onWarning?: (warning: Warning) => void
}

export const commonRules: Rules<CommonWriterOptions> = { nullText: is.string, onWarning: is.function }

export interface Writer<Options, Piece = string> {
  rules: Rules<Options>
  /** Refuses what it can at once, and makes the pieces as they are asked for. */
  write(sheets: Sheet[], options: Options, warnings: WarningList): Iterable<Piece>
}

export function startWriting<Options extends CommonWriterOptions, Piece>(
  writer: Writer<Options, Piece>,
  tables: Tables,
  given: unknown,
): Iterable<Piece> {
  const options = checkOptions<Options>(given, writer.rules)
  const warnings = new WarningList()
  const pieces = writer.write(sheetsOf(tables), options, warnings)
  return (function* () {
    yield* pieces
    for (const warning of warnings.final()) options.onWarning?.(warning)
  })()
}

const CHUNK_LENGTH = 1 << 16

/** Joins rows into chunks that are worth a write. */
export function* batched(pieces: Iterable<string>): Generator<string> {
  let batch: string[] = []
  let length = 0
  for (const piece of pieces) {
    batch.push(piece)
    length += piece.length
    if (length < CHUNK_LENGTH) continue
    yield batch.join('')
    batch = []
    length = 0
  }
  if (length > 0) yield batch.join('')
}
