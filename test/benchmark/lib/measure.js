import { fork } from 'node:child_process'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'

// The Flatfile SDKs default to public hosts. Until a contender starts a host, they get a closed loopback port.
const CLOSED = 'http://127.0.0.1:9'
const env = { ...process.env, FLATFILE_API_URL: CLOSED, AGENT_INTERNAL_URL: CLOSED, FLATFILE_BEARER_TOKEN: 'none' }

/** Runs one contender on one file in a fresh process. */
export async function measureOnce({ timeoutMs, heapMb, ...job }) {
  const child = fork(new URL('child.js', import.meta.url), [JSON.stringify(job)], {
    env: { ...env, TMPDIR: job.folder },
    execArgv: heapMb ? [`--max-old-space-size=${heapMb}`] : [],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  })
  let result
  const kill = () => child.kill('SIGKILL')
  const timer = setTimeout(kill, timeoutMs)
  process.prependOnceListener('exit', kill)
  child.on('message', (message) => {
    result = message
  })
  const [stderr, [code, signal]] = await Promise.all([text(child.stderr), once(child, 'close')])
  clearTimeout(timer)
  process.off('exit', kill)
  if (result) return result
  if (child.killed) return { problem: `over ${timeoutMs / 1000} s` }
  return { problem: stderr.includes('out of memory') ? 'out of memory' : `crashed (${signal ?? code})` }
}
