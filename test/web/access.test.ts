import axe from 'axe-core'
import { expect, test } from 'vitest'
import { usePage } from './page'

const open = usePage()

const LOOKS = [
  ['light', 1280],
  ['dark', 360],
]

async function openChecked(colorScheme, width, view) {
  const driver = await open({ view })
  const { page, settled } = driver
  await page.emulateMedia({ colorScheme })
  await page.setViewportSize({ width, height: 800 })
  await page.evaluate(axe.source)
  async function check(state) {
    await settled()
    const { violations, overflow } = await page.evaluate(async () => ({
      ...(await window.axe.run({ preload: false, resultTypes: ['violations'] })),
      overflow: document.documentElement.scrollWidth - innerWidth,
    }))
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
    const findings = serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)
    expect.soft({ findings, overflow }, state).toEqual({ findings: [], overflow: 0 })
  }
  return { ...driver, check }
}

test.each(LOOKS)(
  'in %s at %i pixels, no state has a serious axe finding or scrolls sideways',
  async (colorScheme, width) => {
    const { page, button, field, pick, check } = await openChecked(colorScheme, width)
    await button('Convert').click()
    await button('Copy').click()
    await check('empty')
    await button('HTML report').click()
    await field('Keep Code').uncheck()
    await check('sheets')
    await button('Start over').click()
    await button('XML export').click()
    await field('Preview').check()
    await check('records and preview')
    await pick('bad.json', '[{"a": oops}]')
    await check('error')
    await button('Start over').click()
    await page.getByRole('link', { name: 'Documents' }).click()
    await button('Markdown').click()
    await field('Preview').check()
    await check('document')
    const background = await page.evaluate(() => getComputedStyle(document.body).backgroundColor)
    expect(Number(/\d+/.exec(background)[0]) < 128).toBe(colorScheme === 'dark')
  },
)

test.each(LOOKS)('in %s at %i pixels, neither does a state of an import', async (colorScheme, width) => {
  const { page, button, check } = await openChecked(colorScheme, width, '#import')
  await button('Paste JSON').click()
  await button('Use this template').click()
  await check('bad template')
  await button('Customers with mistakes').click()
  await check('header')
  await button('Confirm the header').click()
  await check('columns')
  await page.getByRole('button', { name: 'Use Credit' }).click()
  await button('Confirm the columns').click()
  await button('Plan, row 4: Gold').click()
  await check('review')
})

test('goes from a sample to a download by keyboard alone', async () => {
  const { page, button, field, settled } = await open()
  async function tabTo(target, key) {
    await settled()
    for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
      expect(presses).toBeLessThan(30)
      await page.keyboard.press('Tab')
    }
    await page.keyboard.press(key)
  }
  await tabTo(button('CSV with a title'), 'Enter')
  await page.getByRole('status').getByText('Sheet1 has 4 rows and 5 columns. Row 4 is the header.').waitFor()
  await tabTo(field('Keep Booked'), 'Space')
  await tabTo(field('Output format'), 'ArrowDown')
  const [file] = await Promise.all([page.waitForEvent('download'), tabTo(button('Download'), 'Enter')])
  expect(file.suggestedFilename()).toBe('statement.csv')
  expect(await page.locator('.result').textContent()).toMatch(/^Payee,Reference/)
})
