import { setTimeout } from 'node:timers/promises'
import { Extractor } from '@sheetlift/extractor'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import {
  batchSizes,
  calls,
  expectDelivered,
  expectFailed,
  extracted,
  hostWith,
  ids,
  linesPlugin,
  numbered,
  parseLines,
  post,
  proxy,
  QUICK,
  until,
} from './harness'

/** Only where an answer never comes: a busy machine must not add timeouts to other faults. */
const timeoutFor = ({ hang = false }) => (hang ? { requestTimeoutMs: 400 } : {})
const route = 'records.insert'
const withFaults = (faults, options = {}, length = 100) =>
  extracted(numbered(length), { faults }, linesPlugin({ chunkSize: 20, ...options }))

const failures = [{ status: 429 }, { status: 500 }, { status: 502 }, { status: 504 }, { drop: true }, { hang: true }]
const beforeAndAfter = failures.flatMap((failure) => ['before', 'after'].map((when) => ({ ...failure, when })))

describe.each([1, 3])('an insert with parallel %i', (parallel) => {
  const ordered = parallel === 1

  it.each(beforeAndAfter)('is stored once after %j', async (fault) => {
    const host = await withFaults([{ route, skip: 1, times: 2, ...fault }], { parallel, ...timeoutFor(fault) })
    expectDelivered(host, [100], { ordered })
  })

  it('is stored once when one of two failed writes took effect', async () => {
    const faults = ['before', 'after'].map((when) => ({ route, status: 500, when, delayMs: 20 }))
    expectDelivered(await withFaults(faults, { parallel }), [100], { ordered })
  })

  it.each([{ hang: true }, { drop: true }, { status: 504 }])(
    'is stored once when it lands after %j, long after the job',
    async (fault) => {
      const host = await withFaults([{ route, skip: 1, when: 'late', lateMs: 700, ...fault }], {
        parallel,
        ...timeoutFor(fault),
      })
      expectDelivered(host, [100], { ordered })
    },
  )
})

describe('an insert', () => {
  it('is not sent again when the count shows it, even a while later', async () => {
    const host = await withFaults([{ route, skip: 1, drop: true, when: 'late', lateMs: 50 }], { settleMs: 30_000 })
    expectDelivered(host, [100])
    expect(calls(host, route)).toHaveLength(5)
  })

  it('is sent again to the same workbook after a plain 500', async () => {
    const host = await withFaults([{ route, skip: 2, status: 500 }])
    expect(calls(host, 'workbooks.create')).toHaveLength(1)
  })

  it('that was stored is told from an earlier one that was not, in the same workbook', async () => {
    const faults = [
      { route, status: 500 },
      { route, status: 500, when: 'after', skip: 1 },
    ]
    const host = await withFaults(faults)
    expectDelivered(host, [100])
    expect(calls(host, 'workbooks.create')).toHaveLength(1)
  })

  it('that lands after it was sent again is caught by the final count', async () => {
    const faults = [
      { route, status: 500, when: 'late', lateMs: 150 },
      { route, delayMs: 300, skip: 1 },
    ]
    expectDelivered(await withFaults(faults), [100])
  })

  it.each([20, 5, 1])('of %i rows that lands late does not pass for a later one that was lost', async (chunkSize) => {
    const faults = [
      { route, status: 500, when: 'late', lateMs: 150 },
      { route, status: 500, delayMs: 300, skip: 1 },
    ]
    expectDelivered(await withFaults(faults, { chunkSize }, 3 * chunkSize), [3 * chunkSize])
  })

  it('of one row gets through failures before and after the write in every workbook', async () => {
    const faults = ids(40).map((id) => ({ route, status: 500, when: id % 2 ? 'before' : 'after', skip: 1 }))
    expectDelivered(await withFaults(faults, { chunkSize: 1 }, 8), [8])
  })

  it('gets through connections that break in every workbook', async () => {
    const faults = Array.from({ length: 30 }, () => ({ route, drop: true, skip: 2 }))
    expectDelivered(await withFaults(faults, { chunkSize: 50 }, 400), [400])
  })

  it('is not doubled while counts lag', async () => {
    const faults = [{ route, status: 500, when: 'after', skip: 1 }]
    const host = await hostWith({ faults }, linesPlugin({ chunkSize: 20, settleMs: 30_000 }))
    const stale = [0, 20, 20]
    await proxy(host, (call) =>
      call.includes('/counts') && stale.length > 0
        ? JSON.stringify({ data: { counts: { total: stale.shift(), valid: 0, error: 0 } } })
        : undefined,
    )
    await host.upload(numbered(100))
    await host.settled()
    expectDelivered(host, [100])
    expect(calls(host, route)).toHaveLength(5)
  })

  it('starts over when the count cannot be had', async () => {
    const faults = [
      { route, status: 500, when: 'after' },
      { route: 'sheets.getRecordCounts', status: 500, times: 7 },
    ]
    expectDelivered(await withFaults(faults), [100])
  })

  it.each([
    ['seconds', () => 1],
    ['a date', () => new Date(Date.now() + 2900).toUTCString()],
  ])('honours Retry-After in %s, for all writers', async (_, retryAfter) => {
    const faults = [
      { route, status: 429, retryAfter: retryAfter() },
      { route, delayMs: 100 },
    ]
    const host = await withFaults(faults, { parallel: 2 })
    const [refused, , next] = calls(host, route)
    expect(next.startedAt - refused.startedAt).toBeGreaterThanOrEqual(1000)
    expectDelivered(host, [100], { ordered: false })
  })

  it('backs off further with each retry', async () => {
    const host = await withFaults([{ route, status: 429, times: 3 }], { retryDelayMs: 60 })
    const starts = calls(host, route).map(({ startedAt }) => startedAt)
    for (const [retry, least] of [30, 60, 120].entries()) {
      expect(starts[retry + 1] - starts[retry]).toBeGreaterThanOrEqual(least)
    }
  })

  it.each([400, 404, 409, 423, 503])('waits for a new sheet that answers %i', async (status) => {
    const host = await extracted(numbered(5, 5), { refuseFirstInserts: { times: 3, status } })
    expectDelivered(host, [5, 5])
  })

  it('is split after a 413, and later ones are smaller', async () => {
    const host = await extracted(numbered(6000), { maxBodyBytes: 1500 }, linesPlugin({ chunkSize: 2000 }))
    expectDelivered(host, [6000])
    expect(Math.max(...batchSizes(host))).toBeLessThan(1000)
    expect(calls(host, route).filter(({ status }) => status === 413).length).toBeLessThan(6)
  })

  it('completes with no warning when the count is behind', async () => {
    const host = await hostWith({}, linesPlugin())
    await proxy(host, (call, answer) => (call.includes('/counts') ? answer.replace('"total":5', '"total":4') : answer))
    await host.upload(numbered(5))
    await host.settled()
    expectDelivered(host, [5])
    expect(host.jobs[0].outcome.message).toBe('plugins.extraction.extractedFile')
  })
})

