import { randomBytes } from 'node:crypto'
import { once, setMaxListeners } from 'node:events'
import { createReadStream } from 'node:fs'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { basename } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import type { FlatfileListener } from '@flatfile/listener'
import { checkOptions, is, messageOf, SheetliftError } from '@sheetlift/core'
import { Activity } from './activity'
import { type Fault, FaultPlan } from './faults'
import { Listeners, type Mountable } from './listeners'
import type { HostEvent, HostFile, HostJob, HostRecord, HostRequest, HostWorkbook, RecordCounts } from './model'
import { checkHostOptions, type HostOptions } from './options'
import { Platform } from './platform'
import { serve } from './serve'
import { Unzipper } from './unzipper'

const TURNS_TO_DISCONNECT = 5

/** A path, or a name with its content. */
export type Upload = string | { name: string; content: string | Uint8Array | AsyncIterable<Uint8Array | string> }

export interface UploadOptions {
  /** Default `import`. */
  mode?: HostFile['mode']
}

export interface Host {
  /** Without `/v1`, as the environment variables want it. */
  readonly url: string
  readonly token: string
  readonly spaceId: string
  readonly environmentId: string
  /** Everything that the host holds now, oldest first. */
  readonly files: HostFile[]
  readonly jobs: HostJob[]
  readonly workbooks: HostWorkbook[]
  readonly events: HostEvent[]
  readonly requests: HostRequest[]
  /** Delivers every later event to a listener, or to a new one that is first handed to the function. */
  mount(listener: Mountable): Promise<FlatfileListener>
  /** Stores a file and raises `file:created`. The object that it gives stays up to date. */
  upload(file: Upload, options?: UploadOptions): Promise<HostFile>
  /** Waits until every event has been handled and every request is over. Rejects if an `afterAll` callback threw. */
  settled(): Promise<void>
  /** A sheet's records in order, read from disk as they are asked for. */
  records(sheetId: string): Iterable<HostRecord>
  /** A sheet's values by field key, all in memory. */
  rows(sheetId: string): Record<string, unknown>[]
  /** Current, whatever `countLagMs` is. */
  counts(sheetId: string): RecordCounts
  /** Adds scripted faults. */
  inject(...faults: Fault[]): void
  /** Stops serving and deletes the files and records. */
  close(): Promise<void>
}

/**
 * Serves the Flatfile platform's routes on loopback, so that a listener runs with no account.
 *
 * @example
 * const host = await startHost()
 * await host.mount((listener) => listener.use(HTMLTableExtractor()))
 * await host.upload('report.html')
 * await host.settled()
 * console.log(host.rows(host.workbooks[0].sheets[0].id))
 * await host.close()
 */
export async function startHost(given?: HostOptions): Promise<Host> {
  const options = checkHostOptions(given)
  const { token = randomBytes(24).toString('hex'), setEnv = true, latencyMs = 0, onRequest } = options
  const entitlements = (options.entitlements ?? []).map((each) => (typeof each === 'string' ? { key: each } : each))
  const faults = new FaultPlan(options)
  const activity = new Activity()
  const listeners = new Listeners(activity, options.duplicateEvents)
  const platform = new Platform(
    entitlements,
    (event) => listeners.deliver(event),
    () => faults.nextCountLagMs(),
  )
  const closing = new AbortController()
  setMaxListeners(0, closing.signal)
  const requests: HostRequest[] = []
  const service = {
    platform,
    token,
    faults,
    unzipper: new Unzipper(),
    latencyMs,
    signal: closing.signal,
    requests,
    onRequest,
  }

  // A client in this process may be busy for long, and would race any timeout on an idle connection.
  const server = createServer({ keepAliveTimeout: 0, requestTimeout: 0 }, (request, response) =>
    activity.track(serve(service, request, response)),
  )
  const port = await listen(server, options.port)
  const url = `http://127.0.0.1:${port}`
  if (setEnv)
    Object.assign(process.env, { FLATFILE_API_URL: url, AGENT_INTERNAL_URL: url, FLATFILE_BEARER_TOKEN: token })

  function checkOpen(): void {
    if (closing.signal.aborted) throw new SheetliftError('invalid_input', 'The host is closed')
  }

  function recordsOf(sheetId: string) {
    checkOpen()
    const entry = platform.sheets.get(sheetId)
    if (!entry) throw new SheetliftError('invalid_input', `The host has no sheet with the id ${sheetId}`)
    return entry.records
  }

  return {
    url,
    token,
    spaceId: platform.context.spaceId,
    environmentId: platform.context.environmentId,
    requests,
    get files() {
      return [...platform.files.values()].map(({ file }) => file)
    },
    get jobs() {
      return [...platform.jobs.values()]
    },
    get workbooks() {
      return [...platform.workbooks.values()]
    },
    get events() {
      return [...platform.events.values()]
    },
    mount: (listener) => listeners.mount(listener, { apiUrl: url, accessToken: token }),
    async upload(file, { mode = 'import' } = {}) {
      checkOpen()
      checkOptions<UploadOptions>({ mode }, { mode: is.oneOf('import', 'export') })
      const stored = store(platform, file, mode)
      activity.track(Promise.allSettled([stored]))
      return stored
    },
    settled: () => activity.settled(),
    records: (sheetId) => recordsOf(sheetId).all(),
    rows: (sheetId) =>
      Array.from(recordsOf(sheetId).all(), ({ values }) =>
        Object.fromEntries(Object.entries(values).map(([key, { value }]) => [key, value])),
      ),
    counts: (sheetId) => recordsOf(sheetId).counts(),
    inject(...added) {
      for (const fault of added) faults.add(fault)
    },
    async close() {
      if (closing.signal.aborted) return
      closing.abort()
      listeners.unmountAll()
      const stopped = once(server.close(), 'close')
      server.closeAllConnections()
      await stopped
      // Clients in this process must see their idle connections end before the next host takes the port.
      // That takes turns of the event loop, which a timer does not promise on a busy machine.
      for (let turn = 0; turn < TURNS_TO_DISCONNECT; turn++) await setImmediate()
      platform.storage.close()
      if (setEnv) lastPort = port
    },
  }
}

// Flatfile's packages read the URL once, on import, so a process's next host is of most use at the same address.
let lastPort = 0

async function listen(server: Server, wanted: number | undefined): Promise<number> {
  try {
    await once(server.listen(wanted ?? lastPort, '127.0.0.1'), 'listening')
  } catch (cause) {
    if (wanted === undefined) return listen(server, 0)
    throw new SheetliftError('io_error', `Cannot listen on port ${wanted}: ${messageOf(cause)}`, { cause })
  }
  return (server.address() as AddressInfo).port
}

async function store(platform: Platform, file: Upload, mode: HostFile['mode']): Promise<HostFile> {
  const { name, content } = typeof file === 'string' ? { name: basename(file), content: createReadStream(file) } : file
  try {
    const chunks = typeof content === 'string' || content instanceof Uint8Array ? [content] : content
    return platform.addFile(name, await platform.storage.putStream(chunks), mode)
  } catch (cause) {
    throw new SheetliftError('io_error', `Cannot read ${typeof file === 'string' ? file : name}: ${messageOf(cause)}`, {
      cause,
    })
  }
}
