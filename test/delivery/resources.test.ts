import { existsSync, readdirSync, readlinkSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { HTMLTableExtractor, XMLExtractor } from 'sheetlift'
import { describe, expect, it, vi } from 'vitest'
import { calls, expectDelivered, extracted, hostWith, ids, post, QUICK, until } from './harness'

function orders(length, text = 'x', end = '</orders>') {
  const records = ids(length).map((id) => `<order><id>${id}</id><text>${text}</text></order>`)
  return { name: 'orders.xml', content: `<orders>${records.join('')}${end}` }
}

/** Too large for a spool's memory, both as bytes and as rows. */
const large = (end?) => orders(3000, 'x'.repeat(2000), end)

describe('a large file', () => {
  it('is sent again from its spooled rows after a start over, with no second transform', async () => {
    let transformed = 0
    const plugin = XMLExtractor({ ...QUICK, chunkSize: 1000, transform: () => void transformed++ })
    const host = await extracted(large(), { faults: [{ route: 'records.insert', drop: true, skip: 1 }] }, plugin)
    expect(calls(host, 'workbooks.create')).toHaveLength(2)
    expectDelivered(host, [3000])
    expect(transformed).toBe(3000)
  })

  it('has its job acked while the reader is at work', async () => {
    const host = await hostWith({})
    const parseAcks = () => host.jobs[0].acks.filter(({ progress }) => progress === 3).length
    let acksByLastRow = 0
    function transform() {
      acksByLastRow = parseAcks()
      // Blocks the thread for as long as too few acks have come.
      if (acksByLastRow < 3) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 0.01)
    }
    await host.mount(XMLExtractor({ ackIntervalMs: 1, transform }))
    await host.upload(orders(60_000))
    await host.settled()
    expect(acksByLastRow).toBeGreaterThanOrEqual(3)
    expect(host.jobs[0].status).toBe('complete')
  })
})

describe.runIf(existsSync('/proc/self/fd'))('temporary files', () => {
  const temporaryFiles = () =>
    readdirSync('/proc/self/fd')
      .map((descriptor) => `/proc/self/fd/${descriptor}`)
      .filter((link) => existsSync(link) && readlinkSync(link).includes('sheetlift-'))

  /** The host has one of its own, which holds the upload. */
  async function uploaded(file, faults = []) {
    const host = await hostWith({ faults })
    await host.upload(file)
    await host.settled()
    const hosts = temporaryFiles()
    const ours = () => temporaryFiles().filter((link) => !hosts.includes(link))
    return { host, ours, run: () => XMLExtractor(QUICK)(host.events[0]) }
  }

  it.each([
    ['a download that is cut short', large(), [{ route: 'files.download', cutAfterBytes: 5_000_000 }], 'complete'],
    ['a refused insert', large(), [{ route: 'records.insert', status: 401 }], 'failed'],
    ['an error in the last line', large('</wrong>'), [], 'failed'],
  ])('are gone after %s', async (_, file, faults, status) => {
    const { host, ours, run } = await uploaded(file, faults)
    await run()
    expect(host.jobs[0].status).toBe(status)
    expect(ours()).toEqual([])
  })

  it('hold only the rows during the upload, and are gone when the job is cancelled', async () => {
    const { host, ours } = await uploaded(large(), [{ route: 'records.insert', hang: true }])
    const running = XMLExtractor({ ackIntervalMs: 20 })(host.events[0])
    await until(() => calls(host, 'records.insert').length > 0)
    expect(ours()).toHaveLength(1)
    await post(host, `jobs/${host.jobs[0].id}/cancel`)
    await running
    expect(ours()).toEqual([])
    expect(host.workbooks).toEqual([])
  })
})

it('leaves no timer to hold the process open, even after broken connections', async () => {
  const timers = () => process.getActiveResourcesInfo().filter((name) => name === 'Timeout').length
  await setTimeout(200)
  const before = timers()
  const routes = ['files.get', 'jobs.ack', 'workbooks.create', 'records.insert']
  const faults = routes.map((route) => ({ route, drop: true }))
  const page = { name: 'page.html', content: '<table><tr><th>Id<tr><td>1</table>' }
  expectDelivered(await extracted(page, { faults }, HTMLTableExtractor(QUICK)), [1])
  await vi.waitFor(() => expect(timers()).toBeLessThanOrEqual(before), { timeout: 10_000 })
})
