import { plainSheets } from '@sheetlift/shared/fixtures'
import { extract } from 'sheetlift'
import { beforeAll, expect, test } from 'vitest'
import { build, folderWith, outputOf } from '../cli/command'
import { everySaving, HEADERS, ROWS } from './one-table'

const SAVINGS = everySaving()
// A PDF does not tell a line break from a line that was wrapped.
const UNWRAPPED = ROWS.map((row) => row.map((cell) => cell.replace('\n', ' ')))
const sheetsOf = (fileName) => [{ headers: HEADERS, rows: /\.pdf$/i.test(fileName) ? UNWRAPPED : ROWS }]

beforeAll(() => build(), 300_000)

test.each([...new Set(SAVINGS.map(([, fileName]) => fileName))])(
  '%s gives the same sheet however it was saved, with or without its name',
  async (wanted) => {
    for (const [title, fileName, bytes] of SAVINGS.filter(([, fileName]) => fileName === wanted)) {
      expect(Object.values(plainSheets(await extract(bytes, { fileName }))), title).toEqual(sheetsOf(fileName))
      expect(Object.values(plainSheets(await extract(bytes))), `unnamed ${title}`).toEqual(sheetsOf(fileName))
    }
  },
)

test.each([
  ['Pacific/Kiritimati', 'tr_TR.UTF-8'],
  ['America/St_Johns', 'de_DE.UTF-8'],
  ['Europe/Berlin', 'ar_EG.UTF-8'],
])('the sheets are the same in %s under %s', async (TZ, LC_ALL) => {
  const files = Object.fromEntries(SAVINGS.map(([, fileName, bytes]) => [fileName.toUpperCase(), bytes]))
  const folder = folderWith(files)
  const script = `import { extract } from 'sheetlift'
    for (const path of process.argv.slice(1)) console.log(JSON.stringify(await extract(path)))`
  const paths = Object.keys(files).map((name) => `${folder}/${name}`)
  const output = await outputOf(process.execPath, ['--input-type=module', '-e', script, ...paths], {
    env: { TZ, LC_ALL },
  })
  const captures = output.trim().split('\n')
  expect(captures.map((line) => Object.values(plainSheets(JSON.parse(line))))).toEqual(paths.map(sheetsOf))
})
