import type { Position } from '@sheetlift/core'
import type { ZodError } from 'zod'

/** The statuses of a failure, with what each means. */
export const FAILURES = {
  400: 'invalid_request: the body is not JSON, or a field is missing, mistyped or out of range',
  401: 'invalid_api_key: the key is unknown, or one is required',
  404: 'not_found: there is no such route',
  405: 'method_not_allowed: see the Allow header',
  408: 'timeout: the request did not arrive and convert in time',
  413: "payload_too_large: the body is over the tier's limit",
  415: 'unsupported_media_type: the route does not take this content type',
  422: "The reader's own code: the document is malformed or past a reader's limit",
  429: "rate_limited: the day's requests are used up; see Retry-After",
  500: 'internal_error: anything else',
  503: 'server_busy: the queue or the buffers are full; see Retry-After',
} as const

export type FailureStatus = keyof typeof FAILURES

/** A failure whose message is meant for the client. */
export class ApiError extends Error {
  constructor(
    readonly status: FailureStatus,
    readonly code: string,
    message: string,
    readonly details: Partial<Position> & { headers?: Record<string, string> } = {},
  ) {
    super(message)
  }

  get body(): string {
    const { line, column } = this.details
    return JSON.stringify({ error: { code: this.code, message: this.message, line, column } })
  }
}

export const invalidRequest = (message: string): ApiError => new ApiError(400, 'invalid_request', message)

export const pastLimit = (message: string): ApiError => new ApiError(422, 'limit_exceeded', message)

export const internalError = (): ApiError => new ApiError(500, 'internal_error', 'The server failed to answer.')

export const timedOut = (seconds: number): ApiError =>
  new ApiError(408, 'timeout', `The request did not arrive and convert within ${seconds} s.`, {
    headers: { Connection: 'close' },
  })

export const serverBusy = (): ApiError =>
  new ApiError(503, 'server_busy', 'The server is busy. Try again shortly.', { headers: { 'Retry-After': '1' } })

/** Where an error arose, for the log. Its message is left out, because that may quote a body. */
export function traceOf(error: unknown): string {
  if (!(error instanceof Error)) return typeof error
  const frames = (error.stack ?? '').slice(String(error).length)
  return error.name + frames
}

/** The first fault that a schema found. The schema must have run with `reportInput`. */
export function describeIssue({ issues: [issue] }: ZodError, noun: string, whole: string): string {
  const subject = issue.path.length > 0 ? `The ${noun} ${issue.path.join('.')}` : whole
  if (issue.input === undefined) return `${subject} is missing.`
  return `${subject} is wrong: ${issue.message.replace(/^Invalid (input|option): /, '')}.`
}