describe.each(['jobs.create', 'workbooks.create', 'jobs.execute', 'jobs.complete'])('%s', (route) => {
  it.each(beforeAndAfter)('takes effect once after %j', async (fault) => {
    const host = await withFaults([{ route, ...fault }], timeoutFor(fault), 3)
    expectDelivered(host, [3])
    expect(host.jobs).toHaveLength(1)
    expect(calls(host, 'files.download')).toHaveLength(1)
  })
})

describe('other calls', () => {
  it('deletes a workbook whose creation lands during the upload', async () => {
    const faults = [
      { route: 'workbooks.create', drop: true, when: 'late', lateMs: 100 },
      { route, delayMs: 300 },
    ]
    expectDelivered(await withFaults(faults), [100])
  })

  it('finds a stray workbook, and spares an older namesake, where the platform keeps no metadata', async () => {
    const host = await extracted(numbered(0))
    host.inject({ route: 'workbooks.create', status: 500, when: 'after' })
    await proxy(host, (_, answer) => answer.replaceAll('"sheetlift"', '"lost"'))
    await host.upload(numbered(3))
    await host.settled()
    expect(host.workbooks.map(({ id }) => id)).toEqual(host.files.map(({ workbookId }) => workbookId))
  })

  it('does without the list of jobs', async () => {
    const faults = [{ route: 'jobs.list', status: 404, times: Infinity }]
    expectDelivered(await extracted(numbered(3), { faults, duplicateEvents: true }), [3])
  })

  it('does without the final count when every insert was confirmed', async () => {
    const host = await withFaults([{ route: 'sheets.getRecordCounts', status: 500, times: Infinity }])
    expectDelivered(host, [100])
    expect(calls(host, route)).toHaveLength(5)
  })

  it('downloads again what was cut short', async () => {
    expectDelivered(await withFaults([{ route: 'files.download', cutAfterBytes: 50, times: 2 }]), [100])
  })

  it('downloads again what ended cleanly but too early', async () => {
    const host = await hostWith({}, linesPlugin())
    let cuts = 2
    await proxy(host, (call, answer) => (call.endsWith('/download') && cuts-- > 0 ? answer.slice(0, 50) : answer))
    await host.upload(numbered(100))
    await host.settled()
    expectDelivered(host, [100])
  })

  it('waits for an upload that is still arriving', async () => {
    const host = await hostWith({}, linesPlugin({ maxRetries: 1 }))
    const total = numbered(3).content.length
    let received = 0
    await proxy(host, (call, answer) => {
      if (call.endsWith('/download')) return answer.slice(0, received)
      return answer.replace(/"bytesReceived":\d+/, () => `"bytesReceived":${Math.min(++received, total)}`)
    })
    await host.upload(numbered(3))
    await host.settled()
    expectDelivered(host, [3])
  })

  it("does not take a proxy's page for an answer", async () => {
    const host = await hostWith({}, linesPlugin())
    const seen = new Set()
    await proxy(host, (call, answer) => {
      if (call.endsWith('/download') || seen.has(call)) return answer
      seen.add(call)
      return '<html>Back soon</html>'
    })
    await host.upload(numbered(3))
    await host.settled()
    expectDelivered(host, [3])
  })

  it.each([{ status: 500 }, { status: 400 }, { drop: true }])('goes on when every ack fails with %j', async (fault) => {
    expectDelivered(await withFaults([{ route: 'jobs.ack', times: Infinity, ...fault }]), [100])
  })

  it('keeps acking during a long parse', async () => {
    const host = await hostWith({})
    const parser = async (content) => {
      await until(() => host.jobs[0].acks.filter(({ progress }) => progress === 3).length >= 4)
      return parseLines(content)
    }
    await host.mount(Extractor('lines', 'lines', parser, { ...QUICK, ackIntervalMs: 10 }))
    await host.upload(numbered(3))
    await host.settled()
    expectDelivered(host, [3])
    const acks = host.jobs[0].acks.length
    await setTimeout(50)
    expect(host.jobs[0].acks).toHaveLength(acks)
  })
})

