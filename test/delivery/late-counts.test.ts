import { describe, expect, it } from 'vitest'
import { calls, expectDelivered, extracted, hostWith, linesPlugin, numbered, proxy } from './harness'

const route = 'records.insert'
const countLagMs = 60_000
const NO_WARNING = 'plugins.extraction.extractedFile'

describe('with counts a minute late', () => {
  it('a job with no fault ends with no warning, no waiting and no look at its sheets', async () => {
    const hour = 3_600_000
    const host = await extracted(numbered(30, 7), { countLagMs }, linesPlugin({ settleMs: hour, retryDelayMs: hour }))
    expectDelivered(host, [30, 7])
    expect(host.jobs[0].outcome.message).toBe(NO_WARNING)
    expect(host.requests.filter(({ method, path }) => method === 'GET' && path.includes('/sheets/'))).toEqual([])
  })

  const faults = [{ status: 500 }, { status: 429 }, { status: 504 }, { drop: true }].flatMap((failure) =>
    ['before', 'after'].flatMap((when) => [0, 2].map((skip) => ({ ...failure, when, skip }))),
  )
  it.each(faults)('every row arrives once after %j', async (fault) => {
    const host = await extracted(
      numbered(60),
      { countLagMs, faults: [{ route, ...fault }] },
      linesPlugin({ chunkSize: 20 }),
    )
    expectDelivered(host, [60])
    expect(host.jobs[0].outcome.message).toBe(NO_WARNING)
    if (fault.when === 'after') expect(calls(host, route)).toHaveLength(3)
  })

  it("another file's full workbook is not taken for an empty stray", async () => {
    const host = await hostWith({ countLagMs, faults: [{ route: 'workbooks.create', status: 500, delayMs: 400 }] })
    await proxy(host, (_, answer) => answer.replaceAll('"sheetlift"', '"lost"'))
    await host.mount(linesPlugin())
    await Promise.all([host.upload(numbered(3)), host.upload(numbered(3))])
    await host.settled()
    expect(host.workbooks.map(({ sheets }) => host.counts(sheets[0].id).total)).toEqual([3, 3])
  })
})

describe('a stored insert that got a 500 is not doubled when the list of records', () => {
  const faults = [{ route, status: 500, when: 'after' }]

  it('is refused', async () => {
    const refusal = { route: 'records.get', status: 403, times: Infinity }
    expectDelivered(await extracted(numbered(5), { countLagMs, faults: [...faults, refusal] }), [5])
  })

  it.each([
    ['lags as well', []],
    ['ignores its paging', Array(9).fill({ id: 'a', values: {} })],
  ])('%s', async (_, records) => {
    const host = await hostWith({ countLagMs, faults }, linesPlugin())
    await proxy(host, (call) => (/^GET .*\/records\?/.test(call) ? JSON.stringify({ data: { records } }) : undefined))
    await host.upload(numbered(5))
    await host.settled()
    expectDelivered(host, [5])
  })
})
