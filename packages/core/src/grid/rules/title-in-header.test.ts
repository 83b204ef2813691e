import { expect, it } from 'vitest'
import { readGrid } from '../../../../../shared/testing/grid'

const record = 'x|1|Tea|2|3'

it('keeps a sentence over all the names out of them', () => {
  const { header } = readGrid(['!|Tick the loans to renew|<|<|<', '!|No|Title|Days|Fee', record])
  expect(header).toBe('Column_1|No|Title|Days|Fee')
})

it('joins one that leaves a named column out', () => {
  const { header } = readGrid(['!|Share of all the loans|<|<|<', '!Branch|A|B|C|D', 'x|1|4|2|3'])
  expect(header).toMatch(/^Branch\|Share of all the loans A/)
})

it('keeps one out that leaves a column out, but stands over words', () => {
  const { header } = readGrid(['!|Tick the loans to renew|<|<|<', '!Branch|No|Title|Days|Fee', record])
  expect(header).toBe('Branch|No|Title|Days|Fee')
})
