import { expect, it } from 'vitest'
import { ORDERS, readRecords } from '../../../../../shared/testing/tree'

it('starts each row with the values around it, those after it too', () => {
  const { header, rows } = readRecords(ORDERS, { recordPath: 'line', includeAncestors: true })
  expect([header, ...rows]).toEqual(['order/to|order#id|sku', 'Ana|1|a', 'Ana|1|b', 'Ivo|2|c'])
})
