import { expect, it } from 'vitest'
import { linesOf, readGrid } from '../../../../../shared/testing/grid'

const page = linesOf(700, (n) => `Town ${n}|Region`)

it('leaves out each repeat of the header, however far down and whatever its white space', () => {
  const lines = ['Name|Part of', ...page, 'Name|Part of', 'Name|Part of', ...page, 'Name|Part\nof', 'Name|Other']
  const { rows, warnings } = readGrid(lines, {}, { dropRepeatedHeader: true })
  expect(rows).toEqual([...page, ...page, 'Name|Other'])
  expect(warnings).toMatchObject([{ code: 'repeated_header_row', count: 3 }])
})

it('keeps a row that says more than the header', () => {
  expect(readGrid(['a|b', 'x|y', 'a|b|c'], {}, { dropRepeatedHeader: true }).rows).toEqual(['x|y|', 'a|b|c'])
})
