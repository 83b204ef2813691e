import { existsSync, mkdtempSync, readdirSync, readlinkSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { ByteSpool, spoolStream } from './index'

const LARGE = 5 << 20
let folder: string

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'spool-test-'))
  vi.stubEnv('TMPDIR', folder)
})

afterEach(() => {
  vi.unstubAllEnvs()
  rmSync(folder, { recursive: true })
})

const contentOf = (spool) => Buffer.concat(Array.from(spool.chunks(), (chunk) => Buffer.from(chunk)))

it.each([0, 1000, LARGE])('gives back %i bytes, whole and in slices, until it is closed', (size) => {
  const bytes = Buffer.alloc(size, 'abcdefg')
  const spool = new ByteSpool()
  for (let offset = 0; offset < size; offset += 70_001) spool.append(bytes.subarray(offset, offset + 70_001))
  expect(contentOf(spool).equals(bytes)).toBe(true)
  expect(Buffer.from(spool.slice(Math.max(0, size - 5), 10))).toEqual(bytes.subarray(-5))
  spool.close()
  expect(() => spool.slice(0, 1)).toThrow('closed')
})

it('joins a character that a stream of strings splits', async () => {
  expect(String(contentOf(await spoolStream(Readable.from(['a\ud83d', '\ude00b']))))).toBe('a😀b')
})

describe.runIf(existsSync('/proc/self/fd'))('the temporary file', () => {
  const openFiles = () =>
    readdirSync('/proc/self/fd')
      .map((descriptor) => `/proc/self/fd/${descriptor}`)
      .filter((link) => existsSync(link) && readlinkSync(link).startsWith(folder))

  it('is private, has no name, and is freed on close', () => {
    const spool = new ByteSpool()
    spool.append(Buffer.alloc(LARGE))
    expect(openFiles().map((link) => statSync(link).mode & 0o777)).toEqual([0o600])
    expect(readdirSync(folder)).toEqual([])
    spool.close()
    expect(openFiles()).toEqual([])
  })

  it('is freed when a stream is aborted', async () => {
    const controller = new AbortController()
    async function* stream() {
      yield Buffer.alloc(LARGE)
      controller.abort(new Error(`Stopped with ${openFiles().length} open`))
      yield Buffer.alloc(1)
    }
    await expect(spoolStream(stream(), controller.signal)).rejects.toThrow('Stopped with 1 open')
    expect(openFiles()).toEqual([])
  })

  it('names the folder in which it cannot be made', () => {
    vi.stubEnv('TMPDIR', join(folder, 'missing'))
    expect(() => new ByteSpool().append(Buffer.alloc(LARGE))).toThrow(/temporary file in .*missing.*TMPDIR/)
  })
})
