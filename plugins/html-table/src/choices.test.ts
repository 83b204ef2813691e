import { inspect } from 'sheetlift'
import { expect, test } from 'vitest'
import { htmlTableParser } from './parser'

test('reading labels and values as one record is a choice, with the option that undoes it', async () => {
  const page = Buffer.from('<table><tr><th>Name<td>Ann<tr><th>City<td>Oslo</table>')
  const { choices } = (await inspect(page, { fileName: 'a.html' })).sheets[0]
  expect(choices.map(({ rule }) => rule)).toEqual(['single-record'])
  expect(htmlTableParser(page, choices[0].alternatives[0].options).Table_1.data).toHaveLength(2)
})
