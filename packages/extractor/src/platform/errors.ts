import { excerpt, messageOf, SheetliftError } from '@sheetlift/core'

/**
 * What became of a failed request, which decides whether a write may be sent again.
 * - `refused`: it took no effect.
 * - `ended`: the platform is done with it, and it may have taken effect.
 * - `cut`: the connection broke, and the platform may still be working on it.
 * - `pending`: no answer came in time, and the platform is probably still working on it.
 */
export type Fate = 'refused' | 'ended' | 'cut' | 'pending'

interface Details {
  status?: number
  retryAfterMs?: number
  cause?: unknown
}

export class RequestError extends Error {
  readonly fate: Fate
  readonly status?: number
  readonly retryAfterMs?: number

  constructor(message: string, fate: Fate, { status, retryAfterMs, cause }: Details = {}) {
    super(message, { cause })
    this.fate = fate
    this.status = status
    this.retryAfterMs = retryAfterMs
  }

  /** Whether the same request may well succeed later. */
  get transient(): boolean {
    return this.fate !== 'refused' || this.status === undefined
  }
}

const NEVER_CONNECTED = new Set(['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN', 'UND_ERR_CONNECT_TIMEOUT'])

export function networkError(error: unknown): RequestError {
  const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error
  const code = (cause as NodeJS.ErrnoException | undefined)?.code ?? ''
  const fate = NEVER_CONNECTED.has(code) ? 'refused' : code === 'UND_ERR_HEADERS_TIMEOUT' ? 'pending' : 'cut'
  return new RequestError(`the connection failed (${messageOf(cause) || code})`, fate, { cause: error })
}

export function statusError({ status, headers }: Response, body: string): RequestError {
  const reason = excerpt(reasonIn(body), 300)
  return new RequestError(`the platform answered ${status}${reason && ` (${reason})`}`, fateOf(status), {
    status,
    retryAfterMs: parseRetryAfter(headers.get('retry-after')),
  })
}

function fateOf(status: number): Fate {
  // A gateway's 502 and 504 say nothing of the server behind it.
  if (status === 504) return 'pending'
  if (status === 502) return 'cut'
  return status >= 500 || status === 408 || status === 429 ? 'ended' : 'refused'
}

function reasonIn(body: string): string {
  try {
    const { errors } = JSON.parse(body) as { errors: { message: string }[] }
    return errors.map(({ message }) => message).join('; ')
  } catch {
    return body.trim()
  }
}

function parseRetryAfter(header: string | null): number | undefined {
  if (!header) return undefined
  const ms = /^[\d.]+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()
  return ms > 0 ? ms : undefined
}

/** `action` completes "Could not …". */
export function deliveryError(action: string, cause: unknown, attempts = 1): SheetliftError {
  const tries = attempts > 1 ? ` in ${attempts} attempts` : ''
  return new SheetliftError('delivery_failed', `Could not ${action}${tries}: ${messageOf(cause)}.`, { cause })
}

/** The status with which the platform refused a request for good, if that is what happened. */
export function refusalOf(error: unknown): number | undefined {
  const cause = error instanceof SheetliftError ? error.cause : error
  return cause instanceof RequestError && !cause.transient ? cause.status : undefined
}
