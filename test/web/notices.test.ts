import { strToU8, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { usePage } from './page'

const open = usePage()

const HIDDEN = '<table><tr><th>Item<th>Count\n<tr><td>Nut<td>3<tr hidden><td>Bolt<td>4</table>'
const QUOTES = 'item,size\n"Nut" M4,3\nBolt,4\n'

test('advice names only the settings that the view has', async () => {
  const { page, pick, warnings } = await open()
  await pick('stock.html', HIDDEN)
  expect(await warnings()).toEqual(['A hidden row was left out. (line 2)'])
  await pick('sizes.csv', QUOTES)
  expect((await warnings()).join()).toContain('with its quotes. If that is wrong, set Delimiter. (')
  await page.getByRole('link', { name: 'Documents' }).click()
  await pick('report.csv', 'Stock report\n\nitem,size,count\nNut,4,3\nBolt,5,4\n')
  expect((await warnings()).join()).toMatch(/^A row above the header was left out\.( \(.*\))?$/)
})

test("a tab shows its own sheet's warnings, and names their member once, as it is written", async () => {
  const { page, pick, warnings } = await open()
  await pick('all.zip', zipSync({ 'stock.html': strToU8(HIDDEN), 'sizes.csv': strToU8(QUOTES) }))
  await page.getByRole('tab', { name: 'stock' }).click()
  expect(await warnings()).toEqual(['stock.html: A hidden row was left out. (line 2)', 'Other sheets have 1 warning.'])
  await page.getByRole('tab', { name: 'sizes' }).click()
  expect((await warnings())[0]).toMatch(/^sizes\.csv: Text follows .* with its quotes\. \(line 2\)$/)
})
