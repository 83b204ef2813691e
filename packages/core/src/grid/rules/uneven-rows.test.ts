import { expect, it } from 'vitest'
import { linesOf, readGrid } from '../../../../../shared/testing/grid'

const warningsOf = (lines) =>
  readGrid(lines, {}, { evenRows: true }).warnings.filter(({ code }) => code === 'uneven_rows')

it('counts every short row, and names the first', () => {
  const lines = ['a|b|c|d', ...linesOf(200, () => '1|2|3|4'), ...linesOf(150, () => '1|2|3')]
  expect(warningsOf(lines)).toMatchObject([{ count: 150, message: expect.stringMatching(/^Row 202 has 3 fields/) }])
})

it('counts a long row only when it fills the extra field', () => {
  const lines = ['a|b|c', ...linesOf(400, (n) => (n > 200 && n % 2 === 0 ? '1|2|3|x' : '1|2|3|'))]
  expect(warningsOf(lines)).toMatchObject([{ count: 100 }])
})
