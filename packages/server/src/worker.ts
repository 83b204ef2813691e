import { Worker } from 'node:worker_threads'
import { MB } from './config'
import { answer } from './workers/answer'
import type { FromWorker, ToWorker } from './workers/messages'

const BLOATED_SIZE = 400 * MB

/** Runs in a thread, because a stuck conversion would never see that its server has been killed. */
const WATCH_SERVER = `setInterval(() => process.ppid === ${process.ppid} || process.kill(process.pid, 'SIGKILL'), 1000)`

/** The program of a worker process: answers one job at a time, until the server goes. */
export function work(): void {
  const send = (message: FromWorker): Promise<unknown> =>
    new Promise((resolve) => process.send?.(message, undefined, undefined, resolve))
  const received: Uint8Array[] = []

  // Ctrl-C and service managers signal the whole group, while the server still has requests to finish.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {})
  process.on('message', async (message: ToWorker) => {
    if ('block' in message) return void received.push(message.block)
    const { blocks, ...outcome } = await answer(message.job, Buffer.concat(received.splice(0)))
    for (const block of blocks) await send({ block })
    await send({ outcome: { ...outcome, isBloated: process.memoryUsage.rss() > BLOATED_SIZE } })
  })
  new Worker(WATCH_SERVER, { eval: true }).unref()
  void send({ ready: true })
}
