import { Extractor } from '@sheetlift/extractor'
import { XMLExtractor } from 'sheetlift'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import {
  calls,
  expectDelivered,
  expectFailed,
  extracted,
  hostWith,
  linesPlugin,
  numbered,
  pluginOfAnotherProcess,
  post,
  QUICK,
  until,
} from './harness'

const newJob = (host, type = 'lines') =>
  post(host, 'jobs', { type: 'file', operation: `extract-plugin-${type}`, status: 'ready', source: host.files[0].id })

async function runNewJob(host, type?) {
  await post(host, `jobs/${(await newJob(host, type)).id}/execute`)
  await host.settled()
}

const ready = ({ id, operation }) => ({ topic: 'job:ready', context: { jobId: id }, payload: { operation } })
const linked = (host) => host.workbooks.find(({ id }) => id === host.files[0].workbookId)
const naming = (ext) => Extractor(ext, 'shared', () => ({ [ext]: { headers: ['a'], data: [] } }), QUICK)

describe('a new job for an extracted file', () => {
  it("extracts it again with today's options, and spares the earlier workbooks", async () => {
    const host = await hostWith({})
    await host.upload({ name: 'a.xml', content: '<all><p><n>1</n><m>1</m></p><p><n>2</n><m>2</m></p></all>' })
    await XMLExtractor()(host.events[0])
    const jobs = [await newJob(host, 'xml'), await newJob(host, 'xml')]
    for (const [index, job] of jobs.entries()) {
      await XMLExtractor({ transform: ({ n }) => ({ n: `${n}.${index}` }) })(ready(job))
      expect(host.rows(linked(host).sheets[0].id)).toEqual([{ n: `1.${index}` }, { n: `2.${index}` }])
    }
    expect(host.jobs.map(({ status }) => status)).toEqual(['complete', 'complete', 'complete'])
    expect(host.workbooks.map(({ sheets }) => host.counts(sheets[0].id).total)).toEqual([2, 2, 2])
  })

  it('makes one more workbook, however many processes get its event, and how often', async () => {
    const host = await hostWith({ duplicateEvents: true }, linesPlugin(), await pluginOfAnotherProcess())
    await host.upload(numbered(3))
    await host.settled()
    await runNewJob(host)
    expect(host.workbooks.map(({ sheets }) => host.counts(sheets[0].id).total)).toEqual([3, 3])
    expect(linked(host)).toBe(host.workbooks[1])
  })

  it('waits for a job that is still adding rows, and then extracts again', async () => {
    const other = await pluginOfAnotherProcess()
    const host = await hostWith({ faults: [{ route: 'records.insert', delayMs: 300 }] }, linesPlugin())
    await host.upload(numbered(3))
    await until(() => calls(host, 'records.insert').length > 0)
    await other(ready(await newJob(host)))
    await host.settled()
    expect(host.workbooks.map(({ sheets }) => host.counts(sheets[0].id).total)).toEqual([3, 3])
    expect(linked(host)).toBe(host.workbooks[1])
  })

  it('gives the file its earlier workbook back when it fails', async () => {
    const host = await extracted(numbered(3))
    const [earlier] = host.workbooks
    host.inject({ route: 'records.insert', status: 401 })
    await runNewJob(host)
    expect(host.jobs[1].status).toBe('failed')
    expect(host.workbooks).toEqual([earlier])
    expect(host.files[0]).toMatchObject({ status: 'complete', workbookId: earlier.id })
  })

  it('spares a workbook whose job was deleted', async () => {
    const host = await extracted(numbered(3))
    const headers = { authorization: `Bearer ${host.token}` }
    await fetch(`${host.url}/v1/jobs/${host.jobs[0].id}`, { method: 'DELETE', headers })
    await runNewJob(host)
    expect(host.workbooks).toHaveLength(2)
  })
})

