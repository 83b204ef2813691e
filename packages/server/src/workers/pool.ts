import type { Settings } from '../config'
import { serverBusy } from '../errors'
import { type Answer, type Task, WorkerProcess } from './worker-process'

interface Waiting {
  task: Task
  resolve(answer: Answer): void
  reject(reason: unknown): void
}

/** Workers that start as they are needed, behind a bounded queue. One that fails in any way is replaced. */
export class Pool {
  private readonly workers = new Set<WorkerProcess>()
  private readonly idle = new Set<WorkerProcess>()
  private readonly waiting = new Set<Waiting>()
  private starting = 0
  private running = 0
  private isClosed = false

  constructor(private readonly settings: Pick<Settings, 'workers' | 'workerMemory' | 'queue'>) {}

  /** Starts the first worker, so that a broken install shows before any request. */
  start(): Promise<void> {
    return this.addWorker()
  }

  run(task: Task): Promise<Answer> {
    return new Promise((resolve, reject) => {
      task.signal.throwIfAborted()
      if (this.running + this.waiting.size >= this.settings.workers + this.settings.queue) throw serverBusy()
      const entry = { task, resolve, reject }
      this.waiting.add(entry)
      task.signal.addEventListener('abort', () => this.waiting.delete(entry) && reject(task.signal.reason))
      this.dispatch()
    })
  }

  async close(): Promise<void> {
    this.isClosed = true
    for (const worker of this.workers) worker.stop()
    await Promise.all([...this.workers].map(({ ended }) => ended))
  }

  private dispatch(): void {
    if (this.isClosed) return
    for (const worker of this.idle) {
      const entry = this.nextWaiting()
      if (!entry) return
      this.idle.delete(worker)
      void this.runOn(worker, entry)
    }
    // One more than is needed, so that a request seldom waits for a start.
    if (this.starting > this.waiting.size || this.workers.size >= this.settings.workers) return
    // Each failed start costs a waiting request, so a worker that cannot start is not tried for ever.
    this.addWorker()
      .catch((reason) => this.running === 0 && this.nextWaiting()?.reject(reason))
      .then(() => this.running === 0 && this.waiting.size > 0 && this.dispatch())
  }

  private nextWaiting(): Waiting | undefined {
    const [entry] = this.waiting
    this.waiting.delete(entry)
    return entry
  }

  private async runOn(worker: WorkerProcess, { task, resolve, reject }: Waiting): Promise<void> {
    this.running++
    try {
      const answer = await worker.run(task)
      if (answer.isBloated || answer.trace) worker.stop()
      else this.idle.add(worker)
      resolve(answer)
    } catch (reason) {
      worker.stop()
      reject(reason)
    }
    this.running--
    this.dispatch()
  }

  private async addWorker(): Promise<void> {
    const worker = new WorkerProcess(this.settings.workerMemory)
    this.workers.add(worker)
    this.starting++
    try {
      await worker.ready
    } catch (reason) {
      this.workers.delete(worker)
      throw reason
    } finally {
      this.starting--
    }
    void worker.ended.then(() => {
      this.workers.delete(worker)
      this.idle.delete(worker)
      this.dispatch()
    })
    this.idle.add(worker)
    this.dispatch()
  }
}
