import { checkOptions, is, optionAsSubject, type Rules, SheetliftError, say } from '@sheetlift/core'
import { anObject } from '../json'

export interface SubmitOptions {
  url: string | URL
  /** Adds `X-Sheetlift-Signature: sha256=<hex HMAC of the body>`. */
  secret?: string
  headers?: Record<string, string>
  /** Records in a request. Default: 1000. */
  batchSize?: number
  /** With invalid rows, `reject` (the default) sends nothing, and `skip` sends the valid ones. */
  onInvalid?: 'reject' | 'skip'
  /** For each attempt. Default: 30,000. */
  timeoutMs?: number
  /** The wait before the second attempt. The third waits twice as long. Default: 500. */
  retryDelayMs?: number
  signal?: AbortSignal
}

const LONGEST_TIMER_MS = 2 ** 30

const rules: Rules<Omit<SubmitOptions, 'url' | 'secret' | 'headers'>> = {
  batchSize: is.integer(1),
  onInvalid: is.oneOf('reject', 'skip'),
  timeoutMs: is.integer(1, LONGEST_TIMER_MS),
  retryDelayMs: is.integer(0, LONGEST_TIMER_MS / 2),
  signal: is.signal,
}

/** Its errors quote no URL, secret or header, since each may hold a credential. */
export function checkSubmitOptions(given: SubmitOptions): SubmitOptions {
  const options = checkOptions(given, rules) as SubmitOptions
  const refuse = (name: string, expected: string) =>
    new SheetliftError('invalid_option', say`${optionAsSubject(name)} must be ${expected}.`)
  const url = URL.canParse(String(options.url)) ? new URL(options.url) : undefined
  if (!url || !/^https?:$/.test(url.protocol)) throw refuse('url', 'an http or https URL')
  if (url.username || url.password) throw refuse('url', 'free of a user name and password; send those in a header')
  if (options.secret !== undefined && !is.text.accepts(options.secret)) throw refuse('secret', is.text.expected)
  if (options.headers !== undefined && !areHeaders(options.headers)) {
    throw refuse('headers', 'an object of valid HTTP header names and values')
  }
  return options
}

function areHeaders(headers: Record<string, string>): boolean {
  try {
    new Headers(headers)
    return anObject.accepts(headers) && Object.values(headers).every(is.string.accepts)
  } catch {
    return false
  }
}
