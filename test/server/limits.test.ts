import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { build, root } from '../cli/command'
import { CSV, call, endless, exchange, failure, openRequest, post, serverWith, startServer } from './harness'

beforeAll(() => build(), 300_000)

const send = (server, headers?) => post(server, 'csv-to-json', CSV, headers)
const ofSize = (bytes) => JSON.stringify(CSV).padEnd(bytes)
const rate = ({ headers }) => `${headers['x-ratelimit-remaining']} of ${headers['x-ratelimit-limit']}`
const keys = { 'pro-1': 'pro', 'pro-2': 'pro', 'team-1': 'team' }

function setClock(time) {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(time) })
  onTestFinished(() => void vi.useRealTimers())
}

describe('keys and quotas', () => {
  test('with no config there is no key and no quota, and 50 MB is the limit', async () => {
    const server = await serverWith()
    const answer = await post(server, 'csv-to-json', ofSize(200_000), { 'x-api-key': 'any' })
    expect([server.url, answer.status, answer.headers['x-ratelimit-limit']]).toEqual([
      expect.stringContaining('//127.0.0.1:'),
      200,
      undefined,
    ])
    expect((await post(server, 'csv-to-json', ofSize(50 * 2 ** 20 + 1))).body.error.message).toContain('50 MB')
  })

  test('each tier has its numbers, and each key its count', async () => {
    const server = await serverWith({ keys })
    const rates = []
    for (const key of ['', 'pro-1', 'pro-1', 'pro-2', 'team-1'])
      rates.push(rate(await send(server, { 'x-api-key': key })))
    expect(rates).toEqual(['499 of 500', '49999 of 50000', '49998 of 50000', '49999 of 50000', '499999 of 500000'])
    for (const [key, limit] of [
      ['', 102_400],
      ['pro-1', 5_242_880],
      ['team-1', 5_242_880],
    ]) {
      expect((await post(server, 'csv-to-json', ofSize(limit), { 'x-api-key': key })).status).toBe(200)
      const over = await post(server, 'csv-to-json', ofSize(limit + 1), { 'x-api-key': key })
      expect([failure(over), over.body.error.message]).toEqual([
        '413 payload_too_large',
        expect.stringContaining(limit.toLocaleString('en-US')),
      ])
    }
    for (const key of ['pro', 'constructor'])
      expect(failure(await send(server, { 'x-api-key': key }))).toBe('401 invalid_api_key')
  })

  test('requireKey refuses no key, but not on the GET routes', async () => {
    const server = await serverWith({ keys, requireKey: true, tiers: false, maxBodySize: 50 })
    expect(failure(await send(server, { 'x-api-key': '' }))).toBe('401 invalid_api_key')
    expect((await send(server, { 'x-api-key': 'pro-1' })).status).toBe(200)
    expect((await post(server, 'csv-to-json', ofSize(51), { 'x-api-key': 'pro-1' })).status).toBe(413)
    expect((await call(server, '/api/health')).status).toBe(200)
  })

  test('failed requests count, and the count resets at midnight UTC', async () => {
    const server = await serverWith({ tiers: { free: { requestsPerDay: 2 } } })
    setClock('2030-01-01T23:59:00Z')
    await call(server, '/api/health')
    await send(server, { 'x-api-key': 'unknown' })
    expect(rate(await post(server, 'csv-to-json', '{'))).toBe('1 of 2')
    expect(rate(await send(server, { 'content-type': 'text/plain' }))).toBe('0 of 2')
    const refused = await send(server, { 'x-forwarded-for': '192.0.2.1' })
    expect([failure(refused), rate(refused)]).toEqual(['429 rate_limited', '0 of 2'])
    expect(refused.headers).toMatchObject({
      'retry-after': '60',
      'x-ratelimit-reset': `${Date.UTC(2030, 0, 2) / 1000}`,
    })
    setClock('2030-01-02T00:00:00Z')
    expect(rate(await send(server))).toBe('1 of 2')
  })

  test('trustProxy counts by the address that the proxy added', async () => {
    const server = await serverWith({ trustProxy: true })
    const rates = []
    for (const chain of ['192.0.2.1', '192.0.2.9, 192.0.2.1:4711', '192.0.2.2'])
      rates.push(rate(await send(server, { 'x-forwarded-for': chain })))
    expect(rates).toEqual(['499 of 500', '498 of 500', '499 of 500'])
  })

  test('null turns a limit off', async () => {
    const server = await serverWith({ tiers: { free: { requestsPerDay: null, maxBodySize: null } } })
    const { status, headers } = await post(server, 'csv-to-json', ofSize(200_000))
    expect([status, headers['x-ratelimit-limit']]).toEqual([200, undefined])
  })

  test("the manual's client backs off for three attempts", async () => {
    const page = readFileSync(join(root, 'docs/http-api.md'), 'utf8')
    const [, code] = /```js no-run\n(async function convert[\s\S]*?)```/.exec(page)
    const waits = []
    let afterWait = () => {}
    const wait = (resolve, ms) => resolve(afterWait(waits.push(ms)))
    const convert = new Function('setTimeout', `${code}; return convert`)(wait)
    const server = await serverWith({ tiers: { free: { requestsPerDay: 1 } } })
    const url = `${server.url}/api/csv-to-json`

    setClock('2030-01-01T12:00:00Z')
    await expect(convert(url, {})).rejects.toThrow('invalid_request')
    await expect(convert(url, CSV)).rejects.toThrow('rate_limited')
    expect(waits).toEqual([])
    setClock('2030-01-01T23:59:59Z')
    await expect(convert(url, CSV)).rejects.toThrow('rate_limited')
    expect(waits).toEqual([1000, 2000])
    afterWait = () => setClock('2030-01-02T00:00:00Z')
    expect((await convert(url, CSV)).meta.rows).toBe(1)
  })
})

