import { expect, test } from 'vitest'
import { useImportPage } from './importing'

const open = useImportPage()

const LONG = 'Grundstücksverkehrsgenehmigungszuständigkeitsübertragungsverordnung'
// Wider than any font that a machine may fall back to, whichever fonts this one has.
const WIDE_TEXT = '* { font-family: monospace !important; letter-spacing: 0.15em !important }'

async function openWide(width) {
  const driver = await open()
  const { page, settled } = driver
  await page.setViewportSize({ width, height: 800 })
  await page.evaluate((css) => {
    const sheet = new CSSStyleSheet()
    sheet.replaceSync(css)
    document.adoptedStyleSheets = [sheet]
  }, WIDE_TEXT)
  async function fits(state) {
    await settled()
    const found = await page.evaluate(() => {
      const spills = (box) => getComputedStyle(box).overflowX === 'visible' && box.scrollWidth > box.clientWidth + 1
      return {
        overflow: document.documentElement.scrollWidth - innerWidth,
        spilling: [...document.querySelectorAll('.card, button, .floating')].filter(spills).map((box) => box.className),
      }
    })
    expect.soft(found, state).toEqual({ overflow: 0, spilling: [] })
  }
  return { ...driver, fits }
}

test.each([320, 850])('at %i pixels, wide letters and long words fit in every view', async (width) => {
  const { page, button, field, pick, start, step, fits } = await openWide(width)
  await fits('empty import')
  await button('Paste JSON').click()
  await field('Template as JSON').fill(JSON.stringify({ name: LONG, fields: [{ key: LONG, type: LONG }] }))
  await step('Use this template')
  await fits('bad template')
  const fields = [
    { key: 'kind', label: LONG, type: 'enum', config: { options: [{ value: LONG }] } },
    { key: `${LONG}_id`, type: 'string' },
  ]
  await start({ name: LONG, fields }, `${LONG},x${LONG}x,${'z'.repeat(80)}\nother,${LONG},1\n`, `${LONG}.csv`)
  await fits('header')
  await step('Confirm the header')
  await fits('columns')
  await step('Confirm the columns')
  await page.locator('.invalid > button').first().click()
  await fits('review')

  await button('Start over').click()
  await page.getByRole('link', { name: 'Tables' }).click()
  await fits('empty tables')
  const table = `<table><caption>${LONG}</caption><tr><th>${LONG}<th>B<tr><td>${LONG}<td>1</table>`
  for (const [name, content] of [
    [`${LONG}.html`, table],
    ['two.html', table + table],
    ['records.xml', `<a ${LONG}="1"><${LONG}><b>1</b></${LONG}><${LONG}><b>2</b></${LONG}></a>`],
    ['bad.json', `[{"a": ${LONG}}]`],
  ]) {
    await pick(name, content)
    await fits(name)
  }

  await button('Start over').click()
  await page.getByRole('link', { name: 'Documents' }).click()
  await fits('empty documents')
  await pick(`${LONG}.md`, `# ${LONG}\n\n${LONG}`)
  await field('Preview').check()
  await fits('document')
})
