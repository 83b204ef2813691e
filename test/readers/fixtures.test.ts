import { allFixtures, plainSheets } from '@sheetlift/shared/fixtures'
import { extract, readSheets, SheetliftError } from 'sheetlift'
import { expect, test } from 'vitest'

const fixtures = allFixtures()

test.each(fixtures.filter(({ want }) => !want.error))('$title', async ({ path, bytes, want, options }) => {
  const warnings = []
  const capture = await extract(bytes, { ...options, onWarning: (warning) => warnings.push(warning) })
  expect(plainSheets(capture)).toEqual(want.sheets)
  if (want.warns) expect(warnings).not.toEqual([])

  const streamed = []
  for await (const { name, headers, rows } of readSheets(path, want.options)) {
    const all = []
    for await (const row of rows) all.push(row.map((value) => value ?? ''))
    streamed.push([name, { headers, rows: all }])
  }
  expect(Object.fromEntries(streamed)).toEqual(want.sheets)
})

test.each(fixtures.filter(({ want }) => want.error))('$title is refused', async ({ bytes, want, options }) => {
  const error = await extract(bytes, options).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(SheetliftError)
  expect(error.message).toMatch(new RegExp(want.error, 'i'))
})
