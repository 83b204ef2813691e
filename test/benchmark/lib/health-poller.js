// Polls /api/health until told to stop, in a thread, so that the load generator's own pauses are not counted.
import { once } from 'node:events'
import { get } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { parentPort, workerData as url } from 'node:worker_threads'

async function poll() {
  const start = performance.now()
  const [response] = await once(get(`${url}/api/health`), 'response')
  await response.toArray()
  return response.statusCode === 200 ? performance.now() - start : Number.POSITIVE_INFINITY
}

let isOver = false
parentPort.once('message', () => {
  isOver = true
})
await poll()
parentPort.postMessage('ready')
let slowest = 0
do {
  slowest = Math.max(slowest, await poll())
  await sleep(10)
} while (!isOver)
parentPort.postMessage(slowest)
