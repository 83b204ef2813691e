import { expect, it } from 'vitest'
import { readGrid } from '../../../../../shared/testing/grid'

const table = ['Place|Driver|Laps|Best|Mean', '1|Ann|16|36.5|38.4', '2|Bo|15|38.6|40.7']

it('moves a near repeat of the header to the notes', () => {
  const { rows, metadata } = readGrid([...table, 'Place|Driver|Laps|Best lap|Mean'])
  expect(rows).toEqual(table.slice(1))
  expect(metadata.notes).toEqual([['Place', 'Driver', 'Laps', 'Best lap', 'Mean']])
})

it('keeps a record that shares a few words with the header', () => {
  expect(readGrid([...table, 'Place|Driver|14|39.0|41.0']).rows).toHaveLength(3)
})
