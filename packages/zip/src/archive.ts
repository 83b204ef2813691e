import {
  type ByteSource,
  decoderFor,
  encodingFromMark,
  excerpt,
  limitError,
  partsOf,
  type ReadContext,
  SheetliftError,
  type Steps,
  say,
  UndecodableBytes,
} from '@sheetlift/core'
import { type XmlHandler, XmlScanner } from '@sheetlift/plugin-xml/syntax'
import { readDirectory, type ZipEntry } from './directory'
import type { FileKind } from './file-kind'
import { inflateEntry, USUAL_MOST_RATIO, usualUnzippedLimit } from './inflate'

/** Office ignores the letter case of part names, and some writers use backslashes or a leading slash. */
const keyOf = (name: string): string => name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase()

/** An Office or OpenDocument file: a zip whose parts are inflated piece by piece, within one limit for them all. */
export class Archive {
  readonly entries: ZipEntry[]
  /** As the directory states it. */
  readonly unzippedSize: number
  private readonly byName: Map<string, ZipEntry>
  private readonly limit: number
  private spent = 0
  private packedRead = 0

  constructor(
    private readonly source: ByteSource,
    maxUnzippedSize: number | undefined,
    private readonly context: ReadContext,
    private readonly kind: FileKind,
  ) {
    this.entries = readDirectory(source, kind)
    this.byName = new Map(this.entries.map((entry) => [keyOf(entry.name), entry]))
    this.unzippedSize = this.entries.reduce((sum, { size }) => sum + size, 0)
    this.limit = maxUnzippedSize ?? usualUnzippedLimit(source.size)
    context.scaleLimitsTo(Math.min(this.unzippedSize, USUAL_MOST_RATIO * source.size))
  }

  has(name: string): boolean {
    return this.byName.has(keyOf(name))
  }

  *scan(name: string, handler: XmlHandler): Steps<void> {
    const entry = this.byName.get(keyOf(name))
    if (!entry) throw this.kind.damaged(`its part ${excerpt(name)} is missing`)
    const scanner = new XmlScanner(handler, this.context)
    let decode: ReturnType<typeof decoderFor> | undefined
    try {
      for (const piece of this.inflate(entry)) {
        if (decode) scanner.write(decode(piece))
        else {
          decode = decoderFor(encodingFromMark(piece) ?? 'utf-8')
          scanner.write(decode(piece).replace(/^\ufeff/, ''))
        }
        yield
      }
      if (decode) scanner.write(decode())
      scanner.end()
    } catch (error) {
      if (error instanceof UndecodableBytes) throw this.kind.damaged(`its part ${excerpt(name)} is not valid Unicode`)
      if (!(error instanceof SheetliftError) || error.offset === undefined) throw error
      throw new SheetliftError(
        error.code,
        say`The ${this.kind.noun}'s part ${excerpt(name)} cannot be read. ${partsOf(error)}`,
      )
    }
  }

  /** Holds the part to the size and checksum that the directory states. */
  *inflate(entry: ZipEntry): Generator<Uint8Array, void, void> {
    if (entry.encrypted) throw this.kind.encrypted()
    this.spent += entry.size
    if (this.spent > this.limit) {
      throw limitError('maxUnzippedSize', this.limit, `The ${this.kind.noun} unzips to more than`, 'bytes')
    }
    yield* inflateEntry(this.source, entry, this.kind, (length) => {
      this.packedRead += length
      this.context.progress = Math.min(1, this.packedRead / this.source.size)
    })
  }
}
