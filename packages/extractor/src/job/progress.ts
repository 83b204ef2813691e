import { setMaxListeners } from 'node:events'
import { messageOf } from '@sheetlift/core'
import type { Platform } from '../platform/client'
import { RequestError, refusalOf } from '../platform/errors'
import { isStopped } from './status'

const STAGES = { retrieveFile: 1, parseSheets: 3, createWorkbook: 5, addingRecords: 10 }
const MAX_ACK_WAIT_MS = 10_000

/** Acks a job: one ack at a time, never with lower progress, and regularly while nothing changes. */
export class Progress {
  private readonly stopper = new AbortController()
  /** Aborts when the job turns out to have been cancelled or failed from outside. */
  readonly signal: AbortSignal = this.stopper.signal
  private info = ''
  private queue = Promise.resolve()
  private queued = false
  private notBefore = 0
  private heartbeat?: NodeJS.Timeout

  constructor(
    private readonly platform: Platform,
    private readonly jobId: string,
    private percent = 0,
  ) {
    setMaxListeners(0, this.signal)
  }

  async enter(stage: keyof typeof STAGES): Promise<void> {
    this.info = `plugins.extraction.${stage}`
    this.percent = Math.max(this.percent, STAGES[stage])
    this.heartbeat ??= setInterval(() => this.ack(), this.platform.settings.ackIntervalMs)
    await this.ack()
    this.signal.throwIfAborted()
  }

  /** Enters a stage while its first request is under way. Throws only when both are over. */
  async during<Result>(stage: keyof typeof STAGES, work: Promise<Result>): Promise<Result> {
    const entered = this.enter(stage)
    await Promise.allSettled([entered, work])
    await entered
    return work
  }

  /** Reports the share of the rows that are in, without holding up the upload. */
  advance(fraction: number): void {
    const percent = Math.min(99, Math.round(STAGES.addingRecords + (100 - STAGES.addingRecords) * fraction))
    if (percent <= this.percent) return
    this.percent = percent
    void this.ack()
  }

  /** No ack is sent after this, until the next stage. One that overtook the job's end could reopen it. */
  pause(): Promise<void> {
    clearInterval(this.heartbeat)
    this.heartbeat = undefined
    return this.queue
  }

  async throwIfStopped(): Promise<void> {
    const job = await this.platform.getJob(this.jobId)
    if (isStopped(job)) this.stop(job.status)
    this.signal.throwIfAborted()
  }

  private stop(status: string | undefined): void {
    this.stopper.abort(new Error(`The job was ${status} before the file was extracted.`))
  }

  private ack(): Promise<void> {
    if (!this.queued) this.queue = this.queue.then(() => this.send())
    this.queued = true
    return this.queue
  }

  /** A failed ack is not repeated and fails nothing: the next one says the same and more. */
  private async send(): Promise<void> {
    this.queued = false
    if (this.signal.aborted || performance.now() < this.notBefore) return
    const { settings } = this.platform
    const details = { progress: this.percent, info: this.info }
    settings.log(`Job ${this.jobId}: ${details.progress}% ${details.info}`)
    try {
      const timeoutMs = Math.min(settings.requestTimeoutMs, MAX_ACK_WAIT_MS)
      const job = await this.platform.once((api, options) => api.jobs.ack(this.jobId, details, options), timeoutMs)
      if (isStopped(job)) this.stop(job.status)
    } catch (error) {
      settings.log(`Could not report progress: ${messageOf(error)}.`)
      if (error instanceof RequestError) this.notBefore = performance.now() + (error.retryAfterMs ?? 0)
      if (refusalOf(error)) await this.throwIfStopped().catch(() => {})
    }
  }
}
