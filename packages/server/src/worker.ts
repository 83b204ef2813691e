import { MB } from './config'
import { answer } from './workers/answer'
import type { FromWorker, ToWorker } from './workers/messages'

const BLOATED_SIZE = 400 * MB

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
  void send({ ready: true })
}
