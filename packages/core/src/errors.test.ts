import { expect, it } from 'vitest'
import { excerpt, SheetliftError } from './errors'
import { partsOf, say, theOption, worded } from './message'

it('puts its place before the message, and keeps the mentions', () => {
  const error = new SheetliftError('malformed', say`Set ${theOption('escape')}.`, { position: { line: 2, column: 5 } })
  expect(error).toMatchObject({
    line: 2,
    column: 5,
    option: 'escape',
    message: 'Line 2, column 5: Set the escape option.',
  })
  expect(worded(partsOf(error), () => 'it')).toBe('Line 2, column 5: Set it.')
})

it('is known by its brand, from whichever build', () => {
  expect({ [Symbol.for('sheetlift.error')]: true } instanceof SheetliftError).toBe(true)
  expect(new Error('') instanceof SheetliftError).toBe(false)
})

it('cuts only what is too long', () => {
  expect([excerpt('abc', 3), excerpt('abcd', 3)]).toEqual(['abc', 'abc…'])
})
