import fc from 'fast-check'
import { expect, it } from 'vitest'
import { recordText } from './record-text'

it('writes any value as JSON.stringify does', () => {
  const character = fc.constantFrom('a', 'é', '"', '\\', '\0', '\x1f', '\n', '\ud83d', '\ude00', '\u2028')
  const value = fc.oneof(fc.string({ unit: character, maxLength: 3 }), fc.double(), fc.constantFrom(true, null))
  const property = fc.property(value, value, (a, c) => {
    const text = recordText(['"a":{"value":', '"b":{"value":', '"c":{"value":'], [a, undefined, c])
    expect(text).toBe(JSON.stringify({ a: { value: a }, c: { value: c } }))
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})
