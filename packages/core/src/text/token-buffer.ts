import { exceeded, type Limits } from '../limits'
import type { TextReader } from './text-file'

/**
 * The chunk handling of a scanner whose tokens may straddle chunks. An unfinished token is scanned again only once
 * the text after its start has doubled, so a huge token costs linear time.
 */
export abstract class TokenBuffer implements TextReader {
  /** Characters of the file before the text that `scan` was given. */
  protected base = 0
  /** Where in that text the current token starts. */
  protected tokenStart = 0
  private waiting: string[] = []
  private waitingLength = 0
  private retryAt = 0

  constructor(protected readonly limits: Limits) {}

  get offset(): number {
    return this.base + this.tokenStart
  }

  write(chunk: string): void {
    this.waiting.push(chunk)
    this.waitingLength += chunk.length
    if (this.waitingLength >= this.retryAt) this.scanWaiting(false)
  }

  end(): void {
    this.scanWaiting(true)
  }

  /** Reads the whole tokens in `text` and returns where the first unfinished one starts. */
  protected abstract scan(text: string, final: boolean): number

  protected checkLength(length: number): void {
    if (length > this.limits.maxCellLength) throw exceeded(this.limits, 'maxCellLength')
  }

  private scanWaiting(final: boolean): void {
    // `join` gives a flat string, which is much faster to index than the result of `+`.
    const text = this.waiting.length === 1 ? this.waiting[0] : this.waiting.join('')
    const used = this.scan(text, final)
    const rest = text.slice(used)
    this.base += used
    this.tokenStart = 0
    // The slack covers a terminator that is cut in two, so the verdict does not depend on where chunks end.
    this.checkLength(rest.length - 100)
    this.waiting = rest ? [rest] : []
    this.waitingLength = rest.length
    this.retryAt = 2 * rest.length
  }
}
