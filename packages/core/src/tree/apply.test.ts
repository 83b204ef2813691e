import { expect, it } from 'vitest'
import { nodeAt, ORDERS, readRecords } from '../../../../shared/testing/tree'
import { TreeHandler } from './events'
import { ITEM } from './path-node'

const orders = [
  { lines: [{ sku: 'a' }, { sku: 'b' }], to: 'Ana' },
  { lines: [{ sku: 'c' }], to: 'Ivo' },
]
const TREES = [
  ['XML', ORDERS, ['order'], 'line', 'order/'],
  ['JSON', { order: orders }, ['order', ITEM], 'lines', 'order.'],
]
const planned = (input, rule) => readRecords(input, {}, { more: [rule] })

it.each(TREES)('can leave inner records in their parent too in %s', (_, input, path, inner) => {
  const { sheets } = planned(input, ({ root }) => {
    const order = nodeAt(root, ...path)
    return {
      sheets: [
        { name: 'orders', from: [order] },
        { name: 'lines', from: [nodeAt(order, inner)], staysInParent: true },
      ],
    }
  })
  expect(sheets.map(({ rows }) => rows)).toEqual([readRecords(input).rows, ['a', 'b', 'c']])
})

it.each(TREES)('inherits from an element that is no record in %s', (_, input, path, inner, prefix) => {
  const { header, rows } = planned(input, ({ root }) => {
    const order = nodeAt(root, ...path)
    return { sheets: [{ name: 'lines', from: [nodeAt(order, inner)], inherit: [{ from: order }] }] }
  })
  const firstTwo = (line) => line.split('|').slice(0, 2).join('|')
  expect([header, ...rows].map(firstTwo)).toEqual([`sku|${prefix}to`, 'a|Ana', 'b|Ana', 'c|Ivo'])
})

it.each(TREES)('hands a subtree to its treatment in %s', (_, input, path, inner) => {
  const { header } = planned(input, ({ root }) => {
    const order = nodeAt(root, ...path)
    const omit = { node: nodeAt(order, inner), name: 'omit', filter: () => new TreeHandler() }
    return { sheets: [{ name: 'orders', from: [order] }], treatments: [omit] }
  })
  expect(header).toMatch(/^to(\|#id)?$/)
})

it('makes one sheet from several paths', () => {
  const rule = ({ root }) => ({ sheets: [{ name: 'all', from: [nodeAt(root, 'a'), nodeAt(root, 'b', 'c')] }] })
  expect(planned({ a: [{ x: 1 }], b: { c: [{ x: 2 }] } }, rule).rows).toEqual(['1', '2'])
})
