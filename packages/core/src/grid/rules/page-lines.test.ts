import { expect, it } from 'vitest'
import { readGrid } from '../../../../../shared/testing/grid'

it('moves the title that each page repeats to the notes', () => {
  const page = (number) => [`Stock list - Page ${number}`, 'Part|Bin|Count', 'Bolt|A|10', 'Nut|B|20']
  const { rows, metadata } = readGrid([...page(1), ...page(2)])
  expect(rows).toEqual(['Bolt|A|10', 'Nut|B|20', 'Bolt|A|10', 'Nut|B|20'])
  expect(metadata.notes).toEqual([['Stock list - Page 2']])
})
