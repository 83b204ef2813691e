import { gzipSync } from 'node:zlib'
import { expect, it, vi } from 'vitest'
import { calls, expectDelivered, extracted, numbered, pluginOfAnotherProcess, QUICK } from './harness'

const VERSIONS = [
  ['1.23.1', () => vi.importActual('@flatfile/api')],
  ['1.23.0', () => vi.importActual('flatfile-api-1.23.0')],
  ['1.17.2', () => vi.importActual('flatfile-api-1.17.2')],
  ['1.9.19', () => vi.importActual('flatfile-api-1.9.19')],
]

it.each(VERSIONS)('delivers with @flatfile/api %s, and patches no global', async (version, load) => {
  const globalFetch = fetch
  vi.doMock('@flatfile/api', load)
  const faults = [{ route: 'workbooks.create', status: 500, when: 'after' }]
  const host = await extracted(numbered(3), { faults }, await pluginOfAnotherProcess())
  expectDelivered(host, [3])
  expect(calls(host, 'jobs.create')[0].headers['x-fern-sdk-version']).toBe(version)
  expect(fetch).toBe(globalFetch)
})

it.each([VERSIONS[0], VERSIONS.at(-1)])('unpacks and reads by content with @flatfile/api %s', async (version, load) => {
  vi.doMock('@flatfile/api', load)
  vi.resetModules()
  const { AutoExtractor, ZipExtractor } = await import('sheetlift')
  const archive = { name: 'report.gz', content: gzipSync('<table><tr><th>Name<tr><td>Ann</table>') }
  const faults = [{ route: 'files.upload', status: 500, when: 'after' }]
  const both = (listener) => listener.use(AutoExtractor(QUICK)).use(ZipExtractor(QUICK))
  const host = await extracted(archive, { faults, duplicateEvents: true }, both)
  expect(host.workbooks.map(({ sheets }) => host.rows(sheets[0].id))).toEqual([[{ name: 'Ann' }]])
  expect(host.jobs.map(({ status }) => status)).toEqual(['complete', 'complete'])
  expect(calls(host, 'files.list')[0].headers['x-fern-sdk-version']).toBe(version)
})
