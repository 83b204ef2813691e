import { xlsx } from '@sheetlift/shared/workbooks'
import { ExcelExtractor, xlsxExtractorPlugin } from 'sheetlift'
import { expect, it } from 'vitest'
import { expectFailed, extracted } from '../delivery/harness'
import { firstRows, firstSheet, PEOPLE, PEOPLE_ROWS, table } from './files'

const file = { name: 'People.XLSX', content: xlsx([['Staff list'], [], ...PEOPLE], { merges: ['A1:B1'] }) }

it('delivers a workbook under the operation of the plugin that it replaces', async () => {
  const host = await extracted(file, {}, ExcelExtractor())
  expect(host.jobs).toMatchObject([{ operation: 'extract-plugin-excel', status: 'complete' }])
  expect(firstSheet(host).name).toBe('Data')
  expect(firstRows(host)).toEqual(PEOPLE_ROWS)
})

it('keeps every row under header selection', async () => {
  const host = await extracted(file, { entitlements: ['headerSelection'] }, ExcelExtractor())
  expect(firstRows(host).map(({ a }) => a || '')).toEqual(['Staff list', '', 'firstName', 'Zoë', 'Åke'])
  expect(firstSheet(host).metadata.rowHeaders).toEqual([3])
})

it('reads HTML that is named .xls', async () => {
  const host = await extracted({ name: 'people.xls', content: table(...PEOPLE) }, {}, xlsxExtractorPlugin())
  expect(firstRows(host)).toEqual(PEOPLE_ROWS)
})

it('fails the job for a workbook that is cut short', async () => {
  const host = await extracted({ ...file, content: file.content.subarray(0, 500) }, {}, ExcelExtractor())
  expectFailed(host, /cut short/)
})
