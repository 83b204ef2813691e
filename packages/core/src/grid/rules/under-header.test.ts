import { expect, it } from 'vitest'
import { readGrid } from '../../../../../shared/testing/grid'

const records = ['Ash|1.5|200.25', 'Elm|2.5|300.75']

it.each(['|kg|$', '||$', '-|ｋｇ|ｋＷｈ', '|Gross|Net', '1|2|3', '(1)|(2)|(3)'])('moves %s to the notes', (line) => {
  const { rows, metadata } = readGrid(['Part|Weight|Price', line, ...records])
  expect(rows).toEqual(records)
  expect(metadata.notes).toEqual([line.split('|')])
})

it('keeps 1, 2, 3 among other small numbers', () => {
  expect(readGrid(['a|b|c', '1|2|3', '4|5|6', '7|8|9']).rows).toHaveLength(3)
})

it('knows the numbering of a wide table with many small numbers', () => {
  const lines = ['a|b|c|d|e|f|g|h|i|j', '1|2|3|4|5|6|7|8|9|10', 'Ash|AX1|EUR|7.5|0|0|0|1|0|2']
  expect(readGrid(lines).rows).toEqual(lines.slice(2))
})

const months = [1, 2, 3, 4, 5, 6].map((month) => `2024-0${month}|${month}.5|9${month}`)

it('moves the facts about a time series to the notes', () => {
  const facts = ['Basis|Original|Adjusted', 'Series|A12K|A13X', 'Count|6|6']
  const { rows, metadata } = readGrid(['Month|Prices|Wages', ...facts, ...months])
  expect(rows).toEqual(months)
  expect(metadata.notes).toEqual(facts.map((line) => line.split('|')))
})

it('keeps labelled figures above a time series', () => {
  expect(readGrid(['Month|Prices|Wages', 'Earlier|1.5|80', 'Opening|2.5|85', ...months]).rows).toHaveLength(8)
})

it('knows many units over one record', () => {
  expect(readGrid(['Id|a|b|c|d', '|g / L|g / L|mmHg|%', 'S1|1|2|3|4']).rows).toEqual(['S1|1|2|3|4'])
})

it('keeps a first record whose figure is a formula error', () => {
  expect(readGrid(['Name|Qty|Note', 'Ana|#DIV/0!|late', 'Bo|7|new', 'Cy|9|old']).rows).toHaveLength(3)
})
