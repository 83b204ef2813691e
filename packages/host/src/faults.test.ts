import { startHost } from 'sheetlift/host'
import { expect, onTestFinished, test, vi } from 'vitest'

async function setUp(options?) {
  const host = await startHost(options)
  onTestFinished(() => host.close())
  const request = (path, body?, signal?) =>
    fetch(`${host.url}/v1${path}`, {
      method: body ? 'POST' : 'GET',
      headers: { authorization: `Bearer ${host.token}` },
      body: JSON.stringify(body),
      signal,
    })
  await request('/workbooks', { name: 'Book', sheets: ['A', 'B'].map((name) => ({ name, fields: [] })) })
  const [a, b] = host.workbooks[0].sheets.map(({ id }) => id)
  const insert = ({ sheet = a, value = 'x', signal } = {}) =>
    request(`/sheets/${sheet}/records`, [{ n: { value } }], signal)
  const outcome = (options?) =>
    insert(options).then(
      ({ status }) => status,
      ({ name }) => name,
    )
  const outcomes = async (count) => {
    const seen = []
    while (seen.length < count) seen.push(await outcome())
    return seen
  }
  return { host, request, insert, outcome, outcomes, b, stored: () => host.counts(a).total }
}

const route = 'records.insert'
const kinds = [
  [{ status: 503 }, 503],
  [{ drop: true }, 'TypeError'],
  [{ hang: true }, 'AbortError'],
]
const moments = [
  ['before', 0, 0],
  ['after', 1, 1],
  ['late', 0, 1],
]

test.each(kinds.flatMap((kind) => moments.map((moment) => [...kind, ...moment])))(
  '%j gives %s, with the write %s',
  async (fault, seen, when, atOnce, inTheEnd) => {
    const { host, outcome, stored } = await setUp({ faults: [{ route, ...fault, when, lateMs: 400 }] })
    const giveUp = new AbortController()
    const result = outcome({ signal: giveUp.signal })
    await expect.poll(() => host.requests.at(-1).fault, { interval: 5 }).toContain(when)
    if (fault.hang) giveUp.abort()
    expect([await result, stored()]).toEqual([seen, atOnce])
    await host.settled()
    expect(stored()).toBe(inTheEnd)
    expect(await outcome()).toBe(200)
  },
)

test('scripted faults take turns', async () => {
  const { host, insert, outcomes } = await setUp({ faults: [{ route, status: 500, skip: 1, times: 2 }] })
  host.inject({ route, status: 429, retryAfter: 30, skip: 1 })
  expect(await outcomes(4)).toEqual([200, 500, 500, 200])
  expect((await insert()).headers.get('retry-after')).toBe('30')
  expect(await outcomes(1)).toEqual([200])
})

test('a large body gets a 413', async () => {
  const { outcome, stored } = await setUp({ maxBodyBytes: 200 })
  expect([await outcome({ value: 'x'.repeat(200) }), await outcome(), stored()]).toEqual([413, 200, 1])
})

test.each([
  [2, 404],
  [{ times: 2, status: 409 }, 409],
])('each new sheet refuses its first inserts: %j', async (refuseFirstInserts, status) => {
  const { outcome, outcomes, b } = await setUp({ refuseFirstInserts })
  expect([...(await outcomes(3)), await outcome({ sheet: b })]).toEqual([status, status, 200, status])
})

test.each([0, 70_000, 1e9])('a download is cut after %i bytes, or just before its end', async (cutAfterBytes) => {
  const { host, request } = await setUp({ faults: [{ route: 'files.download', cutAfterBytes }] })
  const { id } = await host.upload({ name: 'a', content: 'x'.repeat(200_000) })
  const download = async () => (await request(`/files/${id}/download`)).text()
  await expect(download()).rejects.toThrow('terminated')
  expect(await download()).toHaveLength(200_000)
})

test('latency and a delay add up', async () => {
  const { host, insert } = await setUp({ latencyMs: 30, faults: [{ route, delayMs: 40 }] })
  await insert()
  await host.settled()
  const { startedAt, finishedAt, status } = host.requests.at(-1)
  expect(status).toBe(200)
  expect(finishedAt - startedAt).toBeGreaterThan(60)
})

test.each([
  [true, ['start', 'start', 'end', 'end']],
  ['later', ['start', 'end', 'start', 'end']],
])('duplicateEvents: %s', async (duplicateEvents, expected) => {
  const { host, insert } = await setUp({ duplicateEvents })
  const steps = []
  await host.mount((listener) =>
    listener.on('file:created', async () => {
      steps.push('start')
      await insert()
      steps.push('end')
    }),
  )
  await host.upload({ name: 'a', content: 'a' })
  await host.settled()
  expect(steps).toEqual(expected)
})

test('a seed fixes the schedule, within the choices given', async () => {
  const schedule = async (seed) => {
    const randomFaults = {
      seed,
      rate: 0.7,
      routes: [route],
      kinds: ['status'],
      statuses: [500, 502],
      when: ['after'],
      maxInARow: 3,
    }
    const { outcomes, stored } = await setUp({ randomFaults })
    const seen = await outcomes(30)
    expect(stored()).toBe(30)
    return seen
  }
  const first = await schedule(1)
  expect(await schedule(1)).toEqual(first)
  expect(await schedule(2)).not.toEqual(first)
  expect(new Set(first)).toEqual(new Set([200, 500, 502]))
  expect(first.join(' ')).not.toMatch(/(50\d ?){4}/)
})

test('closing ends a hung request', async () => {
  const { host, outcome } = await setUp({ faults: [{ route, hang: true, when: 'late' }] })
  const result = outcome()
  await expect.poll(() => host.requests.at(-1).fault).toBe('hang late')
  await host.close()
  await host.settled()
  expect(await result).toBe('TypeError')
})

test('counts are late by countLagMs on both routes, while records are current', async () => {
  const { host, request, insert, stored } = await setUp({ countLagMs: 60_000 })
  const clock = vi.spyOn(performance, 'now')
  onTestFinished(() => clock.mockRestore())
  const sheet = `/sheets/${host.workbooks[0].sheets[0].id}`
  const read = async (path) => (await (await request(sheet + path)).json()).data
  for (const time of [0, 30_000]) {
    clock.mockReturnValue(time)
    await insert()
  }
  for (const [time, total] of [
    [59_000, 0],
    [61_000, 1],
    [91_000, 2],
  ]) {
    clock.mockReturnValue(time)
    expect((await read('/counts')).counts).toEqual({ total, valid: total, error: 0 })
    expect(await read('/records?includeCounts=true')).toMatchObject({ counts: { total }, records: [{}, {}] })
    expect(stored()).toBe(2)
  }
})

test('a random schedule makes some counts late and others not', async () => {
  const { host, request, insert } = await setUp({ randomFaults: { seed: 1, rate: 0, countLagMs: 60_000 } })
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0)
  onTestFinished(() => clock.mockRestore())
  await insert()
  clock.mockReturnValue(30_000)
  const totals = new Set()
  for (let look = 0; look < 12; look++) {
    const answer = await request(`/sheets/${host.workbooks[0].sheets[0].id}/counts`)
    totals.add((await answer.json()).data.counts.total)
  }
  expect(totals).toEqual(new Set([0, 1]))
})
