import { expect, test } from 'vitest'
import { usePage } from './page'

const open = usePage()
const WHY = 'Why it is read this way'

test('each choice is explained, and another is taken by a click or by the keyboard', async () => {
  const { page, pick, region, button, facts, grid } = await open()
  await pick(
    'statement.csv',
    Buffer.from('Statement\n\nPayee;Amount\nCafé;9,5\nBäckerei Müller;3\nRent;100\n', 'latin1'),
  )
  expect(await region(WHY).innerText()).toMatch(/split at semicolons.*Row 3 is the header/s)
  expect(await region(WHY).innerText()).not.toMatch(/metadata|option/)

  await button('Read it as Cyrillic text (windows-1251)').click()
  expect((await grid())[1][0]).toBe('Cafй')
  await button('Read every row as data').press('Enter')
  expect(await facts()).toMatchObject({ Encoding: 'WINDOWS-1251', Header: 'None', Rows: '5' })
  expect(await page.locator(':focus').textContent()).toBe(WHY)
  await button('Undo my choices').press('Space')
  expect(await facts()).toMatchObject({ Encoding: 'WINDOWS-1252', Header: 'Row 3' })
})

test("an order's lines are a click away, on a narrow screen too", async () => {
  const { page, pick, region, facts } = await open()
  await page.setViewportSize({ width: 360, height: 700 })
  const name = 'line'.repeat(30)
  const line = (n) => `<${name}><sku>S${n}</sku><count>${n}</count></${name}>`
  const order = (n) => `<order><id>${n}</id><buyer>B${n}</buyer>${line(n)}${line(n + 1)}</order>`
  await pick('orders.xml', `<orders>${order(1)}${order(3)}${order(5)}</orders>`)
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360)
  await region(WHY).getByRole('button', { name }).first().click()
  expect(await facts()).toMatchObject({ Records: `orders/order/${name}`, Rows: '6' })
})
