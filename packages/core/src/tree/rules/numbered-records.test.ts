import { expect, it } from 'vitest'
import { readRecords } from '../../../../../shared/testing/tree'

it('warns of numbered elements, and offers the option that keeps them apart', () => {
  const xml = '<data><row1><a>1</a></row1><row2><a>2</a></row2></data>'
  const { rows, warnings, choices } = readRecords(xml)
  expect(rows).toEqual(['1', '2'])
  expect(warnings).toMatchObject([{ code: 'numbered_records', option: 'recordPath' }])
  expect(readRecords(xml, choices[0].alternatives[0].options).header).toBe('row1/a|row2/a')
})
