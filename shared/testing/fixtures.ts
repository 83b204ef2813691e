import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const ROOT = fileURLToPath(new URL('../../test/fixtures', import.meta.url))
const EXPECTED = '.expected.json'

/** The invented files of one folder of test/fixtures, each with its model-labelled result. */
export function fixturesIn(folder) {
  const names = readdirSync(join(ROOT, folder)).sort()
  return names
    .filter((name) => name.endsWith(EXPECTED))
    .map((expected) => {
      const stem = `${expected.slice(0, -EXPECTED.length)}.`
      const fileName = names.find((name) => name !== expected && name.startsWith(stem))
      const path = join(ROOT, folder, fileName)
      const want = JSON.parse(readFileSync(join(ROOT, folder, expected), 'utf8'))
      return {
        title: `${folder}/${fileName}`,
        path,
        bytes: readFileSync(path),
        want,
        options: { fileName, ...want.options },
      }
    })
}

export const FIXTURE_FOLDERS = ['html', 'xml', 'delimited', 'markdown', 'spreadsheet', 'json']

/** Files that the rules for reports and records tidy, and look-alikes that they must leave as they are. */
const TIDIED_FOLDERS = ['report-pages', 'report-grids', 'records', 'ordinary']

export const allFixtures = () => [...FIXTURE_FOLDERS, ...TIDIED_FOLDERS].flatMap(fixturesIn)

/** A capture as `{ sheet: { headers, rows } }`, with `''` for an absent or null value. */
export function plainSheets(capture) {
  return Object.fromEntries(
    Object.entries(capture).map(([name, { headers, data }]) => [
      name,
      {
        headers,
        rows: data.map((row) => headers.map((header) => (Object.hasOwn(row, header) ? (row[header].value ?? '') : ''))),
      },
    ]),
  )
}
