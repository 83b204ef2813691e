import { expect, it } from 'vitest'
import { checkOptions, define, is } from './options'

it.each([
  [is.integer(1, 3), [1, 3], [0, 4, 1.5, '2', Number.POSITIVE_INFINITY]],
  [is.integer(0), [0, Number.POSITIVE_INFINITY], [-1, Number.NaN]],
  [is.text, ['a'], ['', 1]],
  [is.oneOf('a', false), ['a', false], ['A', 0]],
  [is.either(is.boolean, is.listOf(is.string)), [false, [], ['a']], ['a', ['a', 1]]],
])('$expected', (rule, good, bad) => {
  expect([...good, ...bad].filter(rule.accepts)).toEqual(good)
})

it('names the option, what it takes and what it got', () => {
  const check = () => checkOptions({ depth: 'x' }, { depth: define(is.integer(1), 'levels', 3) })
  const message = 'The option depth must be a whole number of 1 or more, not "x".'
  expect(check).toThrow(expect.objectContaining({ code: 'invalid_option', option: 'depth', message }))
})

it('takes nothing, an unset option and an unknown one, but no list', () => {
  expect(checkOptions(null, {})).toEqual({})
  expect(checkOptions({ a: undefined, b: 1 }, { a: is.text })).toEqual({ b: 1 })
  expect(() => checkOptions([], {})).toThrow('must be an object')
})
