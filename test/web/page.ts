import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createInterface } from 'node:readline'
import { useBrowser } from '@sheetlift/shared/browser'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { bin, build, start } from '../cli/command'

/**
 * Serves the built page with `sheetlift serve`, and returns a function that opens it. Each test then runs offline, and
 * fails if the page asks for anything once it has loaded, or logs an error.
 */
export function usePage() {
  const browser = useBrowser()
  let server
  let url
  beforeAll(async () => {
    await build()
    server = start(process.execPath, [bin, 'serve', '--port', '0'])
    server.stderr.resume()
    const [line] = await once(createInterface(server.stdout), 'line')
    url = /http:\S+/.exec(line)[0]
  })
  afterAll(() => void server?.kill())

  // One tab serves all the tests of a file, because starting one takes longer than most of them.
  let page
  let isLoaded
  let problems
  async function newPage() {
    const context = await browser().newContext({ permissions: ['clipboard-read', 'clipboard-write'] })
    page = await context.newPage()
    context.on('request', (request) => {
      const address = request.url()
      // A browser fetches the tab's icon when it likes.
      const isOwn = address.startsWith(url) && (!isLoaded || /\/logo-[\w-]+\.svg$/.test(address))
      if (!isOwn && !address.startsWith('blob:')) problems.push(address)
    })
    page.on('console', (message) => message.location().url.endsWith('.svg') || problems.push(message.text()))
    page.on('pageerror', (error) => problems.push(error.message))
  }

  let visits = 0
  return async ({ view = '', isOnline = false } = {}) => {
    isLoaded = false
    problems = []
    if (!page) await newPage()
    onTestFinished(() => expect(problems).toEqual([]))
    await page.context().setOffline(false)
    // With the same query, a new fragment would not load the page again.
    await page.goto(`${url}?${++visits}${view}`)
    isLoaded = !isOnline
    await page.context().setOffline(!isOnline)
    return driverOf(page)
  }
}

function driverOf(page) {
  const button = (name) => page.getByRole('button', { name, exact: true })
  const field = (label) => page.getByLabel(label, { exact: true })
  const region = (name) => page.getByRole('region', { name, exact: true })
  /** Waits until the worker has answered, and the page shows the answer. */
  const settled = () =>
    page.evaluate(async () => {
      for (let quiet = 0; quiet < 2; quiet++) {
        await new Promise((resolve) => setTimeout(resolve, 5))
        if (document.querySelector('[aria-busy=true], .input [aria-disabled=true]')) quiet = -1
      }
    })
  const read =
    (get) =>
    async (...args) => {
      await settled()
      return get(...args)
    }

  return {
    page,
    button,
    field,
    region,
    settled,
    choose: (label, option) => field(label).selectOption({ label: option }),
    async pick(name, content) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Choose a file').click()])
      await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) })
      await page.locator('.file strong').getByText(name, { exact: true }).waitFor()
      await settled()
    },
    /** Puts text on the real clipboard, by media type, and presses the keys. */
    async paste(types) {
      await page.evaluate((given) => {
        const blobs = Object.entries(given).map(([type, text]) => [type, new Blob([text], { type })])
        return navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))])
      }, types)
      await page.keyboard.press('ControlOrMeta+v')
      await page.locator('.input.filled').waitFor()
    },
    /** The header and the rows that are shown, without their numbers. */
    grid: read((within = 'Sheets') =>
      region(within)
        .locator('tr:not(.preamble)')
        .evaluateAll((rows) => rows.map((row) => [...row.children].slice(1).map((cell) => cell.textContent))),
    ),
    facts: read(() =>
      page
        .locator('.facts > div')
        .evaluateAll((facts) =>
          Object.fromEntries(facts.map((fact) => [...fact.children].map((part) => part.textContent))),
        ),
    ),
    result: read(() => region('Result').textContent()),
    warnings: read(() => page.locator('.warning li').allTextContents()),
    alert: read(() => page.getByRole('alert').innerText()),
    toast: () => page.locator('[role=status] .toast').textContent(),
    download: read(async () => {
      const [file] = await Promise.all([page.waitForEvent('download'), button('Download').click()])
      return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) }
    }),
    copy: read(async () => {
      await page.evaluate(() => navigator.clipboard.writeText(''))
      await button('Copy').click()
      await page.getByRole('status').getByText('Copied').waitFor()
      const clipboard = () => page.evaluate(() => navigator.clipboard.readText())
      await expect.poll(clipboard, { timeout: 20_000 }).not.toBe('')
      return clipboard()
    }),
  }
}
