import { concatBytes, limitError, messageOf, SheetliftError } from '@sheetlift/core'
import type { TableToJsonOptions } from './options'
import type { Served } from './read-page'

const DEFAULT_TIMEOUT = 30_000
const DEFAULT_MAX_SIZE = 100_000_000
/** A timer set for longer fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1

export interface Page extends Served {
  bytes: Uint8Array
}

export async function fetchPage(url: string | URL, options: TableToJsonOptions): Promise<Page> {
  const { fetchOptions, timeout = DEFAULT_TIMEOUT, maxFileSize = DEFAULT_MAX_SIZE } = options
  const request = new AbortController()
  const signal = fetchOptions?.signal ? AbortSignal.any([request.signal, fetchOptions.signal]) : request.signal
  const giveUp = (): void => request.abort(limitError('timeout', timeout, 'The page took longer than', 'milliseconds'))
  const timer = setTimeout(giveUp, Math.min(timeout, LONGEST_TIMER))
  try {
    const response = await fetch(url, { ...fetchOptions, signal })
    if (!response.ok) throw new SheetliftError('io_error', `The server answered with the status ${response.status}.`)
    const served = servedAs(response.headers.get('content-type') ?? '')
    return { ...served, bytes: await readBody(response, maxFileSize) }
  } catch (error) {
    if (signal.aborted) throw signal.reason
    if (error instanceof SheetliftError) throw error
    // `fetch` says only "fetch failed"; the reason is its cause.
    const reason = messageOf((error as Error | undefined)?.cause ?? '') || messageOf(error)
    throw new SheetliftError('io_error', `The page could not be fetched: ${reason}`, { cause: error })
  } finally {
    clearTimeout(timer)
    // Drops the connection of a body that was refused.
    request.abort()
  }
}

function servedAs(contentType: string): Served {
  const type = contentType.split(';')[0].trim().toLowerCase()
  const xhtml = type === 'application/xhtml+xml'
  if (type && !xhtml && !type.startsWith('text/')) {
    throw new SheetliftError('unknown_format', 'Tabletojson can just handle text/** mimetypes')
  }
  return { xhtml, charset: /;\s*charset\s*=\s*["']?([\w:.-]+)/i.exec(contentType)?.[1] }
}

/** `fetch` has undone any compression, so a small download cannot unpack past the limit. */
async function readBody({ body }: Response, limit: number): Promise<Uint8Array> {
  const reader = body?.getReader()
  const chunks: Uint8Array[] = []
  let size = 0
  for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
    size += next.value.length
    if (size > limit) throw limitError('maxFileSize', limit, 'The page is larger than', 'bytes')
    chunks.push(next.value)
  }
  return concatBytes(chunks)
}
