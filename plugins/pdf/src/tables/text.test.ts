import { expect, it } from 'vitest'
import { joinLines, textOfLine } from './text'

it('puts Hebrew into reading order, and leaves the numbers in it as they are', () => {
  const words = ['12.50', [...'מחיר'].reverse().join('')]
  expect(textOfLine(words.map((text, index) => ({ text, left: 40 * index, right: 40 * index + 37, size: 10 })))).toBe(
    'מחיר 12.50',
  )
})

it('joins wrapped lines with a space, but not after a hyphen or within Chinese', () => {
  expect(
    [
      ['flat', 'rate'],
      ['low-', 'fat'],
      ['银行', '转账'],
    ].map(joinLines),
  ).toEqual(['flat rate', 'low-fat', '银行转账'])
})
