import fc from 'fast-check'
import { sheetTools } from 'sheetlift/agent'
import { expect, test } from 'vitest'

const sheetOf = (headers, rows) => ({
  headers,
  data: rows.map((row) => Object.fromEntries(row.map((value, at) => [headers[at], { value }]))),
})
const towns = sheetOf(['Town', 'Code'], [['Lyon', '007'], ['Lyons (a.k.a.)', 7], ['Bern']])

function callerOf(capture, options?) {
  const tools = sheetTools(capture, options)
  return async (name, args = {}) => {
    const { result, error } = await tools
      .find((tool) => tool.name === name)
      .execute({ name, toolUseId: '1', arguments: args })
    return result ?? error
  }
}

test('sheets are listed, and rows are read a page at a time', async () => {
  const call = callerOf({ Towns: towns }, { maxRows: 2 })
  expect((await call('listSheets')).sheets).toEqual([
    { name: 'Towns', rowCount: 3, columnCount: 2, columns: ['Town', 'Code'] },
  ])
  expect(await call('readRows')).toMatchObject({ nextOffset: 2, cut: 'Only 2 rows fit. Go on with offset 2.' })
  expect(await call('readRows', { offset: 2 })).toEqual({
    rowCount: 3,
    columns: ['Town', 'Code'],
    rows: [{ row: 3, values: ['Bern', null] }],
  })
  expect((await call('readRows', { limit: 1, columns: ['Code'] })).rows).toEqual([{ row: 1, values: ['007'] }])
})

test.each([
  [{ text: 'LYON' }, [1, 2]],
  [{ text: 'lyon', exact: true }, [1]],
  [{ text: '.' }, [2]],
  [{ text: '7', column: 'Town' }, []],
  [{ text: '', column: 'Code' }, [3]],
])('findRows %j', async (args, rows) => {
  expect(await callerOf(towns)('findRows', args)).toMatchObject({
    matchCount: rows.length,
    rows: rows.map((row) => ({ row })),
  })
})

test('a wrong name or capture is an error', async () => {
  const call = callerOf({ A: towns, B: towns })
  expect(await call('readRows')).toContain('There are 2 sheets')
  expect(await call('readRows', { sheet: 'constructor' })).toContain('no sheet "constructor"')
  expect(await call('findRows', { sheet: 'A', text: 'x', column: 'Z' })).toContain('no column "Z"')
  expect(() => sheetTools(Promise.resolve({}))).toThrow('The capture must be')
})

test('whatever the shape, results keep to the cap, say what was cut, and move on', async () => {
  const size = fc.constantFrom(1, 7, 60)
  const text = fc
    .tuple(fc.constantFrom('a', '\u0001', '😀'), fc.constantFrom(1, 50, 900))
    .map(([unit, times]) => unit.repeat(times))
  const property = fc.asyncProperty(size, size, size, text, text, async (sheets, width, height, name, cell) => {
    const names = (length) => Array.from({ length }, (_, at) => at + name)
    const sheet = sheetOf(names(width), Array(height).fill(Array(width).fill(cell)))
    const call = callerOf(Object.fromEntries(names(sheets).map((each) => [each, sheet])), { maxCharacters: 2000 })
    const list = await call('listSheets')
    const page = await call('readRows', { sheet: list.sheets[0].name, limit: height })
    for (const result of [list, page]) expect(JSON.stringify(result).length).toBeLessThanOrEqual(2000)
    if (list.sheets.length < sheets) expect(list.cut).toContain('Not all sheets')
    if (page.rows.length < height) expect(page.cut).toContain(`offset ${page.rows.length}`)
    if (page.columns.length < width) expect(page.cut).toContain(`columnOffset ${page.columns.length}`)
    if (page.rows[0].values[0] !== cell) expect(page.cut).toContain('longer than 100')
    const last = await call('readRows', { sheet: list.sheets[0].name, columnOffset: width - 1 })
    expect(last.columns[0].startsWith(String(width - 1))).toBe(true)
  })
  await fc.assert(property, { seed: 1, numRuns: 150 })
})

test('pages hold the right rows in whatever order they are asked for', async () => {
  const numbers = Array.from({ length: 30 }, (_, n) => n)
  const call = callerOf(
    sheetOf(
      ['N'],
      numbers.map((n) => [n]),
    ),
  )
  const property = fc.asyncProperty(fc.nat(33), fc.integer({ min: 1, max: 9 }), async (offset, limit) => {
    const { rows } = await call('readRows', { offset, limit })
    expect(rows).toEqual(numbers.slice(offset, offset + limit).map((n) => ({ row: n + 1, values: [n] })))
  })
  await fc.assert(property, { seed: 1, numRuns: 300 })
})

test('a long cell can be read to its end, with no character cut in two', async () => {
  const cell = `a${'😀'.repeat(170)}b`
  const call = callerOf(sheetOf(['Text'], [[cell]]), { maxCharacters: 2000 })
  const pieces = []
  for (let textOffset = 0; textOffset >= 0; ) {
    const { rows, cut } = await call('readRows', { textOffset })
    pieces.push(rows[0].values[0].replace(/…$/, ''))
    textOffset = Number(/textOffset (\d+)/.exec(cut)?.[1])
  }
  expect([pieces.join(''), pieces.map((piece) => piece.isWellFormed())]).toEqual([cell, [true, true, true, true]])
})
