import { expect, it } from 'vitest'
import { readRecords } from '../../../../../shared/testing/tree'

const day = `<day on="Mon">${'<rate a="1" b="2"/>'.repeat(9000)}</day>`

it('goes inside a record that is too wide, and keeps its values', () => {
  const { header, rows, warnings } = readRecords(`<days>${day}</days>`, { tidy: false })
  expect([header, rows.length]).toEqual(['day#on|#a|#b', 9000])
  expect(warnings).toMatchObject([{ code: 'inner_records', option: 'recordPath' }])
})

it('refuses where the caller set the limit', () => {
  expect(() => readRecords(`<days>${day}</days>`, { maxColumns: 100, tidy: false })).toThrow('wider than')
})
