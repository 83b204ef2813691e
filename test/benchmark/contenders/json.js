import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { extname } from 'node:path'
import { rowsOfCapture } from '../lib/rows.js'

const require = createRequire(import.meta.url)

export async function* flatfile({ path, timed }) {
  const { jsonParser } = require('@flatfile/plugin-json-extractor')
  const bytes = readFileSync(path)
  yield* rowsOfCapture(await timed(() => jsonParser(bytes, { fileExt: extname(path).slice(1) })))
}

/** Timed to its plain objects. */
export async function* native({ path, timed }) {
  const bytes = readFileSync(path)
  yield* await timed(() => JSON.parse(bytes.toString()))
}

/** Timed to its plain objects. */
export async function* yaml({ path, timed }) {
  const { parse } = require('yaml')
  const bytes = readFileSync(path)
  yield* await timed(() => parse(bytes.toString()))
}
