import { KEYS, orders } from '../data/orders.js'
import { streamingRows } from '../lib/flat-memory.js'
import { race } from '../lib/race.js'
import { versioned } from '../lib/report.js'

export const title = 'JSON and YAML'

const envelope = { ...orders.json, head: '{"page":1,"data":[\n', tail: '],"next":null}\n' }

const yaml = {
  extension: 'yaml',
  record: orders.json.record,
  text: (record) => `- ${KEYS.map((key) => `${key}: ${JSON.stringify(record[key])}`).join('\n  ')}\n`,
}

export default async function (bench) {
  const file = (shape, rows) => bench.file(shape, bench.scaled(rows))
  const flatfile = { label: versioned('@flatfile/plugin-json-extractor'), contender: 'json/flatfile' }
  const streaming = async (shape, label) => {
    const rows = await streamingRows(bench, file(shape, 1_000_000), label, 'JSONExtractor')
    return rows.map(({ Path, ...row }) => ({ ...row, Reader: Path }))
  }
  return [
    ...(await race(bench, file(orders.json, 100_000), 'JSON', 'jsonParser', [
      flatfile,
      { label: '`JSON.parse`, to plain objects', contender: 'json/native' },
    ])),
    ...(await race(bench, file(orders.jsonl, 100_000), 'JSON Lines', 'jsonParser', [flatfile])),
    ...(await race(bench, file(yaml, 20_000), 'YAML', 'yamlParser', [
      { label: `${versioned('yaml')}, to plain objects`, contender: 'json/yaml' },
    ])),
    ...(await streaming(orders.json, 'JSON')),
    ...(await streaming(envelope, 'JSON in an envelope')),
    ...(await streaming(orders.jsonl, 'JSON Lines')),
  ]
}
