import { expect, it, vi } from 'vitest'
import { calls, expectDelivered, extracted, numbered, pluginOfAnotherProcess } from './harness'

it.each([
  ['1.23.1', () => vi.importActual('@flatfile/api')],
  ['1.23.0', () => vi.importActual('flatfile-api-1.23.0')],
  ['1.17.2', () => vi.importActual('flatfile-api-1.17.2')],
  ['1.9.19', () => vi.importActual('flatfile-api-1.9.19')],
])('delivers with @flatfile/api %s, and patches no global', async (version, load) => {
  const globalFetch = fetch
  vi.doMock('@flatfile/api', load)
  const faults = [{ route: 'workbooks.create', status: 500, when: 'after' }]
  const host = await extracted(numbered(3), { faults }, await pluginOfAnotherProcess())
  expectDelivered(host, [3])
  expect(calls(host, 'jobs.create')[0].headers['x-fern-sdk-version']).toBe(version)
  expect(fetch).toBe(globalFetch)
})
