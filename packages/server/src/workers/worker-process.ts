import { type ChildProcess, fork } from 'node:child_process'
import { setImmediate } from 'node:timers/promises'
import { pastLimit, serverBusy } from '../errors'
import type { Share } from '../limits/byte-budget'
import type { FromWorker, Job, Outcome, ToWorker } from './messages'

export interface Task {
  job: Job
  /** Emptied as the worker takes it. */
  body: Uint8Array[]
  share: Share
  signal: AbortSignal
}

export interface Answer extends Outcome {
  blocks: Uint8Array[]
}

// The bundle is one flat folder, whichever module format this code runs in.
const SCRIPT = new URL('./server-worker.js', import.meta.url)

/**
 * A process rather than a thread: when one large string takes a thread past its heap limit,
 * V8 aborts the whole process, server included.
 */
export class WorkerProcess {
  readonly ready: Promise<void>
  /** Gives the reason, once the process has gone. */
  readonly ended: Promise<Error>
  private readonly child: ChildProcess
  private listener?: { onMessage(message: FromWorker): void; onEnd(reason: Error): void }

  constructor(heapMb: number) {
    const child = fork(SCRIPT, {
      execArgv: [`--max-old-space-size=${heapMb}`],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    })
    let isOutOfMemory = false
    child.stderr?.on('data', (text: Buffer) => {
      isOutOfMemory ||= /out of memory|invalid (size|array length|table size)/i.test(String(text))
    })
    child.on('message', (message: FromWorker) => this.listener?.onMessage(message))
    this.child = child
    this.ended = new Promise((resolve) => {
      child.on('error', resolve).on('close', (code, signal) => {
        const tooLarge = `The conversion needs more than the ${heapMb} MB of memory that it may use. Split the input.`
        resolve(
          isOutOfMemory ? pastLimit(tooLarge) : new WorkerEnded(`A worker ended with ${signal ?? `code ${code}`}.`),
        )
      })
    })
    void this.ended.then((reason) => this.listener?.onEnd(reason))
    this.ready = new Promise((resolve, reject) => {
      this.listener = { onMessage: () => resolve(), onEnd: reject }
    })
  }

  /** After a rejection the worker is in an unknown state, and must be stopped. */
  run({ job, body, share, signal }: Task): Promise<Answer> {
    return new Promise<Answer>((resolve, reject) => {
      const blocks: Uint8Array[] = []
      const onMessage = (message: FromWorker): void => {
        if ('outcome' in message) resolve({ ...message.outcome, blocks })
        else if ('block' in message && share.take(message.block.length)) blocks.push(message.block)
        else reject(serverBusy())
      }
      this.listener = { onMessage, onEnd: reject }
      signal.addEventListener('abort', () => reject(signal.reason))
      void this.handOver(job, body, share)
    }).finally(() => {
      this.listener = undefined
    })
  }

  stop(): void {
    this.child.kill('SIGKILL')
  }

  private async handOver(job: Job, body: Uint8Array[], share: Share): Promise<void> {
    // A failed send means that the process has gone, which `ended` reports.
    const send = (message: ToWorker): Promise<unknown> => new Promise((resolve) => this.child.send(message, resolve))
    for (const [index, block] of body.splice(0).entries()) {
      // While the worker keeps up, each send ends at once, and other requests would get no turn.
      if (index > 0) await setImmediate()
      if (await send({ block })) return
    }
    share.release()
    await send({ job })
  }
}

/** Its message holds nothing of a request, so it can be logged. */
export class WorkerEnded extends Error {}
