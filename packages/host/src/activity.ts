import { setImmediate } from 'node:timers/promises'

/** The work under way, so that a caller can wait for all of it. */
export class Activity {
  private readonly pending = new Set<Promise<unknown>>()
  private readonly errors: unknown[] = []

  track(work: Promise<unknown>): void {
    const done: Promise<unknown> = work.catch((error) => this.errors.push(error)).then(() => this.pending.delete(done))
    this.pending.add(done)
  }

  /** Resolves when nothing is under way, or rejects then with the first error since the last call. */
  async settled(): Promise<void> {
    do {
      await Promise.all(this.pending)
      await setImmediate()
    } while (this.pending.size > 0)
    if (this.errors.length > 0) throw this.errors.splice(0)[0]
  }
}
