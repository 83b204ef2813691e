import { excerpt, messageOf } from '@sheetlift/core'
import type { Platform } from '../platform/client'
import { RequestError, refusalOf } from '../platform/errors'
import { listedSize } from '../platform/listed-size'
import { asksTooLongAWait, backoff, sleep, withRetries } from '../platform/retry'
import { type Batch, type BatchLimits, halve, jsonBytes } from './batches'
import { Ledger, type Write } from './ledger'

/** Nobody can tell what a sheet holds, or will hold. A new workbook is the only sure way on. */
export class StartOver extends Error {
  constructor(
    message: string,
    readonly reason?: 'timeout' | 'ambiguous size',
  ) {
    super(message)
  }
}

/** What the writers of one upload share. */
export interface Pace {
  maxRows: number
  maxBytes: number
  /** No insert starts before this time, on the clock of `performance.now`. */
  notBefore: number
  /** Whether a write that lost its connection is sent again to the same sheet. */
  resendCutWrites: boolean
  /** Whether a failed write of one row is taken to be lost for good. Later ones of one row cannot be told from it. */
  forgetSingleRows: boolean
}

interface Doubt extends Write {
  error: RequestError
  failedAt: number
}

/** Puts each batch into one sheet exactly once, or throws. */
export class SheetWriter implements BatchLimits {
  private readonly ledger = new Ledger()
  private readonly sending = new Set<Promise<unknown>>()
  private doubts: Doubt[] = []
  private settling?: Promise<Doubt[]>
  private everInDoubt = false
  /** A write that may have been stored was sent again. */
  private mayHoldCopies = false
  private lastWriteAt = 0
  private readonly label: string

  constructor(
    private readonly platform: Platform,
    private readonly sheet: { id: string; name: string },
    private readonly pace: Pace,
    private readonly signal: AbortSignal,
  ) {
    this.label = `sheet "${excerpt(sheet.name)}"`
  }

  get maxRows(): number {
    return this.ledger.distinctRows(this.pace.maxRows)
  }

  get maxBytes(): number {
    return this.pace.maxBytes
  }

  async write(batch: Batch): Promise<void> {
    const rows = batch.ends.length
    // The limits may have been lowered since the batch was packed.
    if (rows === 1 || (jsonBytes(batch) <= this.pace.maxBytes && rows === this.ledger.distinctRows(rows))) {
      const range = rows === 1 ? `row ${batch.first + 1}` : `rows ${batch.first + 1} to ${batch.first + rows}`
      try {
        const action = `add ${range} to ${this.label}`
        return await withRetries(this.platform.settings, action, () => this.attempt(batch), this.retryOptions())
      } catch (error) {
        if (refusalOf(error) !== 413 || rows === 1) throw error
        this.pace.maxBytes = Math.min(this.pace.maxBytes, Math.ceil(jsonBytes(batch) * 0.6))
      }
    }
    for (const half of await halve(batch)) await this.write(half)
  }

  /** After a doubtful write, makes sure that the sheet holds the rows sent and no more. Confirmed writes need no check. */
  async verify(): Promise<void> {
    if (!this.everInDoubt) return
    const { stored } = this.ledger
    // A first copy that showed just too late for `settle` needs as long again, and more, to show beside the second.
    const deadline = this.mayHoldCopies ? this.lastWriteAt + 2 * this.platform.settings.settleMs : 0
    const size = await this.watchSize([stored], deadline, (size) => size !== stored)
    if (size !== stored) throw new StartOver(`${this.label} lists ${size} records after ${stored} were added`)
  }

  /** Returns when the batch is known to be stored, and throws a `RequestError` when it is taken not to be. */
  private async attempt(batch: Batch): Promise<void> {
    while (this.settling || performance.now() < this.pace.notBefore) {
      await (this.settling ?? sleep(this.pace.notBefore - performance.now(), this.signal))
    }
    const sent = this.send(batch)
    this.sending.add(sent)
    const doubt = await sent.finally(() => this.sending.delete(sent))
    if (!doubt) return
    this.settling ??= this.settle()
    if (!(await this.settling).includes(doubt)) throw doubt.error
  }

  private async send({ first, ends, body }: Batch): Promise<Doubt | undefined> {
    try {
      await this.platform.insert(this.sheet.id, body, this.signal)
      this.ledger.stored += ends.length
      return undefined
    } catch (error) {
      if (!(error instanceof RequestError) || error.fate === 'refused' || asksTooLongAWait(error)) throw error
      const doubt = { first, rows: ends.length, error, failedAt: performance.now() }
      this.pace.notBefore = Math.max(this.pace.notBefore, doubt.failedAt + (error.retryAfterMs ?? 0))
      this.everInDoubt = true
      this.doubts.push(doubt)
      return doubt
    } finally {
      this.lastWriteAt = performance.now()
    }
  }

  /** Lets the sheet fall quiet, then finds out which of the doubtful writes it holds. */
  private async settle(): Promise<Doubt[]> {
    await Promise.allSettled(this.sending)
    await sleep(this.pace.notBefore - performance.now(), this.signal)
    const { doubts, ledger } = this
    const cause = `adding rows to ${this.label}, ${doubts[0].error.message}`

    // A throttled write was hardly stored, so one look is enough for it.
    const worthWaitingFor = doubts.filter(({ error }) => error.status !== 429)
    const deadline = doubts[doubts.length - 1].failedAt + this.platform.settings.settleMs
    const likely = [ledger.stored, doubts.reduce((sum, { rows }) => sum + rows, ledger.stored)]
    const size = await this.watchSize(likely, deadline, (size) => {
      const found = ledger.explain(size, doubts)
      return found !== undefined && worthWaitingFor.every((doubt) => found.includes(doubt))
    }).catch((error) => {
      this.signal.throwIfAborted()
      throw new StartOver(`${cause}. ${messageOf(error).replace(/\.$/, '')}`)
    })
    const found = ledger.explain(size, doubts)
    if (!found) {
      throw new StartOver(`${cause}, and its ${size} records do not show which rows it holds`, 'ambiguous size')
    }

    for (const doubt of doubts) {
      if (found.includes(doubt)) ledger.stored += doubt.rows
      else this.giveUpOn(doubt)
    }
    this.doubts = []
    this.settling = undefined
    return found
  }

  private giveUpOn({ first, rows, error }: Doubt): void {
    if (error.fate === 'pending' || (error.fate === 'cut' && !this.pace.resendCutWrites)) {
      const reason = error.fate === 'pending' ? 'timeout' : undefined
      throw new StartOver(`adding rows to ${this.label}, ${error.message}`, reason)
    }
    if (error.status === 429) return
    this.mayHoldCopies = true
    const isForgotten = this.pace.forgetSingleRows && error.fate === 'ended' && rows === 1
    if (!isForgotten) this.ledger.addGhost({ first, rows }, this.pace.maxRows)
  }

  private async watchSize(likely: number[], deadline: number, isFinal: (size: number) => boolean): Promise<number> {
    const action = `list the records of ${this.label}`
    for (let looks = 0; ; looks++) {
      const timeLeft = deadline - performance.now()
      const size = await listedSize(this.platform, action, this.sheet.id, likely, this.retryOptions())
      if (timeLeft <= 0 || isFinal(size)) return size
      await sleep(Math.min(backoff(this.platform.settings, looks), deadline - performance.now()), this.signal)
    }
  }

  private retryOptions() {
    // It is not known with which status a new sheet says that it is not ready.
    const isNew = this.ledger.stored === 0
    return { signal: this.signal, alsoRetry: ({ status }: RequestError) => isNew && status !== 401 && status !== 413 }
  }
}
