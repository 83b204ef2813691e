import { fork } from 'node:child_process'
import { once } from 'node:events'

/** Starts listener-process.js, and gives a stand-in for the host to mount. Its `peakBytes` is that process's. */
export async function remoteListener(options) {
  const child = fork(new URL('listener-process.js', import.meta.url), [JSON.stringify(options)])
  // Nothing would answer the host any more.
  child.on('exit', (code) => process.exit(code || 1))
  await once(child, 'message')

  const answers = []
  const remote = {
    peakBytes: 0,
    setVariables: (variables) => child.send({ variables }),
    dispatchEvent: (event) => new Promise((resolve) => child.send({ id: answers.push(resolve) - 1, event })),
  }
  child.on('message', ({ id, peakBytes }) => {
    remote.peakBytes = peakBytes
    answers[id]()
  })
  return remote
}
