export function table(...[headers, ...rows]) {
  const row = (tag, cells) => `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`
  return `<table>${row('th', headers)}${rows.map((cells) => row('td', cells)).join('')}</table>`
}

export function records(...[names, ...rows]) {
  const record = (cells) => cells.map((cell, column) => `<${names[column]}>${cell}</${names[column]}>`).join('')
  return `<?xml version="1.0"?>\n<people>\n${rows.map((cells) => `<person>${record(cells)}</person>\n`).join('')}</people>`
}

export const PEOPLE = [
  ['firstName', 'Email'],
  ['Zoë', 'ZOE@example.com'],
  ['Åke', 'nowhere'],
]

export const PEOPLE_ROWS = [
  { first_name: 'Zoë', email: 'ZOE@example.com' },
  { first_name: 'Åke', email: 'nowhere' },
]

export const firstSheet = (host) => host.workbooks[0].sheets[0]

export const firstRows = (host) => host.rows(firstSheet(host).id)
