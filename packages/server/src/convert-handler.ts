import { setImmediate } from 'node:timers/promises'
import type { HttpBindings } from '@hono/node-server'
import type { Handler } from 'hono'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import type { Settings } from './config'
import { invalidRequest, timedOut } from './errors'
import { whenOver } from './exchange'
import { ByteBudget } from './limits/byte-budget'
import { callerFinder } from './limits/callers'
import { Quotas } from './limits/quotas'
import { readBody } from './limits/read-body'
import { ROUTES } from './routes'
import { unsupportedType } from './routes/route'
import type { Pool } from './workers/pool'

export type Env = { Bindings: HttpBindings }

/** Takes a conversion request through key, quota, type and size to a worker. It only ever moves the bytes. */
export function convertHandler(settings: Settings, pool: Pool, log: (line: string) => void): Handler<Env> {
  const { timeout, maxBufferedBytes } = settings
  const timeoutMs = Math.ceil(timeout * 1000)
  const findCaller = callerFinder(settings)
  const quotas = new Quotas()
  const budget = new ByteBudget(maxBufferedBytes)

  return async (c) => {
    const { incoming, outgoing } = c.env
    const { path } = c.req
    const caller = findCaller(incoming)
    quotas.count(caller, c.header)
    const head = { contentType: incoming.headers['content-type'] ?? '', query: c.req.query() }
    ROUTES[path].checkHead(head)
    if (!/^(identity)?$/i.test(incoming.headers['content-encoding'] ?? ''))
      throw unsupportedType('Send the body uncompressed, with no Content-Encoding.')

    const share = budget.share()
    const stopper = new AbortController()
    const { signal } = stopper
    let timer = setTimeout(() => stopper.abort(timedOut(timeout)), timeoutMs)
    whenOver(c.env, () => {
      clearTimeout(timer)
      share.release()
      if (!outgoing.writableFinished) stopper.abort(invalidRequest('The connection closed early.'))
    })

    try {
      const maxSize = Math.min(caller.maxBodySize ?? maxBufferedBytes, maxBufferedBytes)
      const body = await readBody(incoming, { maxSize, tier: caller.tier, share, signal })
      const job = { ...head, path, maxAnswerSize: maxBufferedBytes }
      const { status, headers, blocks, trace } = await pool.run({ job, body, share, signal })
      if (trace) log(`${path} failed: ${trace}`)
      // A client that does not read its answer must not keep its share for ever.
      clearTimeout(timer)
      timer = setTimeout(() => outgoing.destroy(), timeoutMs)
      return c.body(streamOf(blocks), status as ContentfulStatusCode, {
        'Content-Type': 'application/json',
        ...headers,
        'Content-Length': String(blocks.reduce((sum, { length }) => sum + length, 0)),
      })
    } catch (error) {
      share.release()
      throw error
    }
  }
}

function streamOf(blocks: Uint8Array[]): ReadableStream<Uint8Array> {
  return new ReadableStream({
    async pull(controller) {
      const block = blocks.shift()
      if (block) controller.enqueue(block)
      if (blocks.length === 0) controller.close()
      // A client that keeps up must not hold the event loop for the whole answer.
      else await setImmediate()
    },
  })
}
