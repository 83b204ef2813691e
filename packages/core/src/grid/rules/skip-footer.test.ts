import { expect, it } from 'vitest'
import { linesOf, readGrid } from '../../../../../shared/testing/grid'

it('ends the data inside a run of like rows', () => {
  const lines = linesOf(800, (n) => `${n}|x`)
  expect(readGrid(['a|b', ...lines], { skipFooter: 3 }).rows).toEqual(lines.slice(0, -3))
})

it('counts no blank row, and takes no column from the footer', () => {
  const { header, rows } = readGrid(['a|b', '1|2', '3|4', '', 'end||of it', ''], { skipFooter: 1 })
  expect([header, rows]).toEqual(['a|b', ['1|2', '3|4']])
})

it('leaves no row when the footer is longer than the data', () => {
  expect(readGrid(['a|b', '1|2'], { skipFooter: 5 }).rows).toEqual([])
})
