import { expect, it } from 'vitest'
import { readGrid } from '../../../../../shared/testing/grid'

const even = { evenRows: true }

it('leaves the first column unnamed where it counts the rows', () => {
  expect(readGrid(['x|y', '1|a|7', '2|b|8'], {}, even).header).toBe('Column_1|x|y')
})

it('leaves the last column unnamed otherwise', () => {
  expect(readGrid(['x|y', '7|a|b', '3|c|d'], {}, even).header).toBe('x|y|Column_3')
})
