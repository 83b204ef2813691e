import { expect, it } from 'vitest'
import { columnLetters, finalHeaders, uniqueNames } from './headers'

it('numbers a repeat past the names that are taken', () => {
  expect(uniqueNames(['a', 'a', 'a_2', 'b'], ['b'])).toEqual(['a', 'a_3', 'a_2', 'b_2'])
})

it('folds white space, and names a blank by its position without taking a written name', () => {
  expect(finalHeaders([' a \n b ', '', 'Column_4'], 3)).toEqual(['a b', 'Column_4_2', 'Column_4'])
})

it('letters columns as a spreadsheet does', () => {
  expect([0, 25, 26, 701, 702].map(columnLetters)).toEqual(['A', 'Z', 'AA', 'ZZ', 'AAA'])
})
