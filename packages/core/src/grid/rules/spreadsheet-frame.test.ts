import { expect, it } from 'vitest'
import { readGrid } from '../../../../../shared/testing/grid'

it('leaves out column letters and row numbers', () => {
  expect(readGrid(['!|A|B', '1|Name|Age', '2|Ann|7'])).toMatchObject({ header: 'Name|Age', rows: ['Ann|7'] })
})

it('keeps columns that are called A and B', () => {
  expect(readGrid(['!|A|B', '1|5|6', '2|7|8']).rows).toEqual(['1|5|6', '2|7|8'])
})
