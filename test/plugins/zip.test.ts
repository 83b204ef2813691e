import { randomBytes } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import { zipSync } from 'fflate'
import { AutoExtractor, ZipExtractor, zipExtractorPlugin } from 'sheetlift'
import { describe, expect, it, vi } from 'vitest'
import { calls, hostWith, post, QUICK, until } from '../delivery/harness'

const zipOf = (files) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]))))

/** Two share a name and a size, and two are alike in all but their folder. */
const MEMBERS = { '2023/sales.csv': 'n\n1', '2024/sales.csv': 'n\n2', 'copy/sales.csv': 'n\n2', 'z.txt': 'last' }
const ARCHIVE = { name: 'all.zip', content: zipOf(MEMBERS) }
const EXPECTED = ['sales.csv n\n1', 'sales.csv n\n2', 'sales.csv n\n2', 'z.txt last']

async function pluginOfAnotherProcess(options = {}) {
  vi.resetModules()
  return (await import('sheetlift/zip')).ZipExtractor({ ...QUICK, ...options })
}

async function unpacked(file, hostOptions = {}, ...plugins) {
  const host = await hostWith(hostOptions, ...(plugins.length > 0 ? plugins : [ZipExtractor(QUICK)]))
  await host.upload(file)
  await host.settled()
  return host
}

/** The name and content of each file but the archive. */
function membersOn(host) {
  const headers = { authorization: `Bearer ${host.token}` }
  const textOf = async ({ id }) => (await fetch(`${host.url}/v1/files/${id}/download`, { headers })).text()
  return Promise.all(host.files.slice(1).map(async (file) => `${file.name} ${await textOf(file)}`))
}

async function expectUnpacked(host, expected = EXPECTED) {
  expect(host.jobs).toMatchObject([{ operation: 'extract-plugin-zip', status: 'complete' }])
  expect(host.files[0].status).toBe('complete')
  expect(await membersOn(host)).toEqual(expected)
}

it('uploads each member under its base name, and says what it uploaded and skipped', async () => {
  const content = zipOf({ ...MEMBERS, 'empty/': '', '.DS_Store': 'x', '__MACOSX/._z.txt': 'x' })
  const host = await unpacked({ name: 'ALL.ZIP', content }, {}, zipExtractorPlugin())
  await expectUnpacked(host)
  expect(host.jobs[0].outcome.message).toBe(
    'Uploaded 4 files: 2023/sales.csv, 2024/sales.csv, copy/sales.csv, z.txt.\n' +
      'Skipped 2 links or hidden files: .DS_Store, __MACOSX/._z.txt.',
  )
  expect(calls(host, 'files.list')).toEqual([])
})

it('keeps a name as text, and never as a path', async () => {
  const content = zipOf({ '../../up.csv': '1', 'C:\\dos\\b.csv': '2', 'Zoë "名";\nx.csv': '3', 'none.csv': '' })
  await expectUnpacked(await unpacked({ name: 'a.zip', content }), [
    'up.csv 1',
    'b.csv 2',
    'Zoë "名"; x.csv 3',
    'none.csv ',
  ])
})

it('opens a gzip, and the archives within an archive', async () => {
  await expectUnpacked(await unpacked({ name: 'a.csv.gz', content: gzipSync('n\n1') }), ['a.csv n\n1'])
  const content = zipOf({ 'in.zip': ARCHIVE.content, 'b.csv.gz': gzipSync('b') })
  await expectUnpacked(await unpacked({ name: 'a.pack', content }, {}, ZipExtractor({ extensions: ['pack'] })), [
    ...EXPECTED,
    'b.csv b',
  ])
})

it('sends a member that is larger than the memory of its spool intact', async () => {
  const text = randomBytes(2_500_000).toString('hex')
  const host = await unpacked({ name: 'a.txt.gz', content: gzipSync(text, { level: 0 }) })
  expect((await membersOn(host)).map((member) => member === `a.txt ${text}`)).toEqual([true])
})

it('logs each upload under `debug`, and refuses a wrong option at once', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  await unpacked(ARCHIVE, {}, ZipExtractor({ debug: true }))
  expect(log.mock.calls.flat()).toContain('[sheetlift] Uploaded 2024/sales.csv')
  log.mockRestore()
  expect(() => ZipExtractor({ maxMembers: 0 })).toThrow(/maxMembers/)
})

