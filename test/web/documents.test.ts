import * as convert from 'sheetlift/convert'
import { expect, test } from 'vitest'
import { usePage } from './page'

const open = usePage()
const view = '#documents'
const library = { ...convert }
const HTML = '<h1>Ports</h1><ul><li><b>Bergen</b> &amp; Oslo</ul><table><tr><th>A<tr><td>1</table>'
const INPUTS = {
  markdown: '# Ports\n\n*Bergen* <kbd>&copy;</kbd>',
  html: HTML,
  text: 'See https://example.com',
  json: '[{"id":90071992547409931,"tags":["a"]}]',
  yaml: 'a: &x [1]\nb: *x',
  csv: 'Port;Berths\n港;12',
}

test('every conversion gives what the library gives', async () => {
  const { page, field, button, result, settled } = await open({ view })
  const names = await field('Conversion')
    .locator('option')
    .evaluateAll((options) => options.map(({ value }) => value))
  expect(names).toHaveLength(11)
  for (const name of names) {
    const input = INPUTS[name.split('To')[0]]
    await field('Conversion').selectOption(name)
    await page.locator('textarea').fill(input)
    await settled()
    await button('Convert').click()
    expect.soft(await result(), name).toBe(library[name](input).content)
  }
})

test("a file's name picks the conversion, and names the download", async () => {
  const { page, pick, download, copy, facts } = await open()
  await pick('ports.html', HTML)
  await page.getByRole('link', { name: 'Documents' }).click()
  await page.getByLabel('Conversion').waitFor()
  const { content, meta } = convert.htmlToMarkdown(HTML)
  expect(await download()).toEqual({ name: 'ports.md', bytes: Buffer.from(content) })
  expect([await copy(), await facts()]).toEqual([content, { Words: String(meta.wordCount) }])
})

test('takes the options of text to HTML and of JSON to HTML', async () => {
  const { pick, field, result, choose } = await open({ view })
  await pick('note.txt', 'https://example.com\nada@example.com\n\n  indented')
  for (const [label, markup, isOn] of [
    ['Link URLs', 'href="https:', true],
    ['Link email addresses', 'href="mailto:', false],
    ['Keep indents', '<pre>', true],
    ['Keep line breaks', '<br>', false],
  ]) {
    expect((await result()).includes(markup), label).toBe(isOn)
    await field(label).click()
    expect((await result()).includes(markup), label).toBe(!isOn)
  }
  await pick('a.json', INPUTS.json)
  await choose('Conversion', 'JSON to HTML')
  await choose('Layout', 'List')
  expect(await result()).toMatch(/^<ul/)
})

test('the preview loads no image and runs no script, and its tables sort and page', async () => {
  const { pick, field, region, grid, button, settled } = await open({ view })
  const rows = Array.from({ length: 30 }, (_, n) => `| **${n}** |`).join('\n')
  const outside = '![Map](https://example.invalid/map.png) <img src="own.png" onerror="console.log(1)"> [a](/link)'
  await pick('a.md', `# Ports\n\n${outside}\n\n<script>console.log(2)</script>\n\n| N |\n|---|\n${rows}`)
  await field('Preview').check()
  await settled()
  const preview = region('Rendered result')
  expect(await preview.locator('h1, .image').allTextContents()).toEqual(['Ports', 'Image: Map', 'Image: not loaded'])
  expect(await preview.locator('script, [src], [href], [onerror]').count()).toBe(0)
  expect(await preview.locator('td strong').count()).toBe(25)
  await button('N').click()
  await button('N').click()
  await button('Next page').click()
  expect((await grid('Rendered result')).join()).toBe('N,4,3,2,1,0')

  await pick('b.html', '<h2>Docks</h2><img alt="Plan" src="https://example.invalid/plan.png">')
  await settled()
  expect(await preview.locator('h2, .image').allTextContents()).toEqual(['Docks', 'Image: Plan'])
})

test('an error shows its line', async () => {
  const { pick, alert } = await open({ view })
  await pick('a.json', '{\n"a": oops\n}')
  expect(await alert()).toMatch(/^Line 2.*"a": oops$/s)
})
