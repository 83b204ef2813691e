import { expect, it } from 'vitest'
import { typedValue } from './typing'

it('types what prints back the same', () => {
  expect(['0', '-1.5', 'true', 'false'].map(typedValue)).toEqual([0, -1.5, true, false])
})

it.each(['', '007', '1e5', '1.50', ' 1', '-0', 'TRUE', 'Infinity', 'NaN', '9007199254740993'])(
  'leaves %j as text',
  (text) => {
    expect(typedValue(text)).toBe(text)
  },
)
