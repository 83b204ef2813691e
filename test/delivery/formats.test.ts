import { existsSync, readdirSync, readlinkSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { HTMLTableExtractor } from '@sheetlift/plugin-html-table'
import { describe, expect, it, vi } from 'vitest'
import { calls, expectDelivered, expectFailed, extracted, hostWith, ids, QUICK, until } from './harness'

const page = (content) => ({ name: 'page.HTML', content })
const table = (length, filler = 'x') =>
  `<table><tr><th>Id<th>Text${ids(length)
    .map((id) => `<tr><td>${id}<td>${filler}`)
    .join('')}</table>`

describe('a plugin made of a format', () => {
  it('sends each value under the key of its column', async () => {
    const html = '<table><tr><th>C++<th>C#<th>Rate %<tr><td>"a\\<td>é😀<td>4.5</table>'
    const host = await extracted(page(html), {}, HTMLTableExtractor({ dynamicTyping: true }))
    const [sheet] = host.workbooks[0].sheets
    expect(host.jobs[0].operation).toBe('extract-plugin-html-tables')
    expect(sheet).toMatchObject({ name: 'Table_1', slug: 'Table-1' })
    expect(host.rows(sheet.id)).toEqual([{ c: '"a\\', c_1: 'é😀', rate_percent: 4.5 }])
  })

  it("checks its own options and the format's at once", () => {
    expect(() => HTMLTableExtractor({ parallel: 0 })).toThrow('parallel')
    expect(() => HTMLTableExtractor({ handleColspan: 'no' })).toThrow('handleColspan')
  })

  it("gives a reader's warning to the outcome and to onWarning", async () => {
    const onWarning = vi.fn()
    const html = '<table><tr><th>a<th>a<tr><td>1<td>2<td>3<tr><td>4'
    const host = await extracted(page(html), {}, HTMLTableExtractor({ onWarning }))
    expect(onWarning).toHaveBeenCalled()
    for (const [{ message }] of onWarning.mock.calls) expect(host.jobs[0].outcome.message).toContain(message)
  })

  it("fails with the format's message when there is no sheet", async () => {
    expectFailed(await extracted(page('<p>Nothing</p>'), {}, HTMLTableExtractor()), /table/)
  })

  it('reads its spooled rows again when it starts over', async () => {
    const faults = [{ route: 'records.insert', drop: true, skip: 1 }]
    const host = await extracted(page(table(12_000, 'x'.repeat(500))), { faults }, HTMLTableExtractor(QUICK))
    expect(calls(host, 'workbooks.create')).toHaveLength(2)
    expectDelivered(host, [12_000])
  })
})

describe('when a job is over', () => {
  const timers = () => process.getActiveResourcesInfo().filter((name) => name === 'Timeout').length
  const temporaryFiles = () =>
    readdirSync('/proc/self/fd')
      .map((descriptor) => `/proc/self/fd/${descriptor}`)
      .filter((link) => existsSync(link) && readlinkSync(link).includes('sheetlift-'))

  it.runIf(existsSync('/proc/self/fd')).each([
    ['complete', { route: 'files.download', cutAfterBytes: 5_000_000 }],
    ['failed', { route: 'records.insert', status: 401 }],
  ])('and %s, no temporary file is open', async (status, fault) => {
    const host = await hostWith({ faults: [fault] }, HTMLTableExtractor(QUICK))
    await host.upload(page(table(12_000, 'x'.repeat(500))))
    const before = temporaryFiles().length
    await until(() => temporaryFiles().length > before || host.jobs[0]?.finishedAt)
    expect(host.jobs[0].finishedAt).toBeUndefined()
    await host.settled()
    expect(host.jobs[0].status).toBe(status)
    await host.close()
    expect(temporaryFiles()).toEqual([])
  })

  it('no timer holds the process open, even after broken connections', async () => {
    await setTimeout(200)
    const before = timers()
    const faults = ['files.get', 'jobs.ack', 'workbooks.create', 'records.insert'].map((route) => ({
      route,
      drop: true,
    }))
    expectDelivered(await extracted(page(table(3)), { faults }, HTMLTableExtractor(QUICK)), [3])
    await vi.waitFor(() => expect(timers()).toBeLessThanOrEqual(before))
  })
})
