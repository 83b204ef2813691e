import { expect, it } from 'vitest'
import { linesOf, readGrid } from '../../../../../shared/testing/grid'

const table = ['Day|Item|Price', ...linesOf(300, (n) => `2024-01-02|Item ${n}|1.50`)]

it.each([
  [['', 'Prices may change without notice.']],
  [['Source: the shop book']],
  [['', 'Printed:|2024-02-01', 'By:|Ann']],
])('moves %j to the notes', (footer) => {
  const { rows, metadata, codes } = readGrid([...table, ...footer])
  expect(rows).toEqual(table.slice(1))
  expect(metadata.notes).toEqual(footer.filter(Boolean).map((line) => line.split('|')))
  expect(codes).toEqual(['footer_rows'])
})

it('keeps a sparse last record', () => {
  expect(readGrid([...table, '2024-01-03']).rows).toHaveLength(301)
})

it('gives an empty table no records from the summary below it', () => {
  const empty = ['Orders', 'Ticket|Kind|Size|Limit', 'None|<|<|<', '', 'Deposit:|5.00|Margin:|0.00']
  const { sheets } = readGrid([...table, '', ...empty.map((line, index) => (index === 1 ? `!${line}` : line))])
  expect(sheets[1]).toMatchObject({ header: 'Ticket|Kind|Size|Limit', rows: [] })
})

it('takes the line that says a list is empty for a note, and one name for a record', () => {
  expect(readGrid(['!Title|Due|Fee', 'No loans|<|<'])).toMatchObject({ rows: [], metadata: { notes: [['No loans']] } })
  expect(readGrid(['!Title|Due|Fee', 'The wind in the willows']).rows).toHaveLength(1)
})
