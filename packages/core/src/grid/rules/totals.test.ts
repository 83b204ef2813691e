import { expect, it } from 'vitest'
import { readGrid } from '../../../../../shared/testing/grid'

const table = ['Day|Shop|Amount', '2024-01-02|Total Wine|1.50', '2024-01-03|Bakery|2.25']

it('keeps a total as a row, and lists it', () => {
  const { rows, metadata, codes } = readGrid([...table, 'Total||3.75'])
  expect(rows).toHaveLength(3)
  expect(metadata.totalRows).toEqual([{ row: 4, index: 2, cells: ['Total', '', '3.75'] }])
  expect(codes).toEqual(['total_rows'])
})

it('drops it on request, also beside a given header', () => {
  expect(readGrid([...table, 'Total||3.75'], { totals: 'drop', header: 1 }).rows).toEqual(table.slice(1))
})

it('knows a total with no label by its sum, also above a closing line', () => {
  const { metadata } = readGrid([...table, '||3.75', 'Balance:||9.00'])
  expect(metadata.totalRows).toMatchObject([{ row: 4 }])
})

it.each([
  ['a shop', ['Shop|Amount', 'Bakery|2.25', 'Dairy|1.00', 'Total Wine|1.50']],
  ['a last record that is no sum', [...table, '||9.99']],
])('does not take %s for a total', (_, lines) => {
  expect(readGrid(lines).metadata?.totalRows).toBeUndefined()
})
