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
import { damaged, encrypted } from '../errors'
import { loadFflate } from '../libraries.cjs'
import { crc32 } from './crc32'
import { dataOffset, readDirectory, type ZipEntry } from './directory'

const STORED = 0
const DEFLATED = 8
/** Deflate packs at most about 1,000 to 1, so a piece inflates to 8 MB at worst. */
const PIECE_SIZE = 1 << 13
const USUAL_MOST_RATIO = 100

/** Office ignores the letter case of part names, and some writers use backslashes or a leading slash. */
const keyOf = (name: string): string => name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase()

/** A zip whose parts are inflated piece by piece, within one limit for them all. */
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
  ) {
    this.entries = readDirectory(source)
    this.byName = new Map(this.entries.map((entry) => [keyOf(entry.name), entry]))
    this.unzippedSize = this.entries.reduce((sum, { size }) => sum + size, 0)
    this.limit = maxUnzippedSize ?? Math.max(250_000_000, USUAL_MOST_RATIO * source.size)
    context.scaleLimitsTo(Math.min(this.unzippedSize, USUAL_MOST_RATIO * source.size))
  }

  has(name: string): boolean {
    return this.byName.has(keyOf(name))
  }

  *scan(name: string, handler: XmlHandler): Steps<void> {
    const entry = this.byName.get(keyOf(name))
    if (!entry) throw damaged(`its part ${excerpt(name)} is missing`)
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
      if (error instanceof UndecodableBytes) throw damaged(`its part ${excerpt(name)} is not valid Unicode`)
      if (!(error instanceof SheetliftError) || error.offset === undefined) throw error
      throw new SheetliftError(error.code, say`The workbook's part ${excerpt(name)} cannot be read. ${partsOf(error)}`)
    }
  }

  /** Holds the part to the size and checksum that the directory states. */
  *inflate(entry: ZipEntry): Generator<Uint8Array, void, void> {
    if (entry.encrypted) throw encrypted()
    this.spent += entry.size
    if (this.spent > this.limit) {
      throw limitError('maxUnzippedSize', this.limit, 'The workbook unzips to more than', 'bytes')
    }
    let size = 0
    let crc = 0
    for (const piece of this.unpack(entry)) {
      size += piece.length
      if (size > entry.size) throw damaged(`its part ${excerpt(entry.name)} unzips to more than its stated size`)
      crc = crc32(piece, crc)
      if (piece.length > 0) yield piece
    }
    if (size < entry.size || crc !== entry.crc) throw damaged(`its part ${excerpt(entry.name)} fails its checksum`)
  }

  private *unpack(entry: ZipEntry): Generator<Uint8Array, void, void> {
    const { source, context } = this
    const { method, packedSize, name } = entry
    if (method !== STORED && method !== DEFLATED) {
      throw damaged(`its part ${excerpt(name)} uses zip method ${method}, which workbooks may not`)
    }
    const start = dataOffset(source, entry)
    const inflated: Uint8Array[] = []
    const inflater = method === DEFLATED ? new (loadFflate().Inflate)((piece) => inflated.push(piece)) : undefined
    for (let done = 0; done < packedSize; done += PIECE_SIZE) {
      const packed = source.slice(start + done, Math.min(PIECE_SIZE, packedSize - done))
      this.packedRead += packed.length
      context.progress = Math.min(1, this.packedRead / source.size)
      try {
        if (inflater) inflater.push(packed, done + PIECE_SIZE >= packedSize)
        else inflated.push(packed)
      } catch (error) {
        throw damaged(`its part ${excerpt(name)} does not unzip`, error)
      }
      yield* inflated.splice(0)
    }
  }
}
