import { expect, it } from 'vitest'
import { readGrid } from '../../../../../shared/testing/grid'

const records = ['Ash|1|2|3|4', 'Elm|5|6|7|8']
const header = 'Town|Sales Units|Sales Value|Returns Units|Returns Value'

it.each([
  ['span', ['Town|Sales|<|Returns|<', '^|Units|Value|Units|Value']],
  ['are followed by gaps', ['Town|Sales||Returns|', '|Units|Value|Units|Value']],
])('joins group names that %s with their sub-names', (_, lines) => {
  expect(readGrid([...lines, ...records])).toMatchObject({ header, rows: records, codes: ['stacked_header'] })
})

it('leaves a record of words under a complete header', () => {
  expect(readGrid(['Town|Units|Value', 'Ash|few|low', 'Elm|5|6', 'Oak|7|8']).rows).toHaveLength(3)
})

it('spreads no word of names that only wrap', () => {
  const lines = ['Home|Units||Net|Tax', 'Town|Sold|Price|Value|Due', ...records]
  expect(readGrid(lines).header).toBe('Home Town|Units Sold|Price|Net Value|Tax Due')
})
