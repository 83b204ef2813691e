// Invented orders: ten columns, with accents, entities, quotes and (in XML) attributes and nesting.
const FIRST_NAMES = ['Ana', 'Björn', 'Chen', 'Dara', 'Émile', 'Farah', 'Gus', 'Hana', 'Ivo']
const LAST_NAMES = ['Alder', "O'Birch", 'Cedar', 'Müller', 'Elm', 'Fir', 'Nuñez']
const CITIES = ['Lyon', 'Köln', 'São Paulo', 'Austin', 'Leeds', 'Kraków', 'Perth']
const NOTES = ['leave at door', 'R&D sample, fragile', 'call first', 'size < 3 m', 'said "ok"', 'gift', 'none']

export const KEYS = ['id', 'name', 'email', 'city', 'zip', 'date', 'amount', 'currency', 'status', 'note']

const padded = (number, length) => String(number).padStart(length, '0')

export function order(number, below) {
  const pick = (list) => list[below(1009) % list.length]
  return {
    id: padded(number, 8),
    name: `${pick(FIRST_NAMES)} ${pick(LAST_NAMES)}`,
    email: `user${below(1e6)}@example.com`,
    city: pick(CITIES),
    zip: padded(below(99991), 5),
    date: `20${10 + below(15)}-${padded(1 + below(11), 2)}-${padded(1 + below(27), 2)}`,
    amount: (below(999983) / 100).toFixed(2),
    currency: pick(['EUR', 'USD', 'GBP']),
    status: pick(['paid', 'open', 'void']),
    note: pick(NOTES),
  }
}

export const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
export const headerRow = (keys) => `<tr>${keys.map((key) => `<th>${key}</th>`).join('')}</tr>`
const csvField = (text) => (/[",]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text)

function htmlCell(record, key) {
  if (key === 'amount') return `<td class="num">${record.amount}</td>`
  if (key === 'email') return `<td><a href="/u/${record.id}">${record.email}</a></td>`
  return `<td>${escaped(record[key])}</td>`
}

const html = {
  extension: 'html',
  record: order,
  head: `<!doctype html><meta charset="utf-8"><title>Orders</title>\n<table><thead>${headerRow(KEYS)}</thead><tbody>\n`,
  text: (record) => `<tr class="row">${KEYS.map((key) => htmlCell(record, key)).join('')}</tr>\n`,
  tail: '</tbody></table>\n',
}

const xml = {
  extension: 'xml',
  record: order,
  head: '<?xml version="1.0" encoding="UTF-8"?>\n<orders>\n',
  text: ({ id, name, email, city, zip, date, amount, currency, status, note }) => `  <order id="${id}">
    <name>${name}</name>
    <email>${email}</email>
    <address><city>${city}</city><zip>${zip}</zip></address>
    <date>${date}</date>
    <amount currency="${currency}">${amount}</amount>
    <status>${status}</status>
    <note>${escaped(note)}</note>
  </order>\n`,
  tail: '</orders>\n',
  row: ({ id, name, email, city, zip, date, amount, currency, status, note }) => ({
    '#id': id,
    name,
    email,
    'address/city': city,
    'address/zip': zip,
    date,
    amount,
    'amount#currency': currency,
    status,
    note,
  }),
}

const csv = {
  extension: 'csv',
  record: order,
  head: `${KEYS}\n`,
  text: (record) => `${KEYS.map((key) => csvField(record[key]))}\n`,
}

const json = {
  extension: 'json',
  record: order,
  head: '[\n',
  text: (record, number) => `${number > 1 ? ',' : ''}${JSON.stringify(record)}\n`,
  tail: ']\n',
}

const jsonl = { extension: 'jsonl', record: order, text: (record) => `${JSON.stringify(record)}\n` }

export const orders = { html, xml, csv, json, jsonl }