describe('refuses before anything is uploaded', () => {
  const withLastEntry = (change) => {
    const content = Buffer.from(ARCHIVE.content)
    change(content.subarray(content.lastIndexOf('PK\x01\x02')))
    return content
  }
  const nested = (depth) => zipOf(depth === 1 ? MEMBERS : { 'a.csv': 'a', 'r.zip': nested(depth - 1) })
  const withInnerGzip = zipOf({ 'a.csv': 'a', 'b.gz': gzipSync('0'.repeat(5000)) })

  it.each([
    ['too many members', nested(2), { maxMembers: 5 }, /maxMembers/],
    ['too many bytes', withInnerGzip, { maxUnzippedSize: 1000 }, /maxUnzippedSize/],
    ['deep nesting', nested(6), {}, /maxArchiveDepth/],
    ['a password', withLastEntry((entry) => entry.writeUInt16LE(1, 8)), {}, /^z\.txt: .*password/],
    ['a damaged member', withLastEntry((entry) => entry.writeUInt32LE(0, 16)), {}, /z\.txt.*checksum/],
    ['a cut-off archive', ARCHIVE.content.subarray(0, 150), {}, /cut short/],
    ['no archive', 'a,b', {}, /not a zip/],
    ['only clutter', zipOf({ '.DS_Store': 'x' }), {}, /no file to upload.\nSkipped 1/],
  ])('%s', async (_, content, options, cause) => {
    const host = await unpacked({ name: 'a.zip', content }, {}, ZipExtractor(options))
    expect(host.jobs).toMatchObject([{ status: 'failed', outcome: { message: expect.stringMatching(cause) } }])
    expect(host.files).toMatchObject([{ status: 'failed' }])
  })
})

describe('uploads each member once', () => {
  it.each([
    { status: 429, retryAfter: 0 },
    { status: 500, when: 'before' },
    { status: 500, when: 'after' },
    { status: 504, when: 'late', lateMs: 10 },
    { drop: true, when: 'after' },
    { hang: true, when: 'after' },
  ])('after %j', async (fault) => {
    const faults = [{ route: 'files.upload', skip: 2, ...fault }]
    const plugin = ZipExtractor({ ...QUICK, settleMs: 150, ...(fault.hang && { requestTimeoutMs: 1000 }) })
    await expectUnpacked(await unpacked(ARCHIVE, { faults }, plugin))
  })

  it('when another file of the same name and size arrives during a failed upload', async () => {
    const faults = [{ route: 'files.upload', status: 500, delayMs: 100 }]
    const host = await hostWith({ faults }, ZipExtractor(QUICK))
    await host.upload(ARCHIVE)
    await host.upload({ name: 'sales.csv', content: 'n\n9' })
    await host.settled()
    await expectUnpacked(host, ['sales.csv n\n9', ...EXPECTED])
  })

  it.each([1, 2, 3, 4, 5, 6])('in two processes, under repeated events and random faults %d', async (seed) => {
    const hostOptions = { duplicateEvents: seed % 2 ? true : 'later', randomFaults: { seed, rate: seed > 2 ? 0.2 : 0 } }
    const host = await unpacked(ARCHIVE, hostOptions, ZipExtractor(QUICK), await pluginOfAnotherProcess())
    expect(host.jobs.filter(({ acks }) => acks.length > 0).map(({ status }) => status)).toContain('complete')
    expect(host.files.map(({ name }) => name)).toEqual(['all.zip', 'sales.csv', 'sales.csv', 'sales.csv', 'z.txt'])
  })

  it('when a run falls silent half way', async () => {
    const faults = [{ route: 'files.upload', skip: 1, hang: true, when: 'after' }]
    const host = await hostWith({ faults }, ZipExtractor({ maxRetries: 0 }))
    await host.upload(ARCHIVE)
    await until(() => host.files.length === 3)
    const successor = await pluginOfAnotherProcess({ ackIntervalMs: 30 })
    await successor(host.events.find(({ topic }) => topic === 'job:ready'))
    await expectUnpacked(host)
  })

  it('when a new job follows a failed one, among more files than a page holds', async () => {
    const host = await hostWith({ faults: [{ route: 'files.upload', skip: 2, status: 403 }] }, ZipExtractor(QUICK))
    for (let count = 0; count < 100; count++) await host.upload({ name: 'old.csv', content: '' }, { mode: 'export' })
    const { id: source } = await host.upload(ARCHIVE)
    await host.settled()
    expect(host.jobs[0].outcome.message).toMatch(/403.* 2 of 4 files were uploaded/)
    await post(host, 'jobs', { type: 'file', operation: 'extract-plugin-zip', source, trigger: 'immediate' })
    await host.settled()
    expect(host.jobs.map(({ status }) => status)).toEqual(['failed', 'complete'])
    expect((await membersOn(host)).slice(100)).toEqual(EXPECTED)
  })

  it('for each time that the archive is uploaded', async () => {
    const host = await hostWith({}, ZipExtractor(QUICK))
    await Promise.all([host.upload(ARCHIVE), host.upload(ARCHIVE)])
    await host.settled()
    expect(host.files).toHaveLength(2 * (1 + EXPECTED.length))
  })
})

it("beside AutoExtractor, an archive's rows arrive once", async () => {
  const content = zipOf({ 'a.xls': '<table><tr><th>Name<tr><td>Ann</table>', 'logo.png': '\0'.repeat(99) })
  const both = (listener) => listener.use(AutoExtractor()).use(ZipExtractor())
  const host = await unpacked({ name: 'a.zip', content }, { duplicateEvents: true }, both)
  expect(host.jobs.map(({ operation }) => operation)).toEqual(['extract-plugin-zip', 'extract-plugin-auto'])
  expect(host.workbooks.map(({ sheets }) => host.rows(sheets[0].id))).toEqual([[{ name: 'Ann' }]])
})