describe('a job that cannot succeed', () => {
  const always = { times: Infinity }

  it.each([
    [{ route, status: 500, skip: 2 }, /add rows 41 to 60 to sheet "S1" in 3 attempts: the platform answered 500/],
    [{ route, status: 422, skip: 2 }, /add rows 41 to 60 to sheet "S1": the platform answered 422 \(Unprocessable/],
    [{ route, status: 404 }, /in 3 attempts: the platform answered 404/],
    [{ route, status: 401 }, /"S1": the platform answered 401/],
    [{ route, status: 413 }, /add row 1 to sheet "S1": the platform answered 413/],
    [{ route, status: 429, retryAfter: 86_400 }, /answered 429/],
    [{ route, hang: true }, /fill the workbook in 3 attempts: .* timed out after 400 ms/],
    [{ route, drop: true }, /the connection failed/],
    [{ route: 'workbooks.create', status: 500, when: 'after' }, /create the workbook in 3 attempts/],
    [{ route: 'files.download', cutAfterBytes: 9 }, /download the file in 3 attempts/],
    [{ route: 'entitlements.list', status: 403 }, /entitlements: the platform answered 403/],
    [{ route: 'jobs.execute', status: 500 }, /execute the job/],
    [{ route: 'jobs.complete', status: 500 }, /complete the job/],
  ])('fails with the cause and no workbook after %j', async (fault, cause) => {
    expectFailed(await withFaults([{ ...fault, ...always }], { maxRetries: 2, ...timeoutFor(fault) }), cause)
  })

  it('is closed even when the file cannot be updated', async () => {
    const host = await withFaults([{ route: 'files.update', status: 500, ...always }])
    expect(host.jobs[0].status).toBe('failed')
    expect(host.workbooks).toEqual([])
  })

  it('names a workbook that it could not delete', async () => {
    const host = await withFaults([route, 'workbooks.delete'].map((route) => ({ route, status: 401, ...always })))
    expect(host.jobs[0].outcome.message).toContain(`Could not delete the unfinished workbook ${host.workbooks[0].id}`)
  })

  it('keeps the workbook of a job that may have been completed', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => log.mockRestore())
    const faults = [
      { route: 'jobs.complete', status: 500, when: 'after', ...always },
      { route: 'jobs.get', status: 500, skip: 2, ...always },
    ]
    expectDelivered(await withFaults(faults), [100])
    expect(String(log.mock.calls[0][1])).toContain('Could not complete the job')
  })

  it('marks the file and tells the listener when no job can be made', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => log.mockRestore())
    const host = await withFaults([{ route: 'jobs.create', status: 500, ...always }])
    expect(host.files[0].status).toBe('failed')
    expect(String(log.mock.calls[0][1])).toContain('Could not create the job in 7 attempts')
  })

  it('stops and leaves no workbook when a user cancels it', async () => {
    const faults = [{ route, delayMs: 20, ...always }]
    const host = await hostWith({ faults }, linesPlugin({ chunkSize: 1 }))
    await host.upload(numbered(100))
    await until(() => calls(host, route).length >= 2)
    await post(host, `jobs/${host.jobs[0].id}/cancel`)
    await host.settled()
    expect(host.jobs[0].status).toBe('canceled')
    expect(host.workbooks).toEqual([])
    expect(calls(host, route).length).toBeLessThan(50)
  })
})