describe('size, time and memory', () => {
  test('a body with no length is refused while it arrives', async () => {
    const { sending, answer } = await openRequest(await serverWith({}))
    sending.write(' '.repeat(102_401))
    expect(failure(await answer)).toBe('413 payload_too_large')
  })

  test('a body or headers that stall time out', async () => {
    const server = await serverWith({ timeout: 0.3 })
    expect(failure(await (await openRequest(server)).answer)).toBe('408 timeout')
    expect(await exchange(server, 'GET / HTTP/1.1\r\n')).toMatch(/^HTTP\/1.1 408.*"code":"timeout"/s)
  })

  test('a stuck worker is stopped and replaced', async () => {
    const server = await serverWith({ workers: 1, timeout: 2 })
    expect(failure(await endless(server))).toBe('408 timeout')
    await expect.poll(async () => (await send(server)).status, { timeout: 30_000 }).toBe(200)
  })

  test('a slow conversion delays no other, a full queue is 503, and a client that leaves frees its worker', async () => {
    const server = await serverWith({ workers: 2, queue: 0, timeout: 300 })
    const leave = new AbortController()
    onTestFinished(() => leave.abort())
    const occupy = () => endless(server, leave.signal).catch(() => {})
    occupy()
    expect((await send(server)).status).toBe(200)
    const refused = await Promise.race([occupy(), occupy()])
    expect([failure(refused), refused.headers['retry-after']]).toEqual(['503 server_busy', '1'])
    leave.abort()
    await expect.poll(async () => (await send(server)).status, { timeout: 30_000 }).toBe(200)
  })

  test('a conversion that runs out of memory fails alone', async () => {
    const server = await serverWith({ tiers: false, workers: 1, workerMemory: 64 })
    const { status, body } = await post(server, 'csv-to-json', {
      csv: `${'h'.repeat(40)},b\n${'1,2\n'.repeat(1_000_000)}`,
    })
    expect([status, body.error]).toEqual([422, { code: 'limit_exceeded', message: expect.stringContaining('64 MB') }])
    expect((await send(server)).status).toBe(200)
  })

  test('the bytes held at once are bounded, and are given back', async () => {
    const server = await serverWith({ maxBufferedBytes: 10_000 })
    const large = async () => (await post(server, 'csv-to-json', ofSize(6000))).status
    const both = [await openRequest(server), await openRequest(server)]
    for (const { sending } of both) sending.write(' '.repeat(6000))
    expect(failure(await Promise.race(both.map(({ answer }) => answer)))).toBe('503 server_busy')
    for (const { sending } of both) sending.destroy()
    await expect.poll(large, { timeout: 30_000 }).toBe(200)
    expect([await large(), await large()]).toEqual([200, 200])
    const wordy = await post(server, 'csv-to-json', { csv: `${'h'.repeat(200)}\n${'1\n'.repeat(100)}` })
    expect(failure(wordy)).toBe('422 limit_exceeded')
  })
})

test('CORS answers only the listed origins', async () => {
  const origin = 'https://app.example'
  const server = await serverWith({ cors: [origin], keys, requireKey: true })
  const preflight = await call(server, '/api/extract', {
    method: 'OPTIONS',
    headers: { origin, 'access-control-request-method': 'POST' },
  })
  expect(preflight).toMatchObject({
    status: 204,
    headers: { 'access-control-allow-origin': origin, 'access-control-allow-headers': 'Content-Type,X-API-Key' },
  })
  for (const key of ['pro-1', 'unknown']) {
    expect((await send(server, { origin, 'x-api-key': key })).headers).toMatchObject({
      'access-control-allow-origin': origin,
      'access-control-expose-headers': expect.stringContaining('X-RateLimit-Remaining'),
    })
  }
  for (const answer of [
    await send(server, { origin: 'https://other.example' }),
    await send(await serverWith(), { origin }),
  ])
    expect(answer.headers['access-control-allow-origin']).toBeUndefined()
})

test.each([
  [null, /config is wrong/],
  [{ timeot: 1 }, /"timeot"/],
  [{ version: 2 }, /version/],
  [{ timeout: 0 }, /timeout/],
  [{ tiers: { free: { requestsPerDay: -1 } } }, /tiers\.free\.requestsPerDay/],
  [{ tiers: { gold: {} } }, /"gold"/],
  [{ keys: { secret: 'gold' } }, /^(?!.*secret).*must map to/],
  [{ keys: { 'a secret': 'pro' } }, /^(?!.*secret).*no spaces/],
  [{ requireKey: true }, /no keys/],
  [{ maxBodySize: 5 }, /for each tier/],
  [{ cors: ['https://app.example/'] }, /cors\.0.*origin/],
])('the config %j is refused', async (config, message) => {
  await expect(startServer({ config })).rejects.toMatchObject({
    code: 'invalid_option',
    message: expect.stringMatching(message),
  })
})
