import { expect, it } from 'vitest'
import { readGrid } from '../../../../shared/testing/grid'

const lines = ['a|b', '', '1|2', '', '', '3|4', '']

it("revises each record with its row's number in the file", () => {
  const reviseData = ([first], number) => [first, `row ${number}`]
  expect(readGrid(lines, {}, { reviseData }).rows).toEqual(['1|row 3', '3|row 6'])
})

it('keeps the blank rows that have data below them, when asked', () => {
  expect(readGrid(lines, {}, { keepBlankRows: true }).rows).toEqual(['|', '1|2', '|', '|', '3|4'])
})
