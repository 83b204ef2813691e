import { once } from 'node:events'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { setTimeout } from 'node:timers/promises'
import { Extractor } from '@sheetlift/extractor'
import { type Host, type HostOptions, startHost } from 'sheetlift/host'
import { expect, onTestFinished, vi } from 'vitest'

export const QUICK = { retryDelayMs: 2, settleMs: 20 }

/** Blocks of lines are sheets: a name, then headers and rows with `|` between cells. */
export function parseLines(content) {
  const blocks = String(content).split('\n\n').filter(Boolean)
  return Object.fromEntries(
    blocks.map((block) => {
      const [[name], headers, ...rows] = block.split('\n').map((line) => line.split('|'))
      const data = rows.map((row) => Object.fromEntries(row.map((value, column) => [headers[column], { value }])))
      return [name, { headers, data }]
    }),
  )
}

export const linesPlugin = (options = {}, extractor = Extractor) =>
  extractor('lines', 'lines', parseLines, { ...QUICK, ...options })

/** The plugin from a fresh copy of its modules, which shares as little with this one as another process would. */
export async function pluginOfAnotherProcess(options = {}) {
  vi.resetModules()
  return linesPlugin(options, (await import('@sheetlift/extractor')).Extractor)
}

export const ids = (count) => Array.from({ length: count }, (_, index) => `${index + 1}`)

/** A file with one sheet of each length. */
export const numbered = (...lengths) => ({
  name: 'data.lines',
  content: lengths.map((length, sheet) => [`S${sheet + 1}`, 'Id', ...ids(length)].join('\n')).join('\n\n'),
})

export async function hostWith(options: HostOptions, ...plugins) {
  const host = await startHost(options)
  onTestFinished(() => host.close())
  for (const plugin of plugins) await host.mount((listener) => listener.use(plugin))
  return host
}

export async function extracted(file, hostOptions: HostOptions = {}, plugin = linesPlugin()) {
  const host = await hostWith(hostOptions, plugin)
  await host.upload(file)
  await host.settled()
  return host
}

export const calls = (host: Host, route) => host.requests.filter((request) => request.route === route)

export const batchSizes = (host: Host) => calls(host, 'records.insert').flatMap(({ records }) => records ?? [])

export async function post(host, path, body = {}) {
  const headers = { authorization: `Bearer ${host.token}`, 'content-type': 'application/json' }
  const response = await fetch(`${host.url}/v1/${path}`, { method: 'POST', headers, body: JSON.stringify(body) })
  return (await response.json()).data
}

export async function until(condition) {
  while (!condition()) await setTimeout(2)
}

export function expectDelivered(host: Host, lengths, { ordered = true } = {}) {
  expect(host.jobs.filter((job) => job.status !== 'complete' && job.acks.length > 0)).toEqual([])
  expect(host.jobs.map((job) => job.status)).toContain('complete')
  expect(host.workbooks).toHaveLength(1)
  expect(host.files[0]).toMatchObject({ status: 'complete', workbookId: host.workbooks[0].id })
  const stored = host.workbooks[0].sheets.map((sheet) => host.rows(sheet.id).map((row) => row.id))
  if (!ordered) for (const sheet of stored) sheet.sort((a, b) => Number(a) - Number(b))
  expect(stored).toEqual(lengths.map(ids))
}

export function expectFailed(host: Host, cause) {
  expect(host.jobs).toMatchObject([{ status: 'failed', info: 'plugins.extraction.extractionFailed' }])
  expect(host.jobs[0].outcome?.message).toMatch(cause)
  expect(host.files[0].status).toBe('failed')
  expect(host.workbooks).toEqual([])
}

/** Puts a loopback proxy before the host. `rewrite` is given each call, as `GET /v1/…`, and the host's answer. */
export async function proxy(host: Host, rewrite: (call: string, answer: string) => string | undefined) {
  const server = createServer(async (request, response) => {
    const body = await buffer(request)
    const { authorization = '', 'content-encoding': encoding = 'identity' } = request.headers
    const answer = await fetch(host.url + request.url, {
      method: request.method,
      headers: { authorization, 'content-type': 'application/json', 'content-encoding': encoding },
      body: body.length > 0 ? body : undefined,
    })
    const text = await answer.text()
    response.writeHead(answer.status).end(rewrite(`${request.method} ${request.url}`, text) ?? text)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  process.env.FLATFILE_API_URL = `http://127.0.0.1:${(server.address() as { port: number }).port}`
}
