import type { ReadContext } from '../context'
import { excerpt, SheetliftError } from '../errors'
import { partsOf, say, theOption } from '../message'
import type { Steps } from '../model'
import { refuseBinary } from '../sniff'
import type { ByteSource, Source } from '../source'
import { decoderFor, encodingNamed, MIXED_UTF8, UndecodableBytes } from './decoders'
import { rankEncodings } from './guess-encoding'
import { sampleLegacyBytes } from './legacy-sample'
import { TextFile } from './text-file'
import { encodingFromMark, wideEncodingWithoutMark } from './unicode-marks'

export interface TextRules {
  /** The user's choice, which overrides everything. */
  encoding?: string
  /** Finds the label that the file gives itself, in its first bytes read as Latin-1. */
  declared?: (head: string) => string | undefined
}

const DECLARATION_WINDOW = 1 << 16
const ENCODING = theOption('encoding')
const IF_WRONG = say`If the text looks wrong, set ${ENCODING}.`

/**
 * Runs `read` on the decoded file. When a byte proves the encoding wrong, however late, `read` runs again under the
 * next one, so it must keep its state to itself. Errors and warnings that carry an offset get their line here.
 */
export function* readText<Result>(
  source: Source,
  rules: TextRules,
  context: ReadContext,
  read: (file: TextFile) => Steps<Result>,
): Steps<Result> {
  if (typeof source === 'string') return yield* readAndPlace(new TextFile(source, 'utf-8', context), context, read)

  const head = source.slice(0, DECLARATION_WINDOW)
  const mark = encodingFromMark(head)
  if (!rules.encoding && !mark) refuseBinary(head)
  const label = rules.declared?.(decoderFor('windows-1252')(head))
  const declared = label === undefined ? undefined : encodingNamed(label)

  function* attempt(encoding: string): Steps<{ result: Result; file: TextFile } | undefined> {
    context.startOver()
    context.detected.encoding = encoding
    const file = new TextFile(source, encoding, context)
    try {
      return { result: yield* readAndPlace(file, context, read), file }
    } catch (error) {
      if (error instanceof UndecodableBytes) return undefined
      throw error
    }
  }
  const warnOfDeclaration = (actual: string): void => {
    const message = say`The file declares the encoding "${excerpt(label ?? '')}", but its bytes are ${actual}. ${IF_WRONG}`
    context.warn('encoding_declaration_ignored', message)
  }

  const certain = rules.encoding ? chosenEncoding(rules.encoding, mark) : wideEncoding(mark, head)
  if (certain) {
    const done = yield* attempt(certain)
    if (done && !certain.startsWith('utf-') && isUtf8BeyondAscii(head)) {
      context.warn('encoding_doubtful', say`The file looks like UTF-8, but ${ENCODING} has it read as ${certain}.`)
    }
    if (done) return done.result
    const wayOut = rules.encoding ? say`Correct ${ENCODING} or leave it out.` : 'It may be damaged or cut short.'
    throw new SheetliftError('invalid_encoding', say`The file has bytes that are not valid ${certain}. ${wayOut}`)
  }

  // ISO-2022-JP uses ASCII bytes only, so it would pass for UTF-8.
  const escaped = declared === 'iso-2022-jp' && !mark ? yield* attempt(declared) : undefined
  const asUtf8 = escaped ?? (yield* attempt('utf-8'))
  if (asUtf8) {
    if (!escaped && label !== undefined && declared !== 'utf-8' && asUtf8.file.beyondAscii) warnOfDeclaration('UTF-8')
    return asUtf8.result
  }

  const usable = declared && !declared.startsWith('utf-') && !mark
  const asDeclared = usable ? yield* attempt(declared) : undefined
  if (asDeclared) return asDeclared.result

  for (const encoding of yield* guesses(source)) {
    const done = yield* attempt(encoding)
    if (!done) continue
    if (label !== undefined) warnOfDeclaration('not in that encoding')
    context.warn('encoding_guessed', say`The file is not valid UTF-8 and was read as ${encoding}. ${IF_WRONG}`)
    return done.result
  }
  throw new SheetliftError('invalid_encoding', say`The encoding could not be detected. Set ${ENCODING}.`)
}

function isUtf8BeyondAscii(head: Uint8Array): boolean {
  try {
    return /\P{ASCII}/u.test(decoderFor('utf-8')(head))
  } catch {
    return false
  }
}

function wideEncoding(mark: string | undefined, head: Uint8Array): string | undefined {
  if (mark) return mark === 'utf-8' ? undefined : mark
  return wideEncodingWithoutMark(head.subarray(0, 4096))
}

/** `utf-16` and `utf-32` leave the byte order to the mark. */
function chosenEncoding(label: string, mark: string | undefined): string | undefined {
  const width = /^utf-?(16|32)$/i.exec(label.trim())?.[1]
  return width && mark?.startsWith(`utf-${width}`) ? mark : encodingNamed(label)
}

function* guesses(source: ByteSource): Steps<string[]> {
  const { words, mostlyUtf8 } = yield* sampleLegacyBytes(source)
  return mostlyUtf8 ? [MIXED_UTF8] : [...rankEncodings(words).slice(0, 3), 'windows-1252']
}

function* readAndPlace<Result>(
  file: TextFile,
  context: ReadContext,
  read: (file: TextFile) => Steps<Result>,
): Steps<Result> {
  let result: Result
  try {
    result = yield* read(file)
  } catch (error) {
    if (!(error instanceof SheetliftError) || error.line !== undefined) throw error
    const offset = error.offset ?? file.reader?.offset
    if (offset === undefined) throw error
    const position = (yield* file.locate([offset])).get(offset)
    throw new SheetliftError(error.code, partsOf(error), { position, cause: error.cause })
  }
  const unplaced = context.warnings.pending().filter(({ offset }) => offset !== undefined)
  if (unplaced.length > 0) {
    const positions = yield* file.locate(unplaced.map(({ offset }) => offset as number))
    for (const warning of unplaced) warning.line = positions.get(warning.offset as number)?.line
  }
  return result
}
