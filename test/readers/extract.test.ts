import { createReadStream, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { pathToFileURL } from 'node:url'
import { extract, listSheets, readSheets } from 'sheetlift'
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest'

const folder = mkdtempSync(join(tmpdir(), 'extract-test-'))
afterAll(() => rmSync(folder, { recursive: true }))
afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

const HTML = '<table><tr><th>Port<th>Berths<tr><td>Bergen<td>12</table>'
const CAPTURE = {
  Table_1: { headers: ['Port', 'Berths'], data: [{ Port: { value: 'Bergen' }, Berths: { value: '12' } }] },
}
const path = join(folder, 'ports.HTML')
writeFileSync(path, HTML)
const codeOf = (reading) => reading.then(String, ({ code }) => code)

test.each([
  ['a path', () => path],
  ['a file URL', () => pathToFileURL(path)],
  ['a Buffer', () => Buffer.from(HTML)],
  ['an ArrayBuffer', () => new TextEncoder().encode(HTML).buffer],
  ['a Blob', () => new Blob([HTML])],
  ['a Node stream', () => createReadStream(path, { highWaterMark: 5 })],
  ['a stream of strings', () => Readable.from([HTML])],
  ['a web stream', () => new Blob([HTML]).stream()],
])('extract reads %s', async (_, input) => {
  expect(await extract(input())).toStrictEqual(CAPTURE)
})

test('listSheets gives the names in order', async () => {
  expect(await listSheets(Buffer.from(`${HTML}<table></table>${HTML}`))).toEqual(['Table_1', 'Table_3'])
})

describe('the format', () => {
  test.each([
    ['HTML named .xml', `<!doctype html>${HTML}`, 'a.xml', 'Table_1'],
    ['XML named .html', '<?xml version="1.0"?><r><i><a>1</a></i></r>', 'a.html', 'Sheet1'],
    [
      'XML that carries a table as CDATA',
      `<map><place><about><![CDATA[${HTML}]]></about></place></map>`,
      'a.map',
      'Sheet1',
    ],
    [
      'XML whose elements are named like a table',
      '<d xmlns="urn:d"><table><tr><td>1</td></tr></table></d>',
      '',
      'Sheet1',
    ],
  ])('goes by content for %s', async (_, text, fileName, sheet) => {
    expect(await listSheets(Buffer.from(text), { fileName })).toEqual([sheet])
  })

  test('can be set, by name or extension', async () => {
    const bytes = Buffer.from('<table><tr><td>1</td></tr><tr><td>2</td></tr></table>')
    expect(await listSheets(bytes, { format: 'xml' })).toEqual(['Sheet1'])
    expect(await listSheets(bytes, { format: 'htm' })).toEqual(['Table_1'])
    await expect(extract(bytes, { format: 'png' })).rejects.toThrow(/option format/)
  })
})

test('bad input is an error that says what it is', async () => {
  await expect(extract(Buffer.from('%PDF-1.7\n'), { fileName: 'a.html' })).rejects.toThrow(/PDF/)
  await expect(extract(join(folder, 'missing.xml'))).rejects.toThrow(/missing\.xml/)
  expect(await codeOf(extract(Buffer.alloc(0), { fileName: 'a.xml' }))).toBe('empty_file')
  expect(await codeOf(extract(folder))).toBe('io_error')
  expect(await codeOf(extract(42))).toBe('invalid_input')
})

test('dynamicTyping takes a list of columns, and warns of one that the file lacks', async () => {
  const onWarning = vi.fn()
  const { Table_1 } = await extract(path, { dynamicTyping: ['Berths', 'Depth'], onWarning })
  expect(Table_1.data[0].Berths.value).toBe(12)
  expect(onWarning).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ code: 'unknown_column' }))
})

test('debug logs the shape and no values', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  await extract(path, { debug: true })
  expect(log.mock.calls.join('\n')).toBe('[sheetlift] read as html, utf-8\n[sheetlift] Table_1: 1 rows, 2 columns')
})

describe('a file that outgrows memory', () => {
  const ROWS = 60_000
  const rows = Array.from({ length: ROWS }, (_, index) => `<r><id>${index}</id><note>${'n'.repeat(150)}</note></r>`)
  const large = (end = '</rs>') => Readable.from(['<rs>', rows.join(''), end])

  function privateTemp(name) {
    const temp = join(folder, name)
    mkdirSync(temp)
    vi.stubEnv('TMPDIR', temp)
    return temp
  }

  test('arrives whole and in order, with rising progress', async () => {
    const temp = privateTemp('whole')
    const progress = []
    const ids = []
    for await (const sheet of readSheets(large(), { onProgress: (fraction) => progress.push(fraction) })) {
      expect(sheet).toMatchObject({ name: 'Sheet1', headers: ['id', 'note'], rowCount: ROWS })
      for await (const [id] of sheet.rows) ids.push(id)
    }
    expect(ids.join()).toBe([...rows.keys()].join())
    expect(progress.at(-1)).toBeGreaterThan(progress[0])
    expect(readdirSync(temp)).toEqual([])
  })

  test('gives no sheet when it is cut short', async () => {
    const temp = privateTemp('cut')
    expect(await codeOf(readSheets(large('')).next())).toBe('truncated')
    expect(readdirSync(temp)).toEqual([])
  })

  test('stops at a signal', async () => {
    const stop = new AbortController()
    const reading = extract(large(), { signal: stop.signal, onProgress: () => stop.abort(new Error('enough')) })
    await expect(reading).rejects.toThrow('enough')
  })
})
