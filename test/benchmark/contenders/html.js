import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { rowsOfCapture } from '../lib/rows.js'

const require = createRequire(import.meta.url)

export async function* tabletojson({ path, options, timed }) {
  const { tabletojson } = await import('tabletojson')
  const bytes = readFileSync(path)
  yield* (await timed(() => tabletojson.convert(bytes.toString(options?.encoding)))).flat()
}

export async function* flatfile({ path, timed }) {
  const { htmlTableParser } = require('@flatfile/plugin-extract-html-table')
  const bytes = readFileSync(path)
  yield* rowsOfCapture(await timed(() => htmlTableParser(bytes, {})))
}

/** Tokens only: it gives no rows. */
export async function* htmlparser2({ path, timed }) {
  const { Parser } = await import('htmlparser2')
  const bytes = readFileSync(path)
  yield* await timed(() => {
    new Parser().end(bytes.toString())
    return []
  })
}
