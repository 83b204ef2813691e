import { expect, it } from 'vitest'
import { readGrid } from '../../../../../shared/testing/grid'

it('joins signs to their figure, and drops gutters', () => {
  const lines = ['!Line||2023|<|<||2024|<|<', 'Sales||$|120|||$|140|', 'Loss|||(37|)|||(41|)']
  expect(readGrid(lines)).toMatchObject({ header: 'Line|2023|2024', rows: ['Sales|$120|$140', 'Loss|(37)|(41)'] })
})

it('keeps two values under one heading apart', () => {
  expect(readGrid(['!Name|<|Age', 'Ann|Lee|7', 'Bo|Ray|9']).rows).toEqual(['Ann|Lee|7', 'Bo|Ray|9'])
})

it('keeps the empty fields of delimited text', () => {
  expect(readGrid(['a|||b', '1|||2'], {}, { evenRows: true }).rows).toEqual(['1|||2'])
})
