import { expect, it } from 'vitest'
import { ORDERS, readRecords } from '../../../../../shared/testing/tree'

it('matches a path from its end, or from the root after a slash', () => {
  expect(readRecords(ORDERS, { recordPath: 'line' })).toMatchObject({
    place: 'orders/order/line',
    rows: ['a', 'b', 'c'],
  })
  expect(() => readRecords(ORDERS, { recordPath: '/line' })).toThrow('Try: orders/order.')
})

it('follows indexes in a tree of values', () => {
  const pages = { pages: [{ items: [{ a: 1 }] }, { items: [{ a: 2 }] }] }
  expect(readRecords(pages, { recordPath: 'pages.1.items' })).toMatchObject({
    rows: ['2'],
    metadata: { values: { 'pages.0.items.0.a': 1 } },
  })
  expect(() => readRecords(pages, { recordPath: 'pages.2' })).toThrow('no array or object')
})
