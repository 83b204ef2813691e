import { expect, it } from 'vitest'
import { readRecords } from '../../../../../shared/testing/tree'

it('makes a sheet of each list of objects, and metadata of the rest', () => {
  expect(readRecords({ count: 2, users: [{ a: 1 }], teams: [{ b: 2 }] }).sheets).toMatchObject([
    { name: 'users', rows: ['1'], metadata: { values: { count: 2 } } },
    { name: 'teams', place: 'teams' },
  ])
})

it('names the columns of rows by the list beside them', () => {
  expect(readRecords({ columns: ['a', 'b'], data: [[1, 2]] })).toMatchObject({ header: 'a|b', rows: ['1|2'] })
})
