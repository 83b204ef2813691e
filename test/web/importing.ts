import { readFileSync } from 'node:fs'
import { usePage } from './page'

/** As `usePage`, for the Import view. */
export function useImportPage() {
  const open = usePage()
  return async () => {
    const driver = await open({ view: '#import' })
    const { page, button, field, region, settled, pick } = driver
    const cell = (name, row) => page.locator(`.cell > button[aria-label^="${name}, row ${row}:"]`)

    async function give(label, name, content) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(label).click()])
      await chooser.setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(content) })
      await settled()
    }
    async function step(name) {
      await settled()
      await button(name).click()
      await settled()
    }
    async function start(template, content, name = 'people.csv') {
      await give('Choose a template', 'template.json', JSON.stringify(template))
      await region('Template').getByText(`Template: ${template.name}`).waitFor()
      await pick(name, content)
    }

    return {
      ...driver,
      cell,
      give,
      step,
      start,
      async correct(name, row, value) {
        await settled()
        await cell(name, row).click()
        await field(`Correct ${name}, row ${row}`).fill(value)
        await page.keyboard.press('Enter')
        await settled()
      },
      /** The rows that are shown, each with its number first. */
      async records() {
        await settled()
        return region('Review')
          .locator('tbody tr')
          .evaluateAll((rows) =>
            rows.map((row) => [...row.querySelectorAll('th, .cell > button')].map((each) => each.textContent)),
          )
      },
      /** Each message as its row, its level and its text. */
      async messages() {
        await settled()
        return page
          .locator('.cell li')
          .evaluateAll((items) =>
            items.map(
              (item) =>
                `${item.closest('tr').firstChild.textContent} ${item.firstChild.ariaLabel}: ${item.lastChild.data}`,
            ),
          )
      },
      async save(label) {
        await settled()
        const [file] = await Promise.all([page.waitForEvent('download'), button(label).click()])
        const bytes = readFileSync(await file.path())
        return { name: file.suggestedFilename(), bytes, text: bytes.toString() }
      },
    }
  }
}
