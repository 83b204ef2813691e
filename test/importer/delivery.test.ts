import { createHmac } from 'node:crypto'
import { runImport, submitImport, updateRecord } from 'sheetlift/importer'
import { expect, it, vi } from 'vitest'
import { receiver } from './receiver'

const template = { name: 'Numbers', slug: 'nums', fields: [{ key: 'n', type: 'number' }] }
const imported = (...values) =>
  runImport(Buffer.from(['n', ...values].join('\n')), template, { fileName: 'ñ.csv', user: { id: 7 } })
const keysOf = (requests) => requests.map(({ headers }) => headers['idempotency-key'])

it('posts signed batches in order, from a saved state', async () => {
  const { url, requests } = await receiver()
  const state = JSON.parse(JSON.stringify(await imported(1, 2, 3)))
  const delivery = await submitImport(state, { url, secret: 'sésame', batchSize: 2, headers: { 'X-Team': 'a' } })
  expect(delivery).toEqual({ batches: 2, delivered: [0, 1], sent: 3, skipped: [] })
  const { importId, counts } = state
  const envelope = { event: 'import.submitted', importId, template: 'nums', fileName: 'ñ.csv', user: { id: 7 }, counts }
  expect(requests.map(({ json }) => json)).toEqual([
    { ...envelope, batch: { index: 0, count: 2 }, records: [{ n: 1 }, { n: 2 }] },
    { ...envelope, batch: { index: 1, count: 2 }, records: [{ n: 3 }] },
  ])
  for (const { headers, body } of requests) {
    const signature = `sha256=${createHmac('sha256', 'sésame').update(body).digest('hex')}`
    expect(headers).toMatchObject({ 'x-sheetlift-signature': signature, 'x-team': 'a' })
  }
})

it('sends nothing while a row is invalid, unless told to skip it', async () => {
  const { url, requests } = await receiver()
  const state = await imported(1, 'x')
  await expect(submitImport(state, { url })).rejects.toThrow('Nothing was sent, because 1 of 2 rows is invalid')
  await expect(submitImport(await imported('x'), { url, onInvalid: 'skip' })).rejects.toThrow('Nothing was sent')
  expect(await submitImport(state, { url, onInvalid: 'skip' })).toMatchObject({ sent: 1, skipped: [2] })
  await submitImport(state, { url, onInvalid: 'skip' })
  await submitImport(await updateRecord(state, 2, { n: 2 }), { url })
  expect(requests.map(({ json }) => json.records.length)).toEqual([1, 1, 2])
  const [first, again, corrected] = keysOf(requests)
  expect([again === first, corrected === first]).toEqual([true, false])
})

it.each([
  [500, 'drop'],
  ['stall', 503],
])('tries again after %s and %s, under one key', async (...faults) => {
  const { url, requests } = await receiver(...faults)
  await submitImport(await imported(1, 2), { url, batchSize: 1, retryDelayMs: 20, timeoutMs: 2000 })
  expect(requests.map(({ json }) => json.batch.index)).toEqual([0, 0, 0, 1])
  expect(new Set(keysOf(requests)).size).toBe(2)
  expect(requests[2].at - requests[1].at).toBeGreaterThan(35)
})

it('waits as long as a 429 asks, and not for an endless body', async () => {
  const { url, requests } = await receiver('later', 'endless')
  expect(await submitImport(await imported(1), { url, retryDelayMs: 0 })).toMatchObject({ sent: 1 })
  expect(requests[1].at - requests[0].at).toBeGreaterThan(950)
})

it.each([
  [[502, 502, 502], /answered 502, after 3 attempts/],
  [[400], /answered 400\./],
  [['redirect'], /redirect \(307\), which is not followed/],
])('stops at %j, and says what arrived', async (faults, reason) => {
  const { url, requests } = await receiver(200, ...faults)
  const error = await submitImport(await imported(1, 2, 3), { url, batchSize: 1, retryDelayMs: 0 }).catch((e) => e)
  expect(error).toMatchObject({ code: 'delivery_failed', delivered: [0], batches: 3, sent: 1 })
  expect(error.message).toMatch(reason)
  expect(error.message).toMatch(/^Batch 2 of 3 .* Batch 1 arrived/)
  expect(requests.map(({ path }) => path)).toEqual(Array(1 + faults.length).fill('/hook'))
})

it('gives up on a receiver that only stalls, or when aborted', async () => {
  const state = await imported(1)
  const silent = await receiver('stall', 'stall', 'stall')
  await expect(submitImport(state, { url: silent.url, timeoutMs: 50, retryDelayMs: 0 })).rejects.toThrow(
    'no answer within 0.05 s, after 3 attempts',
  )
  const { url, requests } = await receiver('stall')
  const controller = new AbortController()
  const pending = submitImport(state, { url, signal: controller.signal })
  await vi.waitUntil(() => requests.length === 1, { timeout: 20_000 })
  controller.abort()
  await expect(pending).rejects.toThrow('aborted')
})

it('refuses bad options without quoting a credential', async () => {
  const { url, requests } = await receiver()
  const state = await imported(1)
  const bad = [{ url: 'hunter2' }, { url: url.replace('//', '//me:hunter2@') }, { url, headers: { a: 'hunter2\nb' } }]
  for (const options of [...bad, { url, secret: '' }, { url, batchSize: 0 }]) {
    const error = await submitImport(state, options).catch((e) => e)
    expect([error.code, error.message.includes('hunter2')]).toEqual(['invalid_option', false])
  }
  expect(requests).toEqual([])
})
