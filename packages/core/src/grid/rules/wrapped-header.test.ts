import { expect, it } from 'vitest'
import { readGrid } from '../../../../../shared/testing/grid'

const records = ['2024-01-02|2024-01-03|Tea|1.50|8.50', '2024-01-04|2024-01-05|Jam|2.25|6.25']

it.each([
  ['Posting|Value|Details|Debit|Balance', 'Date|Date||Amount|', 'Posting Date|Value Date|Details|Debit Amount|Balance'],
  ['Posting|Value|Item|Paid|Paid', 'Date|Day|Name|Out|In', 'Posting Date|Value Day|Item Name|Paid Out|Paid In'],
])('joins %s and %s', (upper, lower, header) => {
  expect(readGrid([upper, lower, ...records])).toMatchObject({ header, rows: records, codes: ['wrapped_header'] })
})

it.each([
  ['a record of words', 'pending|pending|Oil|none|'],
  ['units', '|||EUR|EUR'],
  ['types', 'date|date|string|decimal|decimal'],
  ['the names in another language', 'Buchung|Valuta|Text|Soll|Saldo'],
])('does not join %s', (_, line) => {
  const header = 'Posted|Valued|Details|Debit|Balance'
  expect(readGrid([header, line, ...records]).header).toBe(header)
})
