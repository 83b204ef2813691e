import { networkError, RequestError, statusError } from './errors'

export interface Request {
  url: string
  method: string
  headers: Record<string, string>
  body?: string | Uint8Array
  /** A body that is sent as it is made. */
  stream?(): AsyncIterable<Uint8Array>
  /** The longest silence: while the body is sent, before the answer starts, and between its chunks. */
  timeoutMs: number
  signal?: AbortSignal
}

/** One attempt, giving the body of a successful answer. It leaves no timer or socket behind. */
export async function* send({ url, timeoutMs, signal, stream, ...init }: Request): AsyncGenerator<Uint8Array> {
  signal?.throwIfAborted()
  const controller = new AbortController()
  const abort = () => controller.abort(signal?.reason)
  const timeOut = () => controller.abort(new RequestError(`timed out after ${timeoutMs} ms`, 'pending'))
  const timer = setTimeout(timeOut, timeoutMs)
  signal?.addEventListener('abort', abort)
  try {
    const response = await fetch(url, { ...init, ...(stream && streamed(stream(), timer)), signal: controller.signal })
    if (!response.ok) throw statusError(response, await response.text().catch(() => ''))
    for await (const chunk of response.body ?? []) {
      yield chunk
      timer.refresh()
    }
  } catch (error) {
    if (error instanceof RequestError) throw error
    throw controller.signal.aborted ? controller.signal.reason : networkError(error)
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', abort)
  }
}

function streamed(chunks: AsyncIterable<Uint8Array>, timer: NodeJS.Timeout): RequestInit {
  async function* body(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      timer.refresh()
      yield chunk
    }
  }
  // Unless redirects are ruled out, fetch keeps a copy of the whole body to send again.
  return { body: body(), duplex: 'half', redirect: 'error', window: null }
}

/** Every answer of the platform is `{ data }`. Anything else came from a proxy, and proves nothing. */
export async function sendForJson(request: Request): Promise<{ data: unknown }> {
  const chunks: Uint8Array[] = []
  for await (const chunk of send(request)) chunks.push(chunk)
  const text = Buffer.concat(chunks).toString()
  if (text === '') return { data: {} }
  const answer = parseOrUndefined(text)
  if (!answer?.data) throw new RequestError('the answer was not the JSON of the Flatfile API', 'ended')
  return { data: answer.data }
}

function parseOrUndefined(text: string): { data?: unknown } | undefined {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}
