import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import { expect, onTestFinished } from 'vitest'

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' }

/** Serves a folder until the test ends. `answers` has texts, or functions that handle a request, by path. */
export async function serve(folder, answers = {}, headers = {}) {
  const server = createServer(async (request, response) => {
    const path = request.url === '/' ? '/index.html' : request.url
    if (typeof answers[path] === 'function') return answers[path](request, response)
    const body = answers[path] ?? (await readFile(join(folder, path)).catch(() => undefined))
    const status = body === undefined ? (path === '/favicon.ico' ? 204 : 404) : 200
    response.writeHead(status, { 'Content-Type': TYPES[extname(path)] ?? 'text/plain', ...headers }).end(body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}

/** Opens a page that has an importer. The test fails on any console message that it leaves in `problems`. */
export async function visit(browser, url, options = {}) {
  const context = await browser.newContext(options)
  const page = await context.newPage()
  const problems = []
  const requests = []
  page.setDefaultTimeout(20_000)
  page.on('console', (message) => problems.push(message.text()))
  page.on('pageerror', (error) => problems.push(error.message))
  context.on('request', (request) => /^blob:|favicon/.test(request.url()) || requests.push(request.url()))
  onTestFinished(async () => {
    await context.close()
    expect(problems).toEqual([])
  })
  await page.goto(url)
  return { problems, requests, ...driverOf(page, page) }
}

export function driverOf(page, within) {
  const button = (name) => within.getByRole('button', { name, exact: true })
  const cell = (name, row) => within.locator(`.cell > button[aria-label^="${name}, row ${row}:"]`)
  const settled = () =>
    page.evaluate(async () => {
      const isBusy = (importer) => importer.shadowRoot?.querySelector('[aria-busy=true]')
      for (let quiet = 0; quiet < 2; quiet++) {
        await new Promise((resolve) => setTimeout(resolve, 5))
        if ([...document.querySelectorAll('sheetlift-importer')].some(isBusy)) quiet = -1
      }
    })
  async function press(name) {
    await settled()
    await button(name).click()
    await settled()
  }
  async function pick(name, content, label = 'Choose a file') {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(label).click()])
    await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) })
    await within.locator('.file strong').getByText(name).waitFor()
    await settled()
  }
  return {
    page,
    button,
    cell,
    settled,
    press,
    pick,
    sees: (text) => within.getByText(text).first().waitFor(),
    async review(...file) {
      await pick(...file)
      await press('Confirm the header')
      await press('Confirm the columns')
    },
    async correct(name, row, value) {
      await cell(name, row).click()
      await within.getByLabel(`Correct ${name}, row ${row}`).fill(value)
      await page.keyboard.press('Enter')
      await settled()
    },
    /** The rows that are shown: the number, then each cell with its messages. */
    rows: () =>
      within
        .locator('.review tbody tr')
        .evaluateAll((rows) => rows.map((row) => [...row.children].map((each) => each.textContent).join('|'))),
  }
}
