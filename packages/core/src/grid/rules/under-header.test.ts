import { expect, it } from 'vitest'
import { readGrid } from '../../../../../shared/testing/grid'

const records = ['Ash|1.5|200.25', 'Elm|2.5|300.75']

it.each(['|kg|$', '||$', '|Gross|Net', '1|2|3', '(1)|(2)|(3)'])('moves %s to the notes', (line) => {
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
