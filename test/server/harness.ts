import { once } from 'node:events'
import { request } from 'node:http'
import { createRequire } from 'node:module'
import { connect } from 'node:net'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'
import { root } from '../cli/command'

/** The built server, since its workers run a script of the bundle. */
export const startServer = (options) =>
  createRequire(import.meta.url)(join(root, 'dist/server.cjs')).startServer({ port: 0, ...options })

export async function serverWith(config?, options?) {
  const server = await startServer({ config, ...options })
  onTestFinished(() => server.close())
  return server
}

export async function call({ url }, path, init?) {
  const response = await fetch(url + path, init)
  const text = await response.text()
  const isJson = text && response.headers.get('content-type') === 'application/json'
  return {
    status: response.status,
    headers: Object.fromEntries(response.headers),
    text,
    body: isJson && JSON.parse(text),
  }
}

export const post = (server, route, body, headers = {}) =>
  call(server, `/api/${route}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body),
  })

export const failure = ({ status, body }) => `${status} ${body.error?.code}`

export const CSV = { csv: 'port;berths\nBergen;12' }

/** A request that the server has begun to handle, and whose body the test writes. */
export async function openRequest({ url }, route = 'csv-to-json') {
  const headers = { 'content-type': 'application/json', expect: '100-continue' }
  const sending = request(`${url}/api/${route}`, { method: 'POST', headers, agent: false })
  const answer = once(sending, 'response').then(async ([response]) => ({
    status: response.statusCode,
    headers: response.headers,
    body: JSON.parse(await text(response)),
  }))
  answer.catch(() => {})
  sending.on('error', () => {})
  onTestFinished(() => void sending.destroy())
  await once(sending, 'continue')
  return { sending, answer }
}

/** Sends text as it is, and gives all that comes back before the connection closes. */
export function exchange({ url }, sent) {
  const socket = connect(Number(new URL(url).port), '127.0.0.1')
  socket.write(sent)
  return text(socket)
}

/** A conversion that never ends: its filter backtracks for longer than any test runs. */
export const endless = (server, signal?) =>
  call(server, `/api/extract?filename=a.csv&options=${encodeURIComponent('{"filters":["a=^(x+)+y"]}')}`, {
    method: 'POST',
    body: `a\n${'x'.repeat(60)}`,
    signal,
  })

/** The address that a started `sheetlift serve` prints. */
export async function addressOf(child) {
  onTestFinished(() => void child.kill('SIGKILL'))
  const ended = once(child, 'exit').then(async () => [await text(child.stderr)])
  const [line] = await Promise.race([once(child.stdout, 'data'), ended])
  const url = /^Listening on (http:\S+)\n$/.exec(String(line))?.[1]
  if (!url) throw new Error(`The server did not start: ${line}`)
  return { url }
}
