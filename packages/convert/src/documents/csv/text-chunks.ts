import {
  asBytes,
  bytesSource,
  concatBytes,
  decoderFor,
  type ReadContext,
  readText,
  runSteps,
  SheetliftError,
  say,
  theOption,
  UndecodableBytes,
} from '@sheetlift/core'

type Chunk = string | Uint8Array

/** A Node stream, a web `ReadableStream`, or any iterable of strings or of bytes. */
export type CsvStream = AsyncIterable<Chunk> | Iterable<Chunk> | ReadableStream<Chunk>

/** A stream cannot be read twice, so its encoding is settled by this many bytes. */
const SAMPLE_SIZE = 1 << 16

/** The stream's text, in pieces of no more than `size` bytes or characters once the encoding is known. */
export async function* textChunks(
  stream: CsvStream,
  size: number,
  encoding: string | undefined,
  context: ReadContext,
): AsyncGenerator<string> {
  let decode: ReturnType<typeof decoderFor> | undefined
  let sample: Uint8Array[] = []
  let sampled = 0
  const decodeSample = (): string => {
    const bytes = concatBytes(sample)
    sample = []
    decode = decoderFor(encodingOf(bytes, encoding, context))
    return decode(bytes)
  }
  try {
    for await (const piece of pieces(stream, size)) {
      if (typeof piece === 'string') yield piece
      else if (decode) yield decode(piece)
      else {
        // The stream may use its buffer again.
        sample.push(piece.slice())
        sampled += piece.length
        if (sampled > SAMPLE_SIZE) yield decodeSample()
      }
    }
    if (sample.length > 0) yield decodeSample()
    if (decode) yield decode()
  } catch (cause) {
    if (!(cause instanceof UndecodableBytes)) throw cause
    const message = say`The stream has bytes that are not valid ${String(context.detected.encoding)}. Set ${theOption('encoding')}.`
    throw new SheetliftError('invalid_encoding', message, { cause })
  }
}

function encodingOf(bytes: Uint8Array, encoding: string | undefined, context: ReadContext): string {
  const sample = bytes.length > SAMPLE_SIZE ? wholeCharacters(bytes.subarray(0, SAMPLE_SIZE)) : bytes
  runSteps(readText(bytesSource(sample), { encoding }, context, (file) => file.feed({ write() {}, end() {} })))
  return context.detected.encoding ?? 'utf-8'
}

/** In UTF-16 and UTF-32, a line feed's code unit ends a character; in other encodings, its byte does. */
function wholeCharacters(bytes: Uint8Array): Uint8Array {
  const lineFeed = Math.max(bytes.lastIndexOf(0x0a), bytes.lastIndexOf(0x0d))
  if (bytes.includes(0)) return lineFeed < 4 ? bytes : bytes.subarray(0, lineFeed - (lineFeed % 4))
  let end = lineFeed < 0 ? bytes.length - 1 : lineFeed
  while (end > 0 && (bytes[end] & 0xc0) === 0x80) end--
  return bytes.subarray(0, end)
}

async function* pieces(stream: CsvStream, size: number): AsyncGenerator<Chunk> {
  let kind: string | undefined
  for await (const given of chunksOf(stream)) {
    const chunk = typeof given === 'string' ? given : asBytes(given)
    kind ??= typeof chunk
    if (chunk === undefined || typeof chunk !== kind) {
      throw new SheetliftError('invalid_input', 'The stream must give only strings, or only bytes.')
    }
    for (let start = 0; start < chunk.length; start += size) {
      yield typeof chunk === 'string' ? chunk.slice(start, start + size) : chunk.subarray(start, start + size)
    }
  }
}

function chunksOf(stream: CsvStream): AsyncIterable<unknown> | Iterable<unknown> {
  if (typeof stream === 'string' || asBytes(stream)) return [stream]
  const object: object = Object(stream)
  if (Symbol.asyncIterator in object || Symbol.iterator in object) return stream as AsyncIterable<unknown>
  if ('getReader' in object) return readAll(stream as ReadableStream)
  throw new SheetliftError('invalid_input', 'The input must be a stream, or an iterable of strings or bytes.')
}

/** Safari's streams are not iterable. */
async function* readAll(stream: ReadableStream): AsyncGenerator<unknown> {
  const reader = stream.getReader()
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value
  } finally {
    await reader.cancel()
  }
}
