import { expect, it } from 'vitest'
import { readRecords } from '../../../../../shared/testing/tree'

it('reads an object that outweighs its list as one row', () => {
  expect(readRecords({ a: 1, b: 2, parts: [{ c: 3 }] })).toMatchObject({
    header: 'a|b|parts.0.c',
    place: 'the whole document',
  })
})

it('refuses a single value', () => expect(() => readRecords(5)).toThrow('a single value'))
