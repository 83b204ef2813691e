// node examples/crypto-exchanges.js
import { readFileSync } from 'node:fs'
import { recordSheet, runImport } from 'sheetlift/importer'
import { toMarkdown } from 'sheetlift/writers'

const folder = new URL('files/exchanges/', import.meta.url)
const template = JSON.parse(readFileSync(new URL('transactions.json', folder), 'utf8'))

// Each export says nothing of how it writes dates and numbers, and the importer does not guess.
const EXPORTS = {
  'northcoin.csv': { dateOrder: 'mdy' },
  'fjordbit.html': { dateOrder: 'dmy', decimal: ',' },
  'kitex.json': {},
}

function recordHook(record) {
  // Fjordbit names a market, such as BTC-NOK.
  const [asset, currency = record.get('currency')] = (record.get('asset') ?? '').split('-')
  record.set('asset', asset.toUpperCase()).set('currency', currency?.toUpperCase())

  // Kitex counts seconds since 1970, and writes a sale as a negative quantity.
  if (/^\d{10}$/.test(record.get('date'))) record.compute('date', (seconds) => new Date(1000 * seconds))
  const quantity = record.get('quantity')
  if (record.get('side') === null && typeof quantity === 'number') {
    record.set('side', quantity < 0 ? 'sell' : 'buy').set('quantity', Math.abs(quantity))
  }
}

const transactions = []
for (const [name, style] of Object.entries(EXPORTS)) {
  const result = await runImport(new URL(name, folder), template, { ...style, recordHook })
  if (!result.isValid) throw new Error(`${name}: ${JSON.stringify(result.errors)}`)
  transactions.push(...recordSheet(result).rows())
}

const headers = template.fields.map(({ key }) => key)
const byDate = transactions.sort(([, a], [, b]) => a.localeCompare(b))
console.log(toMarkdown({ name: template.name, headers, rowCount: byDate.length, rows: () => byDate }))
