import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { rowsOfCapture } from '../lib/rows.js'

const require = createRequire(import.meta.url)

export async function* papaparse({ path, timed }) {
  const Papa = require('papaparse')
  const bytes = readFileSync(path)
  const { data } = await timed(() => Papa.parse(bytes.toString(), { header: true }))
  // The last line end gives one more row.
  yield* data.slice(0, -1)
}

export async function* flatfile({ path, timed }) {
  const { delimiterParser } = require('@flatfile/plugin-delimiter-extractor')
  const bytes = readFileSync(path)
  yield* rowsOfCapture(await timed(() => delimiterParser(bytes, {})))
}
