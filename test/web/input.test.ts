import { truncateSync } from 'node:fs'
import { join } from 'node:path'
import { utils, write } from '@e965/xlsx'
import { allFixtures } from '@sheetlift/shared/fixtures'
import { convertTable } from 'sheetlift/convert'
import { expect, test } from 'vitest'
import { folderWith, table } from '../cli/command'
import { usePage } from './page'

const open = usePage()
const PORTS = [
  ['Port', 'Berths'],
  ['Bergen', '12'],
]

test('reads a dropped file, and says that it takes only one', async () => {
  const { page, grid, toast } = await open()
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer()
    for (const name of ['ports.csv', 'more.csv']) data.items.add(new File(['Port,Berths\nBergen,12'], name))
    return data
  })
  await page.dispatchEvent('h1', 'dragover', { dataTransfer })
  await page.getByText('Drop to open').waitFor()
  await page.dispatchEvent('h1', 'drop', { dataTransfer })
  expect(await toast()).toContain('only ports.csv')
  expect(await grid()).toEqual(PORTS)
  expect(await page.getByText('Drop to open').count()).toBe(0)
})

test('reads pasted text at once with its white space, and edited text on Convert', async () => {
  const { page, paste, grid, field, button, facts, download } = await open()
  const text = 'Port\tNote\n Bergen \t"two\n  lines"\n'
  await page.locator('textarea').focus()
  await paste({ 'text/plain': text })
  expect((await grid())[1]).toEqual([' Bergen ', 'two\n  lines'])
  expect([await field('Text').inputValue(), (await facts()).Delimiter]).toEqual([text, 'Tab'])
  await field('Text').fill('Port;Berths\nBergen;12')
  await button('Convert').click()
  expect(await grid()).toEqual(PORTS)
  expect((await download()).name).toBe('converted_data.md')
})

test('reads a table copied from a web page, or its plain text', async () => {
  const { page, paste, grid, facts, button } = await open()
  const other = await page.context().newPage()
  await other.setContent(table(...PORTS))
  await other.keyboard.press('ControlOrMeta+a')
  await other.keyboard.press('ControlOrMeta+c')
  await other.close()
  await page.keyboard.press('ControlOrMeta+v')
  await page.getByText('Pasted table').waitFor()
  expect([await grid(), (await facts()).Format]).toEqual([PORTS, 'HTML'])
  await button('Use the plain text').click()
  expect([await grid(), (await facts()).Format]).toEqual([PORTS, 'CSV or TSV'])
  await button('Start over').click()
  await paste({ 'text/plain': 'Port,Berths\nBergen,12', 'text/html': '<p>Port,Berths<p>Bergen,12' })
  expect(await grid()).toEqual(PORTS)
  await button('Start over').click()
  await paste({ 'text/html': `<sheet-origin>${table(...PORTS)}</sheet-origin>` })
  expect(await grid()).toEqual(PORTS)
  await page.getByRole('link', { name: 'Documents' }).click()
  expect(await page.getByLabel('Conversion').inputValue()).toBe('htmlToMarkdown')
})

test.each([
  ['', ['HTML report', 'XML export', 'CSV with a title', 'Workbook', 'JSON']],
  ['#documents', ['Markdown', 'YAML', 'JSON', 'Plain text']],
])('each sample of /%s gives a result', async (view, samples) => {
  const { page, button, result } = await open({ view })
  expect(await page.locator('.samples button').allTextContents()).toEqual(samples)
  for (const sample of samples) {
    await button(sample).click()
    expect((await result()).length).toBeGreaterThan(50)
    await button('Start over').click()
  }
})

test('the worker reads every fixture as Node does', { timeout: 240_000 }, async () => {
  const { page, field, choose, settled } = await open()
  await choose('Output format', 'JSON')
  await page.locator('textarea').fill(table(...PORTS).repeat(2))
  await page.keyboard.press('Control+Enter')
  await field('All sheets').check()
  const formats = new Set()
  for (const { title, bytes, options } of allFixtures()) {
    const { fileName: name } = options
    await field('File').setInputFiles({ name, mimeType: 'application/octet-stream', buffer: bytes })
    await settled()
    const shown = await page.evaluate(() => document.querySelector('.result, [role=alert] p').textContent)
    let inNode
    try {
      inNode = convertTable(bytes, { fileName: name, to: 'json' }).slice(0, 50_000)
      formats.add(name.split('.').pop())
    } catch (error) {
      inNode = error.message
    }
    expect.soft(shown, title).toBe(inNode)
  }
  expect([...formats]).toEqual(
    expect.arrayContaining(['html', 'xml', 'csv', 'md', 'json', 'jsonl', 'yaml', 'xlsx', 'xls', 'ods']),
  )
})

test('the worker reads a binary workbook, which no fixture is', async () => {
  const { pick, grid } = await open()
  await pick('ports.xlsb', write(utils.book_new(utils.aoa_to_sheet(PORTS)), { bookType: 'xlsb', type: 'buffer' }))
  expect(await grid()).toEqual(PORTS)
})

test('empty input, and Copy or Download with no result, each get a message', async () => {
  const { button, alert, toast, pick } = await open()
  await button('Convert').click()
  expect(await alert()).toContain('nothing to convert')
  await button('Copy').click()
  expect(await toast()).toContain('nothing to copy')
  await button('Download').click()
  expect(await toast()).toContain('nothing to download')
  await pick('empty.csv', '')
  expect(await alert()).toBe('The file is empty.')
})

test('an error shows its line, and leaves no old result', async () => {
  const { page, pick, alert, region, choose, grid } = await open()
  await pick('ports.csv', 'Port,Berths\nBergen,12')
  await pick('ports.xml', '<ports>\n<port>Bergen</dock>\n</ports>')
  expect(await alert()).toMatch(/^Line 2/)
  expect(await page.locator('[role=alert] pre').textContent()).toBe('2<port>Bergen</dock>')
  expect(await region('Result').count()).toBe(0)
  await choose('Input format', 'CSV or TSV')
  expect((await grid()).length).toBeGreaterThan(1)
})

test('refuses a file over 100 MB', async () => {
  const { page, field } = await open()
  const path = join(folderWith({ 'large.csv': '' }), 'large.csv')
  truncateSync(path, 100 * 1024 * 1024 + 1)
  await field('File').setInputFiles(path)
  expect(await page.getByRole('alert').innerText()).toMatch(/large\.csv .* 100 MB.*sheetlift table/)
})
