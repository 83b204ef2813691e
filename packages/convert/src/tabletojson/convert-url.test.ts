import { once } from 'node:events'
import { createServer } from 'node:http'
import { gzipSync } from 'node:zlib'
import { tabletojson as peer } from 'tabletojson'
import { expect, onTestFinished, test } from 'vitest'
import { convertUrl, tabletojson } from '.'

const page = (value) => `<table><tr><th>A<th>B<tr><td>${value}<td>2</table>`

async function serve(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1')
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  await once(server, 'listening')
  return `http://127.0.0.1:${server.address().port}/`
}

const serving = (body, headers = { 'content-type': 'text/html' }, status = 200) =>
  serve((_request, response) => response.writeHead(status, headers).end(body))

test('every form of the call gives what tabletojson gives', async () => {
  const url = await serve((request, response) => response.end(page(request.headers['x-value'] ?? 1)))
  const options = { onlyColumns: [0], fetchOptions: { headers: { 'x-value': '9' } } }
  const firstRow = (tables) => tables[0][0]
  for (const rest of [[], [options], [firstRow], [options, firstRow]]) {
    expect(await tabletojson.convertUrl(url, ...rest)).toEqual(await peer.convertUrl(url, ...rest))
  }
  expect(await convertUrl(new URL(url), options, firstRow)).toEqual({ A: '9' })
  expect(await convertUrl(url, undefined, firstRow)).toEqual({ A: '1', B: '2' })
})

test.each([
  ['text/html; charset="windows-1251"', '<meta charset=latin1>'],
  ['TEXT/HTML', '<meta charset=windows-1251>'],
  ['text/html; charset=nonsense', '<meta charset=windows-1251>'],
])('decodes %s with %s', async (type, meta) => {
  const url = await serving(Buffer.from(meta + page('\xe9'), 'latin1'), { 'content-type': type })
  expect(await convertUrl(url)).toEqual([[{ A: 'й', B: '2' }]])
})

test('reads XHTML, which tabletojson refuses', async () => {
  const url = await serving(page('<![CDATA[a<b]]>'), { 'content-type': 'application/xhtml+xml' })
  expect(await convertUrl(url)).toEqual([[{ A: 'a<b', B: '2' }]])
  await expect(peer.convertUrl(url)).rejects.toThrow('mimetypes')
})

test('refuses another content type in the words of tabletojson', async () => {
  const url = await serving('{}', { 'content-type': 'application/json' })
  const { message } = await peer.convertUrl(url).catch((error) => error)
  await expect(convertUrl(url)).rejects.toMatchObject({ code: 'unknown_format', message })
})

test('refuses an error page, which tabletojson reads', async () => {
  const url = await serving(page(1), {}, 404)
  await expect(convertUrl(url)).rejects.toThrow('status 404')
  expect(await peer.convertUrl(url)).toHaveLength(1)
})

test('an answer without a body has no tables', async () => {
  expect(await convertUrl(await serving('', {}, 204))).toEqual([])
})

test('rejects when the connection breaks, before or within the body', async () => {
  const early = await serve((request) => request.socket.destroy())
  const late = await serve((request, response) => response.write(page(1), () => request.socket.destroy()))
  for (const url of [early, late]) await expect(convertUrl(url)).rejects.toMatchObject({ code: 'io_error' })
})

test('the time limit covers the headers and the body', async () => {
  const silent = await serve(() => {})
  const stalled = await serve((_request, response) => response.write('<table>'))
  for (const url of [silent, stalled]) await expect(convertUrl(url, { timeout: 150 })).rejects.toThrow('timeout option')
  expect(await convertUrl(await serving(page(1)), { timeout: Number.POSITIVE_INFINITY })).toHaveLength(1)
})

test("the caller's signal rejects with the caller's reason", async () => {
  const controller = new AbortController()
  const reason = new Error('No longer wanted')
  const url = await serve(() => controller.abort(reason))
  await expect(convertUrl(url, { fetchOptions: { signal: controller.signal } })).rejects.toBe(reason)
})

test('the size limit counts decompressed bytes', async () => {
  const body = page(1).padEnd(100_000)
  const url = await serving(gzipSync(body), { 'content-encoding': 'gzip' })
  expect(await convertUrl(url, { maxFileSize: body.length })).toHaveLength(1)
  await expect(convertUrl(url, { maxFileSize: body.length - 1 })).rejects.toThrow('maxFileSize option')
})

test('the size limit hangs up on a body that has not ended', async () => {
  let closed: Promise<unknown>
  const url = await serve((_request, response) => {
    closed = once(response, 'close')
    response.write(' '.repeat(2000))
  })
  await expect(convertUrl(url, { maxFileSize: 1000 })).rejects.toMatchObject({ code: 'limit_exceeded' })
  await closed
})

test('bad arguments reject before any request', async () => {
  let requests = 0
  const url = await serve((_request, response) => response.end(String(requests++)))
  await expect(convertUrl(url, { timeout: 0 })).rejects.toMatchObject({ code: 'invalid_option' })
  await expect(convertUrl(url, {}, 'callback')).rejects.toMatchObject({ code: 'invalid_option' })
  expect(requests).toBe(0)
})
