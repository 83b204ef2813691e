import { plainSheets } from '@sheetlift/shared/fixtures'
import { describe, expect, test } from 'vitest'
import { captureOf, extract, readSheets, readTables } from './index'

const FILE = Buffer.from(`| Port | Berths | Note |
|---|---|---|
| Bergen | 12 | a=b |
| Oslo | 7 | |
| bergen | 3 | x |

| Ship | Port |
|---|---|
| Fram | Oslo |

| Other |
|---|
| 1 |
`)

async function streamed(bytes, options) {
  const sheets = {}
  for await (const { name, headers, rows, rowCount } of readSheets(bytes, options)) {
    sheets[name] = { headers, rows: [] }
    for await (const row of rows) sheets[name].rows.push(row)
    expect(rowCount).toBe(sheets[name].rows.length)
  }
  return sheets
}

describe.each([
  ['extract', async (bytes, options) => plainSheets(await extract(bytes, options))],
  ['readSheets', streamed],
  ['readTables', async (bytes, options) => plainSheets(captureOf(readTables(bytes, options).sheets))],
])('%s', (_, read) => {
  test('keeps columns in the order given, repeats too', async () => {
    expect(await read(FILE, { sheet: 'Table_2', columns: ['Port', 'Ship', 'Port'] })).toEqual({
      Table_2: { headers: ['Port', 'Ship', 'Port_2'], rows: [['Oslo', 'Fram', 'Oslo']] },
    })
  })

  test.each([
    [['Port=erg'], ['12', '3']],
    [['Port=^B'], ['12']],
    [['Port=erg', 'Note=x'], ['3']],
    [['Note=a=b'], ['12']],
    [['Note=^$'], ['7']],
  ])('filters by %j, on columns that are not shown', async (filters, berths) => {
    const { Table_1 } = await read(FILE, { filters, columns: ['Berths'] })
    expect(Table_1.rows.flat()).toEqual(berths)
  })

  test('warns of a sheet that has none of the columns', async () => {
    const warnings = []
    const sheets = await read(FILE, { columns: ['Ship', 'Port'], onWarning: (warning) => warnings.push(warning) })
    expect(Object.values(sheets).map(({ headers }) => headers)).toEqual([['Port'], ['Ship', 'Port']])
    expect(warnings).toMatchObject([{ code: 'sheet_left_out', sheet: 'Table_3' }])
  })

  test.each([
    [{ sheet: 'table_1' }, /no sheet named "table_1".*"Table_1", "Table_2", "Table_3"/],
    [{ sheet: 'Table_1', columns: ['Ship'] }, /no column named "Ship".*"Port", "Berths", "Note"/],
    [{ filters: ['Size=1'] }, /no column named "Size"/],
    [{ filters: ['Port'] }, /NAME=REGEX/],
    [{ filters: ['Port=('] }, /bad pattern/],
    [{ columns: 'Port' }, /option columns/],
  ])('refuses %j', async (options, message) => {
    await expect(read(FILE, options)).rejects.toThrow(message)
  })
})
