import { expect, it } from 'vitest'
import { readRecords } from '../../../../shared/testing/tree'

const late = `<r><a x="1" y="2" z="3"/><a x="1"/>${'<b p="1"/>'.repeat(9)}</r>`

it('reads again when the whole file overturns the plan of its start', () => {
  expect(readRecords(late, {}, { sample: 36 }).place).toBe('r/b')
  expect(readRecords({ first: [{ a: 1 }], second: [{ b: 2 }] }, {}, { sample: 20 }).sheets).toHaveLength(2)
})

it('forgives a limit that only the wrong plan passes', () => {
  const tree = { a: 1, b: 2, c: 3, data: [{ d: 4 }] }
  expect(readRecords(tree, { maxColumns: 2 }, { sample: 19 }).rows).toEqual(['4'])
})

it('keeps a column only for a place that has a value or no children', () => {
  expect(
    readRecords([
      { a: null, b: null, c: '' },
      { a: { x: 1 }, c: { y: 2 } },
    ]).header,
  ).toBe('b|c|a.x|c.y')
})