describe('a job runs whatever its file is called', () => {
  it.each([
    ['mounted', linesPlugin()],
    ['called', (listener) => listener.on('job:ready', (event) => linesPlugin()(event))],
    ['mounted behind a filter', (listener) => listener.filter({ domain: 'job' }).use(linesPlugin())],
  ])("when it is a user's, and the plugin is %s", async (_, plugin) => {
    const host = await hostWith({}, plugin)
    await host.upload({ ...numbered(3), name: 'data.export' })
    await runNewJob(host)
    expectDelivered(host, [3])
  })

  it('in the plugin that made it, after a rename', async () => {
    const rename = (listener) => listener.on('job:ready', () => void Object.assign(host.files[0], { name: 'b.one' }))
    const host = await hostWith({}, (listener) => listener.use(rename).use(naming('one')).use(naming('two')))
    await host.upload({ name: 'a.two', content: 'x' })
    await host.settled()
    expect(host.workbooks).toMatchObject([{ name: '[file] b.one', sheets: [{ name: 'two' }] }])
  })

  it.each([
    ['a.two', 'two'],
    ['a.other', 'one'],
  ])("and of two plugins of one type, a user's job for %s goes to %s", async (name, sheet) => {
    const host = await hostWith({})
    await host.upload({ name, content: 'x' })
    await host.mount((listener) => listener.use(naming('one')).use(naming('two')))
    await runNewJob(host, 'shared')
    expect(host.workbooks).toMatchObject([{ sheets: [{ name: sheet }] }])
  })
})

describe('the link from the file to its workbook', () => {
  it('is there before the first row, after a start over too', async () => {
    const host = await hostWith(
      { faults: [{ route: 'records.insert', drop: true, delayMs: 50, times: 2 }] },
      linesPlugin(),
    )
    await host.upload(numbered(3))
    await host.settled()
    const steps = host.requests.filter(({ route }) => /workbooks.create|files.update|records.insert/.test(route))
    const creates = calls(host, 'workbooks.create')
    expect(creates).toHaveLength(3)
    for (const create of creates) {
      const [link, insert] = steps.slice(steps.indexOf(create) + 1)
      expect([link.route, insert.route]).toEqual(['files.update', 'records.insert'])
      expect(link.finishedAt).toBeLessThanOrEqual(insert.finishedAt)
    }
  })

  it('is gone with the workbook of a failed job', async () => {
    const host = await extracted(numbered(3), { faults: [{ route: 'records.insert', status: 401 }] })
    expectFailed(host, /401/)
    expect(host.files[0].workbookId).toBeUndefined()
  })

  /** To the platform, a run that hangs without an ack is a killed one. */
  async function killedAmidRows() {
    const host = await hostWith({ faults: [{ route: 'records.insert', hang: true, skip: 1 }] })
    await host.upload(numbered(3))
    const killed = await pluginOfAnotherProcess({ chunkSize: 1, maxRetries: 0 })
    killed(host.events[0]).catch(() => {})
    await until(() => calls(host, 'records.insert').length === 2)
    expect(host.files[0]).toMatchObject({ status: 'partial', workbookId: host.workbooks[0].id })
    host.files[0].name = 'renamed'
    return host
  }

  it('does not pass for a finished job when its event comes again', async () => {
    const host = await killedAmidRows()
    await linesPlugin({ ackIntervalMs: 20 })(ready(host.jobs[0]))
    expectDelivered(host, [3])
  })

  it("leads a new job to remove a killed one's rows", async () => {
    const host = await killedAmidRows()
    await post(host, `jobs/${host.jobs[0].id}/fail`)
    await linesPlugin()(ready(await newJob(host)))
    expect(host.workbooks.map(({ sheets }) => host.counts(sheets[0].id).total)).toEqual([3])
    expect(linked(host)).toBe(host.workbooks[0])
  })
})

it('detects a header with an SDK that has no method for it', async () => {
  const { FlatfileClient } = await vi.importActual('@flatfile/api')
  const parser = async (_, { getHeaders }) => ({
    S: { headers: (await getHeaders({}, [['Title'], ['a', 'b']])).header, data: [] },
  })
  const host = await hostWith({}, Extractor('lines', 'lines', parser))
  const files = Object.getPrototypeOf(new FlatfileClient().files)
  const { detectHeader } = files
  files.detectHeader = undefined
  onTestFinished(() => void Object.assign(files, { detectHeader }))
  await host.upload(numbered(1))
  await host.settled()
  expect(host.workbooks[0].sheets[0].config.fields.map(({ key }) => key)).toEqual(['a', 'b'])
  expect(calls(host, 'files.detectHeader')[0].headers['x-fern-sdk-version']).toBeUndefined()
})
