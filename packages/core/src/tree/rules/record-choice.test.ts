import { expect, it } from 'vitest'
import { ORDERS, readRecords } from '../../../../../shared/testing/tree'

it('pins the orders, and offers their lines', () => {
  const [{ pin, alternatives }] = readRecords(ORDERS).choices
  expect(pin).toEqual({ recordPath: 'orders/order', tidy: true, nested: 'columns' })
  expect(alternatives).toMatchObject([{ options: { recordPath: 'orders/order/line' } }])
  expect(readRecords(ORDERS, alternatives[0].options).rows).toHaveLength(3)
})

it('offers the other lists of an object, and the object itself', () => {
  const [{ pin, alternatives }] = readRecords({ data: [{ a: 1 }], tags: ['x'] }).choices
  expect([pin, ...alternatives.map(({ options }) => options)]).toEqual([
    { recordPath: 'data', tidy: true, nested: 'columns' },
    { recordPath: 'tags' },
    { recordPath: '$' },
  ])
})
