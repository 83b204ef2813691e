import { messageOf } from '@sheetlift/core'
import type { SubmitOptions } from './options'

const ATTEMPTS = 3
const LONGEST_WAIT_MS = 30_000

interface Failure {
  reason: string
  isPassing: boolean
  retryAfterMs?: number
}

/** Posts one body until it is accepted. Gives the reason if it never is. */
export async function post(body: string, headers: Headers, options: SubmitOptions): Promise<string | undefined> {
  const { retryDelayMs = 500, signal } = options
  for (let attempts = 1; ; attempts++) {
    const failure = await attempt(body, headers, options)
    if (!failure) return undefined
    if (!failure.isPassing || attempts === ATTEMPTS) {
      return attempts === 1 ? failure.reason : `${failure.reason}, after ${attempts} attempts`
    }
    const asked = Math.min(failure.retryAfterMs ?? 0, LONGEST_WAIT_MS)
    await wait(Math.max(retryDelayMs * 2 ** (attempts - 1), asked), signal)
  }
}

async function attempt(body: string, headers: Headers, options: SubmitOptions): Promise<Failure | undefined> {
  const { url, timeoutMs = 30_000, signal } = options
  const stopped = { reason: 'the delivery was aborted', isPassing: false }
  if (signal?.aborted) return stopped
  const request = new AbortController()
  const abort = () => request.abort()
  const timer = setTimeout(abort, timeoutMs)
  signal?.addEventListener('abort', abort)
  try {
    const response = await fetch(url, { method: 'POST', body, headers, redirect: 'manual', signal: request.signal })
    // The status is the answer. A body that never ends must not hold up the rest.
    await response.body?.cancel().catch(() => {})
    return response.ok ? undefined : refusal(response)
  } catch (error) {
    if (signal?.aborted) return stopped
    if (request.signal.aborted) return { reason: `there was no answer within ${timeoutMs / 1000} s`, isPassing: true }
    const cause = error instanceof Error && error.cause ? messageOf(error.cause) : ''
    return { reason: `the connection failed (${cause || messageOf(error)})`, isPassing: true }
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', abort)
  }
}

function refusal({ status, type, headers }: Response): Failure {
  if (type === 'opaqueredirect' || (status >= 300 && status < 400)) {
    return {
      reason: `the webhook answered with a redirect${status ? ` (${status})` : ''}, which is not followed`,
      isPassing: false,
    }
  }
  const retryAfter = headers.get('retry-after') ?? ''
  const retryAfterMs = /^\d+$/.test(retryAfter) ? 1000 * Number(retryAfter) : Date.parse(retryAfter) - Date.now() || 0
  return { reason: `the webhook answered ${status}`, isPassing: status === 429 || status >= 500, retryAfterMs }
}

function wait(ms: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    const end = () => {
      clearTimeout(timer)
      signal?.removeEventListener('abort', end)
      resolve()
    }
    const timer = setTimeout(end, signal?.aborted ? 0 : ms)
    signal?.addEventListener('abort', end)
  })
}
