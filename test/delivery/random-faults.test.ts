import { describe, expect, it } from 'vitest'
import { expectDelivered, expectFailed, extracted, linesPlugin, numbered } from './harness'

const seeds = Array.from({ length: Number(process.env.FAULT_SEEDS ?? 6) }, (_, index) => index + 1)
const lengths = [130, 0, 47]

function run(seed, randomFaults, options = {}) {
  const hostOptions = {
    randomFaults: { seed, countLagMs: [60_000, 100, 0, 10][seed % 4], ...randomFaults },
    duplicateEvents: [false, true, 'later'][seed % 3],
    refuseFirstInserts: seed % 5 === 0 ? 1 : 0,
  }
  const plugin = linesPlugin({ chunkSize: [7, 20, 33][seed % 3], parallel: [1, 4][seed % 2], ...options })
  return extracted(numbered(...lengths), hostOptions, plugin)
}

describe.each(seeds)('random faults with seed %i', (seed) => {
  const ordered = seed % 2 === 0

  it('on every route end in a completed job with every row once', async () => {
    const host = await run(seed, { rate: 0.2 })
    expect(host.requests.some(({ fault }) => fault)).toBe(true)
    expectDelivered(host, lengths, { ordered })
    expect(host.jobs).toHaveLength(1)
  })

  it('that include timeouts and late writes never complete a job with wrong rows', async () => {
    const randomFaults = {
      rate: 0.15,
      routes: ['records.insert', 'records.get', 'sheets.getRecordCounts', 'workbooks.delete', 'jobs.ack'],
      kinds: ['status', 'status', 'drop', 'drop', 'hang'],
      statuses: [500, 502, 503, 504],
      when: ['before', 'after', 'late'],
      lateMs: seed % 4 < 2 ? 5 : 45,
    }
    const host = await run(seed, randomFaults, { requestTimeoutMs: 150, settleMs: 30 })
    if (host.jobs[0].status === 'failed') expectFailed(host, /Could not/)
    else expectDelivered(host, lengths, { ordered })
  })
})
