import type { ReadContext } from '../context'
import type { Position } from '../errors'
import type { Steps } from '../model'
import { CHUNK_SIZE, type Source, sizeOf } from '../source'
import { decoderFor } from './decoders'

/** A reader of decoded text. A chunk never ends between CR and LF, or inside a surrogate pair. */
export interface TextReader {
  write(text: string): void
  end(): void
  /** Characters up to what is being read now. It places an error that has no place of its own. */
  readonly offset?: number
}

/** A file under one encoding, to be read as often as a reader needs. */
export class TextFile {
  /** Whether the text so far had a character outside ASCII. */
  beyondAscii = false
  /** The reader that is being fed. */
  reader?: TextReader

  constructor(
    private readonly source: Source,
    private readonly encoding: string,
    private readonly context?: ReadContext,
  ) {}

  /** Feeds the whole file, or stops without `end` once `enough` says so. */
  *feed(reader: TextReader, enough?: () => boolean): Steps<void> {
    this.reader = reader
    let stopped = false
    for (const text of this.chunks()) {
      stopped = enough?.() ?? false
      if (stopped) break
      reader.write(text)
      yield
    }
    if (!stopped) reader.end()
    this.reader = undefined
  }

  /** The first `length` characters, or all of a shorter file. */
  head(length: number): string {
    let head = ''
    for (const text of this.chunks()) {
      head += text
      if (head.length >= length) break
    }
    return head.slice(0, length)
  }

  /** False if the file lacks this ASCII character. Every encoding writes it with its own byte, so nothing is decoded. */
  *mayHave(character: string): Steps<boolean> {
    if (typeof this.source === 'string') return this.source.includes(character)
    for (const chunk of this.source.chunks()) {
      if (chunk.indexOf(character.charCodeAt(0)) >= 0) return true
      yield
    }
    return false
  }

  *chunks(): Iterable<string> {
    let held = ''
    let atStart = true
    for (const decoded of this.decoded()) {
      let text = held + decoded
      if (atStart) text = text.replace(/^\ufeff+/, '')
      if (text === '') continue
      atStart = false
      const last = text.charCodeAt(text.length - 1)
      held = last === 0x0d || (last >= 0xd800 && last <= 0xdbff) ? text.slice(-1) : ''
      if (held) text = text.slice(0, -1)
      if (text) yield text
    }
    if (held) yield held
  }

  /** Lines are counted only when something has to be placed, which keeps them out of every reader's hot loop. */
  *locate(offsets: number[]): Steps<Map<number, Position>> {
    const wanted = [...new Set(offsets)].sort((a, b) => b - a)
    const positions = new Map<number, Position>()
    let line = 1
    let lineStart = 0
    let base = 0
    const placeBefore = (limit: number): void => {
      while (wanted.length > 0 && wanted[wanted.length - 1] < limit) {
        const offset = wanted.pop() as number
        positions.set(offset, { line, column: offset - lineStart + 1 })
      }
    }
    for (const text of this.chunks()) {
      const lineEnds = /\r\n?|\n/g
      while (wanted.length > 0 && lineEnds.test(text)) {
        placeBefore(base + lineEnds.lastIndex)
        line++
        lineStart = base + lineEnds.lastIndex
      }
      base += text.length
      placeBefore(base)
      if (wanted.length === 0) break
      yield
    }
    placeBefore(Number.POSITIVE_INFINITY)
    return positions
  }

  private *decoded(): Iterable<string> {
    const { source } = this
    if (typeof source === 'string') {
      for (let offset = 0; offset < source.length; offset += CHUNK_SIZE) {
        this.report(offset)
        yield source.slice(offset, offset + CHUNK_SIZE)
      }
      return
    }
    const decode = decoderFor(this.encoding)
    let bytes = 0
    let characters = 0
    for (const chunk of source.chunks()) {
      const text = decode(chunk)
      bytes += chunk.length
      characters += text.length
      this.report(bytes)
      yield text
    }
    const rest = decode()
    this.beyondAscii = characters + rest.length < bytes
    yield rest
  }

  private report(done: number): void {
    if (this.context) this.context.progress = done / sizeOf(this.source)
  }
}
