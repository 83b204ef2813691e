import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { useBrowser } from '@sheetlift/shared/browser'
import { toHtml } from 'sheetlift/writers'
import { expect, onTestFinished, test } from 'vitest'

const browser = useBrowser()

const sheet = (headers, rows, name = 'Ports') => ({ name, headers, rowCount: rows.length, rows: () => rows })
const ports = sheet(
  ['Port', 'Berths'],
  [
    ['a', '10'],
    ['b', '9'],
    ['c', ''],
    ['d', '$1,200.50'],
    ['e', '-3'],
    ['f', '9'],
    ['g', '9,5'],
  ],
)

/** Opens the page from a file, as its reader would, and checks that it asks for nothing else and logs no error. */
async function open(tables, options = {}, settings = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'sheetlift-page-'))
  const url = pathToFileURL(join(folder, 'page.html'))
  writeFileSync(url, toHtml(tables, { standalone: true, ...options }))
  const page = await browser().newPage(settings)
  const events = []
  page.on('request', (request) => events.push(request.url()))
  page.on('console', (message) => events.push(message.text()))
  page.on('pageerror', (error) => events.push(error.message))
  onTestFinished(async () => {
    await page.close()
    rmSync(folder, { recursive: true })
    expect(events).toEqual([url.href])
  })
  await page.goto(url.href)
  const button = (name) => page.getByRole('button', { name, exact: true })
  const shown = async () => (await page.locator('tbody tr:visible > :first-child').allInnerTexts()).join('')
  return { page, button, shown }
}

test('sorts numbers as numbers, stably, with blanks last', async () => {
  const { page, button, shown } = await open(ports)
  const sorts = () =>
    page.locator('thead th').evaluateAll((cells) => cells.map((cell) => cell.getAttribute('aria-sort')))
  expect(await sorts()).toEqual([null, null])
  await button('Berths').click()
  expect([await shown(), await sorts()]).toEqual(['ebfgadc', [null, 'ascending']])
  await page.keyboard.press('Enter')
  expect([await shown(), await sorts()]).toEqual(['dagbfec', [null, 'descending']])
  await button('Port').click()
  expect([await shown(), await sorts()]).toEqual(['abcdefg', ['ascending', null]])
})

test('pages, sorts across pages, and prints every row', async () => {
  const { page, button, shown } = await open(ports, { pageSize: 3 })
  const state = async () => [
    await shown(),
    await page.locator('nav span').innerText(),
    await button('Previous').isEnabled(),
    await button('Next').isEnabled(),
  ]
  expect(await state()).toEqual(['abc', 'Page 1 of 3', false, true])
  await button('Next').click()
  await button('Next').click()
  expect(await state()).toEqual(['g', 'Page 3 of 3', true, false])
  // The focus has moved from the disabled button to Previous.
  await page.keyboard.press('Enter')
  expect(await state()).toEqual(['def', 'Page 2 of 3', true, true])
  await button('Berths').click()
  expect(await state()).toEqual(['ebf', 'Page 1 of 3', false, true])
  await page.emulateMedia({ media: 'print' })
  expect([await shown(), await page.locator('nav').isVisible()]).toEqual(['ebfgadc', false])
})

test.each([
  [{}, {}, 25, 3],
  [{ pageSize: 0 }, {}, 30, 1],
  [{}, { javaScriptEnabled: false }, 30, 0],
])('with %o in a browser with %o, shows %i of 30 rows and %i buttons', async (options, settings, rows, buttons) => {
  const { page, shown } = await open(sheet(['A'], Array(30).fill(['x'])), options, settings)
  expect([(await shown()).length, await page.locator('button').count()]).toEqual([rows, buttons])
})

test('sorts by the value, not by what formatCell shows', async () => {
  const dates = sheet(
    ['Id', 'Day'],
    [
      ['a', '2024-01-02'],
      ['b', '2023-12-30'],
    ],
  )
  const { button, shown } = await open(dates, { formatCell: (_, value) => value.split('-').reverse().join('.') })
  await button('Day').click()
  expect(await shown()).toBe('ba')
})

test('each sheet has its own paging, and an empty one says so', async () => {
  const { page, button, shown } = await open([ports, { ...ports, name: 'Copy' }, sheet(['A'], [], 'Empty')], {
    pageSize: 2,
  })
  await button('Next').last().click()
  expect(await shown()).toBe('abcd')
  expect(await page.getByRole('region', { name: 'Empty' }).innerText()).toContain('No rows.')
})

test('markup is shown as text', async () => {
  const markup = '"></title></script><img src="picture.png"><b>&amp;</b>'
  const { page } = await open(sheet([markup], [[markup]], markup), { caption: markup, formatCell: () => `${markup}!` })
  expect(await page.locator('caption, th, td').allInnerTexts()).toEqual([markup, markup, `${markup}!`])
  expect([await page.title(), await page.locator('img, b').count()]).toEqual([markup, 0])
})

test('is striped, legible, and scrolls sideways when wide', async () => {
  const wide = { ...ports, headers: ['A long header '.repeat(9), 'Berths'] }
  const { page } = await open(wide, {}, { viewport: { width: 360, height: 640 } })
  const style = await page.evaluate(() => {
    const of = (selector) => getComputedStyle(document.querySelector(selector))
    const scrolls = (element) => element.scrollWidth > element.clientWidth
    return {
      layout: [of('table').borderCollapse, of('td').textAlign, of('td + td').textAlign, of('th + th').textAlign],
      scrolling: [scrolls(document.querySelector('.scroll')), scrolls(document.documentElement)],
      colours: [
        [of('td').color, of('body').backgroundColor],
        [of('td').color, of('tbody tr + tr').backgroundColor],
        [of('th button').color, of('th').backgroundColor],
        [of(':disabled').color, of(':disabled').backgroundColor],
      ],
    }
  })
  expect(style).toMatchObject({ layout: ['collapse', 'left', 'right', 'right'], scrolling: [true, false] })
  expect(style.colours[0]).not.toEqual(style.colours[1])
  const luminance = (colour) => {
    const [r, g, b] = colour.match(/\d+/g).map((part) => ((part / 255 + 0.055) / 1.055) ** 2.4)
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05
  }
  for (const [text, ground] of style.colours) expect(luminance(ground) / luminance(text)).toBeGreaterThan(4.5)
})
