import { expect, it } from 'vitest'
import { linesOf, readGrid } from '../../../../../shared/testing/grid'

it('drops empty columns at both edges', () => {
  expect(readGrid(['|a|b|', '|1|2|'])).toMatchObject({ header: 'a|b', rows: ['1|2'] })
})

it.each(['|1|2|late', 'late|1|2|'])('keeps a column that only one row deep in a run fills: %s', (late) => {
  const run = linesOf(600, (n) => `|${n}|2|`)
  const { rows, codes } = readGrid(['|a|b|', ...run, late, ...run])
  expect(rows[600]).toContain('late')
  expect(codes).toEqual(['blank_header'])
})
