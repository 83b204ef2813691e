import { expect, it } from 'vitest'
import { inMetadata, partsOf, say, setting, withoutMetadata } from './message'
import { describeWarning, reworded, WarningList } from './warnings'

it('keeps the first of each kind in each sheet, with a count', () => {
  const list = new WarningList()
  list.add('odd', 'First.', { sheet: 'A', line: 2, offset: 9 })
  list.add('odd', 'Second.', { sheet: 'A', count: 2 })
  list.add('odd', 'Third.')
  expect(list.final()).toStrictEqual([
    { code: 'odd', message: 'First.', count: 3, sheet: 'A', line: 2 },
    { code: 'odd', message: 'Third.', count: 1 },
  ])
  expect(list.final().map(describeWarning)).toEqual(['A, line 2: First. (3 times)', 'Third.'])
})

it('carries its mentions through a spread and JSON, unless the text is replaced', () => {
  const list = new WarningList()
  list.add('total', say`Totals are ${inMetadata('totalRows')}. Set ${setting('totals', 'keep')}.`)
  const warning = JSON.parse(JSON.stringify({ ...list.final()[0] }))
  expect(warning).toMatchObject({
    option: 'totals',
    message: "Totals are in metadata.totalRows. Set totals to 'keep'.",
  })
  expect(reworded(warning, withoutMetadata).message).toBe("Totals are left out. Set totals to 'keep'.")
  expect(partsOf({ ...warning, message: 'Other.' })).toBe('Other.')
})
