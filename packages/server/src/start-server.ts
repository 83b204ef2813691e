import { once } from 'node:events'
import { createServer, type Server, type ServerResponse, STATUS_CODES } from 'node:http'
import { type AddressInfo, Server as NetServer } from 'node:net'
import type { Duplex } from 'node:stream'
import { getRequestListener } from '@hono/node-server'
import { checkOptions, is } from '@sheetlift/core'
import { createApp } from './app'
import { type ServerConfig, settingsOf } from './config'
import { type ApiError, invalidRequest, timedOut } from './errors'
import { discardRest, whenOver } from './exchange'
import { Pool } from './workers/pool'

export interface ServerOptions {
  /** 0 takes a free one. Default: 3000. */
  port?: number
  /** Default: `'127.0.0.1'`. */
  host?: string
  /** What a config file holds. Giving one turns on the tiers, unless it sets `tiers: false`. */
  config?: ServerConfig
  /** Gets a line for each internal error, with no key or body in it. Default: `console.error`. */
  log?: (line: string) => void
}

export interface RunningServer {
  /** Such as `http://127.0.0.1:3000`. */
  url: string
  /** Takes no more connections, finishes the running requests, and stops the workers. */
  close(): Promise<void>
}

/** Longer than the 60 s for which load balancers reuse a connection. */
const KEEP_ALIVE_MS = 65_000

/**
 * Serves the HTTP API and the web page.
 *
 * @example
 * const server = await startServer({ port: 8080 })
 * process.once('SIGTERM', () => server.close())
 */
export async function startServer(options?: ServerOptions): Promise<RunningServer> {
  const rules = { port: is.integer(0, 65_535), host: is.text, log: is.function }
  const {
    port = 3000,
    host = '127.0.0.1',
    log = console.error,
  } = checkOptions<Omit<ServerOptions, 'config'>>(options, rules)
  const settings = settingsOf(options?.config)
  const pool = new Pool(settings)
  const server = httpServer(createApp(settings, pool, log).fetch, settings.timeout)
  const drain = drainer(server, settings.timeout)
  try {
    await pool.start()
    await once(server.listen(port, host), 'listening')
  } catch (error) {
    await pool.close()
    throw error
  }
  server.on('error', (error) => log(`A connection failed: ${error.message}`))

  let closed: Promise<void> | undefined
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    close: () => (closed ??= drain().then(() => pool.close())),
  }
}

function httpServer(fetch: ReturnType<typeof createApp>['fetch'], timeout: number): Server {
  const notHttp = invalidRequest('The request is not valid HTTP, or its headers are too large.')
  const listener = getRequestListener(fetch as Parameters<typeof getRequestListener>[0], {
    hostname: 'localhost',
    overrideGlobalObjects: false,
    autoCleanupIncoming: false,
    errorHandler: () => new Response(notHttp.body, { status: 400, headers: { 'Content-Type': 'application/json' } }),
  })
  // The routes time their own bodies, so Node times only the headers.
  const timeouts = { requestTimeout: 0, headersTimeout: Math.ceil(timeout * 1000), connectionsCheckingInterval: 1000 }
  return createServer({ ...timeouts, keepAliveTimeout: KEEP_ALIVE_MS }, (incoming, outgoing) => {
    outgoing.once('finish', () => discardRest(incoming))
    void listener(incoming, outgoing)
  }).on('clientError', (error: NodeJS.ErrnoException, socket) => {
    refuseSocket(socket, error.code === 'ERR_HTTP_REQUEST_TIMEOUT' ? timedOut(timeout) : notHttp)
  })
}

function refuseSocket(socket: Duplex, { status, body }: ApiError): void {
  const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nContent-Type: application/json\r\nConnection: close`
  // Bytes that wait to leave belong to an earlier answer, which this one would corrupt.
  if (socket.writable && socket.writableLength === 0)
    socket.write(`${head}\r\nContent-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`)
  socket.destroy()
}

/** Makes the function that closes the server once its running requests are answered. */
function drainer(server: Server, timeout: number): () => Promise<void> {
  const running = new Set<ServerResponse>()
  let onIdle: (() => void) | undefined
  server.prependListener('request', (incoming, outgoing) => {
    if (onIdle) outgoing.shouldKeepAlive = false
    running.add(outgoing)
    whenOver({ incoming, outgoing }, () => {
      running.delete(outgoing)
      if (running.size === 0) onIdle?.()
    })
  })

  return async () => {
    // The HTTP server's own `close` would cut an answer that is written but has not left yet.
    NetServer.prototype.close.call(server)
    for (const response of running) response.shouldKeepAlive = false
    let timer: NodeJS.Timeout | undefined
    await new Promise<void>((resolve) => {
      onIdle = resolve
      // A request has the timeout once to convert, and once more to be read.
      timer = setTimeout(resolve, running.size > 0 ? 2000 * timeout : 0)
    })
    clearTimeout(timer)
    server.closeAllConnections()
    await new Promise((resolve) => server.close(resolve))
  }
}
