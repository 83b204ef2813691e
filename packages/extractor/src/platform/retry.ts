import { setTimeout } from 'node:timers/promises'
import type { Settings } from '../options'
import { deliveryError, RequestError } from './errors'

const MAX_DELAY_MS = 30_000
/** The platform gives a job ten minutes, so a longer `Retry-After` than this is not worth waiting for. */
const MAX_RETRY_AFTER_MS = 300_000

export interface RetryOptions {
  signal?: AbortSignal
  /** Refusals that are worth another try. */
  alsoRetry?(error: RequestError): boolean
}

/** Runs `attempt` until it succeeds or the retries are used up. `action` completes "Could not …". */
export async function withRetries<Result>(
  settings: Settings,
  action: string,
  attempt: (lastError?: RequestError) => Promise<Result>,
  { signal, alsoRetry }: RetryOptions = {},
): Promise<Result> {
  let lastError: RequestError | undefined
  for (let retries = 0; ; retries++) {
    try {
      return await attempt(lastError)
    } catch (error) {
      if (!(error instanceof RequestError)) throw error
      const worthRetrying = (error.transient || alsoRetry?.(error)) && !asksTooLongAWait(error)
      if (!worthRetrying || retries >= settings.maxRetries) throw deliveryError(action, error, retries + 1)
      lastError = error
      const delay = Math.max(backoff(settings, retries), error.retryAfterMs ?? 0)
      settings.log(`Could not ${action}: ${error.message}. Trying again in ${Math.round(delay)} ms.`)
      await sleep(delay, signal)
    }
  }
}

export function asksTooLongAWait(error: RequestError): boolean {
  return (error.retryAfterMs ?? 0) > MAX_RETRY_AFTER_MS
}

/** Doubles with each retry. The jitter keeps listeners that failed together from returning together. */
export function backoff({ retryDelayMs }: Settings, retries: number): number {
  return Math.min(retryDelayMs * 2 ** Math.min(retries, 20), MAX_DELAY_MS) * (0.5 + Math.random() / 2)
}

export async function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  // A timer may fire a millisecond early, which would undercut a `Retry-After`.
  if (ms > 0) await setTimeout(Math.ceil(ms) + 1, undefined, { signal }).catch(() => {})
  signal?.throwIfAborted()
}
