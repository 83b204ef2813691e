import { timingSafeEqual } from 'node:crypto'
import { type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http'
import { pipeline } from 'node:stream/promises'
import { setTimeout } from 'node:timers/promises'
import { bytesSource, messageOf } from '@sheetlift/core'
import { spoolStream } from '@sheetlift/spool'
import { HttpError } from './checks'
import { describeFault, type Fault, type FaultPlan } from './faults'
import { type Call, failure, type Reply } from './http'
import type { HostRequest } from './model'
import type { Platform } from './platform'
import { findRoute, type RouteName, routes } from './routes'
import type { Unzipper } from './unzipper'

export interface Service {
  platform: Platform
  token: string
  faults: FaultPlan
  unzipper: Unzipper
  latencyMs: number
  /** Aborts when the host closes. */
  signal: AbortSignal
  requests: HostRequest[]
  onRequest?: (request: HostRequest) => void
}

export async function serve(service: Service, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { method = '', url = '', headers } = request
  const [path] = url.split('?', 1)
  const found = findRoute(method, path)
  const log: HostRequest = {
    route: found?.name ?? '',
    method,
    path: url,
    headers,
    bytes: 0,
    startedAt: performance.now(),
  }
  service.requests.push(log)
  const exchange = new Exchange(service, response, log)
  try {
    if (!isAuthorized(request, service.token)) await exchange.send(failure(401, 'The bearer token is missing or wrong'))
    else if (!found) await exchange.send(failure(404, `This host has no route ${method} ${path}`))
    else {
      const body = await spoolStream(request)
      log.bytes = body.size
      const query = new URLSearchParams(url.slice(path.length))
      const call = { platform: service.platform, id: found.id, query, headers, body, log }
      await exchange.answer(found.name, call).finally(() => body.close())
    }
  } catch {
    // The client went away, or the host closed.
    response.destroy()
  }
  log.finishedAt ??= performance.now()
  service.onRequest?.(log)
}

function isAuthorized({ headers }: IncomingMessage, token: string): boolean {
  const [given, expected] = [headers.authorization ?? '', `Bearer ${token}`].map((text) => Buffer.from(text))
  return given.length === expected.length && timingSafeEqual(given, expected)
}

async function run({ unzipper }: Service, name: RouteName, call: Call): Promise<Reply> {
  const { handle } = routes[name]
  try {
    if (call.headers['content-encoding'] !== 'gzip') return await handle(call)
    return await unzipper.unzip(call.body, async (bytes) => handle({ ...call, body: bytesSource(bytes) }))
  } catch (error) {
    return failure(error instanceof HttpError ? error.status : 500, messageOf(error))
  }
}

/** One request's answer, with whatever fault is due. */
class Exchange {
  private readonly service: Service
  private readonly response: ServerResponse
  private readonly log: HostRequest
  private readonly closed: Promise<void>

  constructor(service: Service, response: ServerResponse, log: HostRequest) {
    this.service = service
    this.response = response
    this.log = log
    this.closed = new Promise((resolve) => response.once('close', resolve))
  }

  async answer(name: RouteName, call: Call): Promise<void> {
    const fault = this.service.faults.next(name, call.id, this.log.bytes) ?? { route: name }
    this.log.fault = describeFault(fault)
    await this.wait(this.service.latencyMs + (fault.delayMs ?? 0))
    if (!fault.status && !fault.hang && !fault.drop)
      return this.send(await run(this.service, name, call), fault.cutAfterBytes)

    if (fault.when === 'after') await run(this.service, name, call)
    await this.fail(fault)
    if (fault.when === 'late') {
      await this.wait(fault.lateMs ?? 50)
      await run(this.service, name, call)
    }
  }

  async send({ status, headers, body }: Reply, cutAfterBytes?: number): Promise<void> {
    this.log.status = status
    this.response.writeHead(status, headers)
    if (cutAfterBytes === undefined) await pipeline(body, this.response)
    else await this.cut(body, Math.min(cutAfterBytes, Number(headers['content-length'] ?? Infinity) - 1))
    this.log.finishedAt = performance.now()
  }

  private async cut(body: Reply['body'], length: number): Promise<void> {
    this.response.flushHeaders()
    let left = length
    for (const chunk of body) {
      if (left <= 0 || this.response.destroyed) break
      const part = Buffer.from(chunk).subarray(0, left)
      left -= part.length
      await new Promise((resolve) => this.response.write(part, resolve))
    }
    this.response.socket?.end()
  }

  private async fail({ status, retryAfter, drop }: Fault): Promise<void> {
    if (status) {
      const reply = failure(status, STATUS_CODES[status] ?? `Status ${status}`)
      if (retryAfter !== undefined) reply.headers['retry-after'] = retryAfter
      return this.send(reply)
    }
    if (drop) this.response.destroy()
    await this.closed
    this.log.finishedAt = performance.now()
  }

  private async wait(milliseconds: number): Promise<void> {
    const { signal } = this.service
    if (milliseconds > 0) await setTimeout(milliseconds, undefined, { signal })
    signal.throwIfAborted()
  }
}
