import { expect, it } from 'vitest'
import { readGrid } from '../../../../../shared/testing/grid'

it('reads a first row with the dates of the rows below as a record', () => {
  const lines = ['01/02/2024|Tea|-1.50', '02/02/2024|Jam|-2.25']
  expect(readGrid(lines)).toMatchObject({ header: 'Column_1|Column_2|Column_3', rows: lines, codes: ['no_header'] })
})

it.each([
  ['years', 'Town|2022|2023'],
  ['dates', 'Town|2024-01-31|2024-02-29'],
  ['sizes', 'Town|10|20'],
])('keeps %s that name columns', (_, header) => {
  expect(readGrid([header, 'Ash|7|5', 'Elm|12|3']).header).toBe(header)
})

it.each([[['Account|0012345', 'Name|Ann', 'Currency|EUR']], [['Name|:|Ann', 'Town|:|Ash']]])(
  'reads the labels and values %j as records',
  (lines) => expect(readGrid(lines).rows).toEqual(lines),
)

it.each([
  [['Price|£2.99', 'Postage|Free', 'Charged|£2.99']],
  [['Invoice|INV-7041', 'Issued|2024-03-01', 'Buyer|Ann']],
  [['Contact|ann@example.com', 'Age|41', 'Town|Ash']],
  [['Batch|:|B7|Operator|:|Ann', 'Site|:|Ash|Shift|:|Late']],
  [['Login:|ann|Client:|Ash', 'Pages:|1|Cost:|0.10']],
])('reads the details %j as records', (lines) => expect(readGrid(lines).rows).toEqual(lines))

it.each([
  [['Field|Value', 'Issued|2024-03-01', 'Buyer|Ann', 'Due|12.50']],
  [['Measure|FY2024', 'Sales|12.5', 'Rating|good']],
  [['Sample|OD600', 'A|0.5', 'B|0.7']],
  [['Name:|Town', 'Ann|Ash', 'Bo|Elm']],
])('keeps the header of %j', (lines) => expect(readGrid(lines).header).toBe(lines[0]))
