import { expect, it } from 'vitest'
import { readRecords } from '../../../../../shared/testing/tree'

it('gives a list beside the records a sheet', () => {
  const { sheets } = readRecords('<r><a x="1" y="1"/><a x="2" y="2"/><b z="3"/><b z="4"/></r>')
  expect(sheets).toMatchObject([{ name: 'Sheet1' }, { name: 'b', rows: ['3', '4'] }])
})
