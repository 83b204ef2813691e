// Files unlike the plain orders, so that no fast path is tuned to one file.
import { escaped, headerRow, KEYS, order, orders } from './orders.js'

const cells = (values) => values.map((value) => `<td>${escaped(value)}</td>`).join('')

/** Every row has a cell two columns wide, and each pair of rows shares two cells. */
export const manySpans = {
  ...orders.html,
  record(number, below) {
    const record = order(number, below)
    const pair = (number + 1) >> 1
    return { ...record, id: `pair ${pair}`, name: `group ${pair % 97}`, zip: record.city }
  },
  text({ id, name, email, city, date, amount, currency, status, note }, number) {
    const shared = number % 2 ? `<td rowspan="2">${id}</td><td rowspan="2">${name}</td>` : ''
    const rest = cells([date, amount, currency, status, note])
    return `<tr>${shared}<td>${email}</td><td colspan="2">${city}</td>${rest}</tr>\n`
  },
}

const WIDE_KEYS = Array.from({ length: 500 }, (_, index) => `field${index + 1}`)

export const wideTable = {
  extension: 'html',
  head: `<table>${headerRow(WIDE_KEYS)}\n`,
  record: (_, below) => Object.fromEntries(WIDE_KEYS.map((key) => [key, String(below(99991))])),
  text: (record) => `<tr>${cells(Object.values(record))}</tr>\n`,
  tail: '</table>\n',
}

/** Ten rows to a table. */
export const smallTables = {
  ...orders.html,
  head: '<!doctype html><meta charset="utf-8">\n',
  text(record, number) {
    const start = `${number > 1 ? '</table>' : ''}<h2>Page ${Math.ceil(number / 10)}</h2><table>${headerRow(KEYS)}\n`
    return (number % 10 === 1 ? start : '') + orders.html.text(record)
  },
  tail: '</table>\n',
}

const REPORT_LINES = {
  csv: (values) => `${values.join(',')}\n`,
  html: (values) => `<tr>${cells(values)}</tr>\n`,
}
const REPORT_HEADERS = [
  ['Buyer', 'Ordered', 'Amount', 'Units'],
  ['Supplier', 'Delivered', 'Weight', 'Crates'],
]

/** One grid, in which a blank row, a title and another header start each table. */
export function stackedReport(extension, tableRows = 50) {
  const line = REPORT_LINES[extension]
  const tableOf = (number) => Math.ceil(number / tableRows)
  return {
    extension,
    tableRows,
    head: extension === 'html' ? '<table>\n' : '',
    record(number, below) {
      const values = [`Firm ${below(997)}`, `2024-05-${10 + below(20)}`, `${below(900)}.25`, String(below(500))]
      return Object.fromEntries(REPORT_HEADERS[tableOf(number) % 2].map((key, column) => [key, values[column]]))
    },
    text(record, number) {
      const start = [['', '', '', ''], [`Depot ${tableOf(number)}`, '', '', ''], Object.keys(record)]
      return [...(number % tableRows === 1 ? start : []), Object.values(record)].map(line).join('')
    },
    tail: extension === 'html' ? '</table>\n' : '',
  }
}

/** Nothing in the file names its encoding. */
export const legacyHtml = {
  ...orders.html,
  encoding: 'latin1',
  head: orders.html.head.replace('<meta charset="utf-8">', ''),
}

export const legacyXml = { ...orders.xml, encoding: 'latin1', head: orders.xml.head.replace('UTF-8', 'windows-1252') }

export const attributesOnly = {
  ...orders.xml,
  text: (record) =>
    `<order ${KEYS.map((key) => `${key}="${escaped(record[key]).replaceAll('"', '&quot;')}"`).join(' ')}/>\n`,
  row: (record) => Object.fromEntries(KEYS.map((key) => [`#${key}`, record[key]])),
}

const LEVELS = ['a', 'b', 'c', 'd', 'e', 'f']

function nested(path, value) {
  return path.split('/').reduceRight((inner, name) => `<${name}>${inner}</${name}>`, value)
}

/** Each record fills three of sixty optional fields, eight levels down. */
export const deepAndSparse = {
  ...orders.xml,
  record(number, below) {
    const field = (group) => [`${group}/${LEVELS.join('/')}/field${below(1009) % 20}`, String(below(99991))]
    return Object.fromEntries([['id', String(number)], ...['billing', 'shipping', 'audit'].map(field)])
  },
  text: (record) =>
    `<order>${Object.entries(record)
      .map(([path, value]) => nested(path, value))
      .join('')}</order>\n`,
  row: undefined,
}

const LONG_NOTE = 'Leave it with the neighbour at number twelve. '.repeat(20)

/** Orders of more than a kilobyte each, which make a very large file of fewer rows. */
export const withLongNotes = (shape) => ({
  ...shape,
  record(number, below) {
    const record = order(number, below)
    return { ...record, note: LONG_NOTE + record.note }
  },
})
