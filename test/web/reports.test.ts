import { expect, test } from 'vitest'
import { ORDERS_XML } from '../readers/orders'
import { NOTE, REPORT } from '../readers/report'
import { useImportPage } from './importing'

const open = useImportPage()

test("a report's second table shows its note, and keeps a picked header through to the review", async () => {
  const { page, start, field, facts, grid, step, records } = await open()
  await start({ name: 'Any', fields: [{ key: 'alder', type: 'string' }] }, REPORT)
  await page.getByRole('tab', { name: 'Sheet1_2' }).click()
  expect(await facts()).toMatchObject({ Title: 'Deliveries', Header: 'Row 10', Rows: '3' })
  expect(await page.locator('details', { hasText: 'Notes' }).textContent()).toContain(NOTE)
  await field('First row is the header').uncheck()
  expect((await grid()).flat()).toEqual(expect.arrayContaining(['Column_1', 'Supplier']))
  expect((await grid()).flat()).not.toContain('Bolt')
  await field('Header row').fill('11')
  expect(await facts()).toMatchObject({ Header: 'Row 11', Rows: '2' })
  await step('Review')
  expect(await records()).toEqual([
    ['1', 'Birch'],
    ['2', 'Cedar'],
  ])
})

test('totals are shown, and left out of an import unless they are wanted; tidying can be turned off', async () => {
  const { page, pick, field, facts } = await open()
  await pick('report.csv', REPORT)
  expect(await facts()).toMatchObject({ Rows: '4' })
  expect(await page.locator('details', { hasText: 'Totals' }).textContent()).toContain('Row 7: Total · 80')
  await field('Leave out totals').uncheck()
  expect(await facts()).toMatchObject({ Rows: '5' })
  await field('Tidy reports').uncheck()
  expect(await facts()).toMatchObject({ Rows: '11' })
})

test("an order's lines are a sheet, unless tidying is off", async () => {
  const { page, pick, field, facts } = await open()
  await pick('orders.xml', ORDERS_XML)
  await page.getByRole('tab', { name: 'line' }).click()
  expect(await facts()).toMatchObject({ Rows: '24' })
  await field('Tidy reports').uncheck()
  expect(await facts()).toMatchObject({ Rows: '3' })
})
