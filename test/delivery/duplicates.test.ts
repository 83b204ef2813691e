import { Extractor } from '@sheetlift/extractor'
import { describe, expect, it } from 'vitest'
import {
  calls,
  expectDelivered,
  expectFailed,
  extracted,
  hostWith,
  linesPlugin,
  numbered,
  parseLines,
  pluginOfAnotherProcess,
  post,
  QUICK,
  until,
} from './harness'

const newJob = (host, file) =>
  post(host, 'jobs', { type: 'file', operation: 'extract-plugin-lines', status: 'ready', source: file.id })

async function replay(host, plugin) {
  const listener = await host.mount(plugin)
  for (const event of host.events) await listener.dispatchEvent(event)
  await host.settled()
}

describe('in one process', () => {
  it.each([true, 'later'])('an event delivered twice (%s) makes one job, which runs once', async (duplicateEvents) => {
    const host = await extracted(numbered(3), { duplicateEvents })
    expectDelivered(host, [3])
    expect(calls(host, 'jobs.create')).toHaveLength(1)
    expect(calls(host, 'files.download')).toHaveLength(1)
  })

  it('a plugin mounted twice makes one job, which runs once', async () => {
    const host = await hostWith({}, (listener) => listener.use(linesPlugin()).use(linesPlugin()))
    await host.upload(numbered(3))
    await host.settled()
    expectDelivered(host, [3])
    expect(calls(host, 'jobs.create')).toHaveLength(1)
    expect(calls(host, 'files.download')).toHaveLength(1)
  })

  it('plugins of one type each take their own files', async () => {
    const naming = (ext) => Extractor(ext, 'shared', () => ({ [ext]: { headers: ['a'], data: [] } }), QUICK)
    const host = await hostWith({}, (listener) => listener.use(naming('one')).use(naming('two')))
    for (const name of ['a.two', 'b.one']) await host.upload({ name, content: 'x' })
    await host.settled()
    expect(host.workbooks.map(({ name, sheets }) => `${name} ${sheets[0].name}`).sort()).toEqual([
      '[file] a.two two',
      '[file] b.one one',
    ])
  })

  it('plugins of two types each make their workbook', async () => {
    const host = await hostWith({}, linesPlugin(), Extractor('lines', 'other', parseLines))
    await host.upload(numbered(3))
    await host.settled()
    expect(host.workbooks.map(({ sheets }) => host.counts(sheets[0].id).total)).toEqual([3, 3])
  })
})

describe('across processes', () => {
  it.each([1, 2, 3, 4, 5, 6])('three that all get every event make one workbook (run %i)', async (seed) => {
    const options = { chunkSize: 10, parallel: 1 + (seed % 2) }
    const plugins = [linesPlugin(options), await pluginOfAnotherProcess(options), await pluginOfAnotherProcess(options)]
    const randomFaults = { seed, rate: seed > 2 ? 0.1 : 0, maxInARow: 1 }
    const host = await hostWith({ duplicateEvents: seed % 3 === 0, randomFaults }, ...plugins)
    await host.upload(numbered(45))
    await host.settled()
    expectDelivered(host, [45], { ordered: options.parallel === 1 })
    expect(host.jobs).toHaveLength(1)
  })

  it('two that each run a job of their own make one workbook', async () => {
    const host = await hostWith({})
    const file = await host.upload(numbered(45))
    await host.settled()
    const plugins = [linesPlugin({ chunkSize: 5 }), await pluginOfAnotherProcess({ chunkSize: 5 })]
    const jobs = [await newJob(host, file), await newJob(host, file)]
    host.inject({ route: 'workbooks.create', delayMs: 100, times: 2 })
    await Promise.all(
      jobs.map(({ id, operation }, index) =>
        plugins[index]({
          topic: 'job:ready',
          context: { jobId: id, environmentId: host.environmentId },
          payload: { operation },
        }),
      ),
    )
    expectDelivered(host, [45])
    expect(host.jobs.map(({ status }) => status)).toEqual(['complete', 'complete'])
  })

  it('one that gets the events after the job has finished changes nothing', async () => {
    const host = await extracted(numbered(3))
    const before = host.requests.length
    await replay(host, await pluginOfAnotherProcess())
    expect(new Set(host.requests.slice(before).map(({ method }) => method))).toEqual(new Set(['GET']))
  })

  it('one that gets the events after the job has failed leaves it failed', async () => {
    const host = await extracted(numbered(3), { faults: [{ route: 'files.download', status: 403 }] })
    await replay(host, await pluginOfAnotherProcess())
    expectFailed(host, /403/)
  })

  it('one that gets the events during the job leaves it to the first', async () => {
    const options = { ackIntervalMs: 150 }
    const late = await pluginOfAnotherProcess(options)
    const host = await hostWith({ faults: [{ route: 'records.insert', delayMs: 900 }] }, linesPlugin(options))
    await host.upload(numbered(3))
    await until(() => host.workbooks.length > 0)
    await replay(host, late)
    expectDelivered(host, [3])
    expect(calls(host, 'files.download')).toHaveLength(1)
  })

  it('one takes over a job whose process has died, and removes its partial workbook', async () => {
    const host = await hostWith({})
    const file = await host.upload(numbered(3))
    const { id: jobId, operation } = await newJob(host, file)
    await post(host, `jobs/${jobId}/execute`)
    await post(host, `jobs/${jobId}/ack`, { progress: 40, info: 'plugins.extraction.addingRecords' })
    const metadata = { sheetlift: { fileId: file.id, operation, jobId, runId: 'dead' } }
    await post(host, 'workbooks', { name: '[file] data.lines', metadata })
    await host.settled()
    await replay(host, linesPlugin({ ackIntervalMs: 20 }))
    expectDelivered(host, [3])
    expect(Math.min(...host.jobs[0].acks.map(({ progress }) => progress))).toBe(40)
  })

  it('one that was taken for dead does not fail the job of its successor', async () => {
    const successor = await pluginOfAnotherProcess({ ackIntervalMs: 10, chunkSize: 1 })
    const faults = [{ route: 'records.insert', delayMs: 500, skip: 1 }]
    const host = await hostWith({ faults }, linesPlugin({ chunkSize: 1 }))
    await host.upload(numbered(3))
    await until(() => calls(host, 'records.insert').length === 2)
    await replay(host, successor)
    expectDelivered(host, [3])
    expect(calls(host, 'files.download')).toHaveLength(2)
  })

  it('one executes a job that a dead process only created', async () => {
    const host = await hostWith({})
    await newJob(host, await host.upload(numbered(3)))
    await host.settled()
    host.jobs[0].createdAt = new Date(Date.now() - 120_000).toISOString()
    await replay(host, linesPlugin())
    expectDelivered(host, [3])
    expect(host.jobs).toHaveLength(1)
  })
})
