import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { rowsOfCapture } from '../lib/rows.js'

const require = createRequire(import.meta.url)

export async function* flatfile({ path, timed }) {
  const { xmlParser } = require('@flatfile/plugin-xml-extractor')
  const bytes = readFileSync(path)
  yield* rowsOfCapture(await timed(() => xmlParser(bytes, {})))
}

/** Timed to its tree. The tree is flattened only for the check. */
export async function* fastXmlParser({ path, options, timed }) {
  const { XMLParser } = await import('fast-xml-parser')
  const parser = new XMLParser({
    ignoreAttributes: false,
    parseTagValue: false,
    attributeNamePrefix: '#',
    textNodeName: '$text',
  })
  const bytes = readFileSync(path)
  const tree = await timed(() => parser.parse(bytes.toString(options?.encoding)))
  for (const record of tree.orders.order) yield Object.fromEntries(leavesOf(record, ''))
}

function leavesOf(node, path) {
  if (typeof node !== 'object') return [[path, node]]
  return Object.entries(node).flatMap(([name, child]) => {
    if (name === '$text') return leavesOf(child, path)
    return leavesOf(child, path === '' || name.startsWith('#') ? path + name : `${path}/${name}`)
  })
}

/** Tokens only: it gives no rows. */
export async function* saxes({ path, timed }) {
  const { SaxesParser } = require('saxes')
  const bytes = readFileSync(path)
  yield* await timed(() => {
    new SaxesParser().write(bytes.toString()).close()
    return []
  })
}
