import type { Flatfile, FlatfileClient } from '@flatfile/api'
import type { Settings } from '../options'
import { type Request, send, sendForJson } from './http'
import { type RetryOptions, withRetries } from './retry'

type Fetcher = NonNullable<FlatfileClient['_options']['fetcher']>
type RequestOptions = NonNullable<Parameters<FlatfileClient['jobs']['get']>[1]>
type Call<Data> = (api: FlatfileClient, options: RequestOptions) => Promise<{ data?: Data }>

let sdk: Promise<typeof import('@flatfile/api')> | undefined

/** The SDK takes half a second to load, so only a plugin in use loads it. */
export function loadSdk(): Promise<typeof import('@flatfile/api')> {
  // Without the mark, webpack moves the SDK to a second file, which `flatfile deploy` does not upload.
  sdk ??= import(/* webpackMode: "eager" */ '@flatfile/api')
  return sdk
}

/**
 * Stands in for the SDK's transport, which repeats writes, hides why a connection failed,
 * waits for ever on a stalled body, and leaves a timer running when fetch rejects.
 */
const fetcher = (async ({ url, method, headers = {}, queryParameters = {}, body, timeoutMs = 60_000 }) => {
  const query = new URLSearchParams(queryParameters as Record<string, string>).toString()
  const sentHeaders = Object.entries(headers).filter((header): header is [string, string] => header[1] !== undefined)
  if (body !== undefined) sentHeaders.push(['Content-Type', 'application/json'])
  const answer = await sendForJson({
    url: query ? `${url}?${query}` : url,
    method,
    headers: Object.fromEntries(sentHeaders),
    body: body === undefined ? undefined : JSON.stringify(body),
    timeoutMs,
  })
  return { ok: true, body: answer, rawResponse: new Response() }
}) as Fetcher

/** Makes a client for one event. The SDK finds the URL and the token, as they are at this moment. */
export async function connect(settings: Settings): Promise<Platform> {
  const { FlatfileClient } = await loadSdk()
  // The constructor drops a `fetcher` option, so a subclass has to set it.
  const api = new (class extends FlatfileClient {
    readonly options = Object.assign(this._options, { fetcher })
  })()
  const { environment, token } = api.options
  const url = typeof environment === 'function' ? await environment() : await environment
  const bearer = typeof token === 'function' ? await token() : await token
  api.options.token = bearer
  return new Platform(api, String(url), `Bearer ${bearer}`, settings)
}

export class Platform {
  constructor(
    private readonly api: FlatfileClient,
    readonly url: string,
    private readonly authorization: string,
    readonly settings: Settings,
  ) {}

  /** One attempt at an SDK call. */
  async once<Data>(call: Call<Data>, timeoutMs = this.settings.requestTimeoutMs): Promise<Data> {
    // Version 1.23.1 adds a Keep-Alive header, which Node's fetch refuses. `undefined` takes it off.
    const headers = { 'Keep-Alive': undefined as unknown as string }
    return (await call(this.api, { maxRetries: 0, timeoutInSeconds: timeoutMs / 1000, headers })).data as Data
  }

  /** An SDK call that is safe to repeat. `action` completes "Could not …". */
  call<Data>(action: string, call: Call<Data>, options?: RetryOptions): Promise<Data> {
    return withRetries(this.settings, action, () => this.once(call), options)
  }

  getFile(fileId: string): Promise<Flatfile.File_> {
    return this.call('look up the file', (api, options) => api.files.get(fileId, options))
  }

  getJob(jobId: string): Promise<Flatfile.Job> {
    return this.call('look up the job', (api, options) => api.jobs.get(jobId, options))
  }

  download(fileId: string, signal?: AbortSignal): AsyncIterable<Uint8Array> {
    return send(this.request('GET', `files/${encodeURIComponent(fileId)}/download`, {}, signal))
  }

  /** Goes past the SDK, whose validation of records costs ten times their encoding. */
  async insert(sheetId: string, gzippedRecords: Uint8Array, signal: AbortSignal): Promise<void> {
    const headers = { 'Content-Type': 'application/json', 'Content-Encoding': 'gzip', 'x-force-hooks': 'true' }
    const request = this.request('POST', `sheets/${encodeURIComponent(sheetId)}/records`, headers, signal)
    await sendForJson({ ...request, body: gzippedRecords })
  }

  request(method: string, path: string, headers: Request['headers'], signal?: AbortSignal): Request {
    return {
      url: `${this.url}/${path}`,
      method,
      headers: { ...headers, Authorization: this.authorization },
      timeoutMs: this.settings.requestTimeoutMs,
      signal,
    }
  }
}
