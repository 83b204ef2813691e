import { excerpt } from '@sheetlift/core'
import { type Context, Hono } from 'hono'
import { cors } from 'hono/cors'
import type { Settings } from './config'
import { convertHandler, type Env } from './convert-handler'
import { ApiError, internalError, traceOf } from './errors'
import { RATE_HEADERS } from './limits/quotas'
import { openApiDocument } from './openapi'
import { CONTENT_SECURITY_POLICY, servePage } from './page'
import { ROUTES } from './routes'
import { DOWNLOAD_HEADERS } from './routes/convert'
import { STYLESHEET } from './stylesheet'
import type { Pool } from './workers/pool'
import { WorkerEnded } from './workers/worker-process'

export function createApp(settings: Settings, pool: Pool, log: (line: string) => void): Hono<Env> {
  const app = new Hono<Env>()
  app.use((c, next) => {
    c.header('Content-Security-Policy', CONTENT_SECURITY_POLICY)
    c.header('X-Content-Type-Options', 'nosniff')
    c.header('Referrer-Policy', 'no-referrer')
    return next()
  })
  if (settings.cors.length > 0) {
    const crossOrigin = cors({
      origin: settings.cors.includes('*') ? '*' : settings.cors,
      allowMethods: ['GET', 'POST'],
      allowHeaders: ['Content-Type', 'X-API-Key'],
      exposeHeaders: [...RATE_HEADERS, 'Retry-After', ...Object.keys(DOWNLOAD_HEADERS)],
      maxAge: 3600,
    })
    app.use('/api/*', crossOrigin)
  }

  const convert = convertHandler(settings, pool, log)
  const document = JSON.stringify(openApiDocument(settings.requireKey))
  const onlyGet = notAllowed('GET, HEAD')
  for (const path of Object.keys(ROUTES)) app.post(path, convert).all(notAllowed('POST'))
  app.get('/api/health', (c) => c.json({ ok: true })).all(onlyGet)
  app.get('/api/openapi.json', (c) => c.body(document, 200, { 'Content-Type': 'application/json' })).all(onlyGet)
  app.get('/api/style.css', (c) => c.body(STYLESHEET, 200, { 'Content-Type': 'text/css; charset=utf-8' })).all(onlyGet)
  app.get('*', servePage)
  app.all('/', onlyGet)

  app.notFound((c) => {
    const message = `There is nothing at ${excerpt(c.req.path)}. /api/openapi.json lists the routes.`
    return refuse(c, new ApiError(404, 'not_found', message))
  })
  app.onError((error, c) => {
    if (error instanceof ApiError) return refuse(c, error)
    log(`A request failed: ${error instanceof WorkerEnded ? error.message : traceOf(error)}`)
    return refuse(c, internalError())
  })
  return app
}

const notAllowed =
  (allowed: string) =>
  (c: Context): Response => {
    const message = `This route takes ${allowed}, not ${c.req.method}.`
    return refuse(c, new ApiError(405, 'method_not_allowed', message, { headers: { Allow: allowed } }))
  }

const refuse = (c: Context, { body, status, details }: ApiError): Response =>
  c.body(body, status, { ...details.headers, 'Content-Type': 'application/json' })
