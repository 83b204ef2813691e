/** Objects are elements, a list repeats its name, and a name that starts with `@` is an attribute. */
export function toXml(name, value) {
  if (Array.isArray(value)) return value.map((item) => toXml(name, item)).join('')
  if (typeof value !== 'object') return `<${name}>${value}</${name}>`
  const entries = Object.entries(value)
  const attributes = entries.map(([key, text]) => (key[0] === '@' ? ` ${key.slice(1)}="${text}"` : ''))
  const children = entries.map(([key, child]) => (key[0] === '@' ? '' : toXml(key, child)))
  return `<${name}${attributes.join('')}>${children.join('')}</${name}>`
}

export const SAVINGS = { 'a.xml': (tree) => toXml('shop', tree), 'a.json': (tree) => JSON.stringify(tree) }

/** Orders whose lines are long enough for a sheet of their own. */
export const ordersOf = (length, lines = 8) => ({
  order: Array.from({ length }, (_, n) => ({
    id: `A${n}`,
    buyer: `Buyer ${n}`,
    city: 'Bergen',
    placed: '2031-05-02',
    state: 'open',
    line: Array.from({ length: lines }, (_, at) => ({ sku: `P${n}-${at}`, title: 'Rope', qty: `${at + 1}` })),
  })),
})

export const ORDERS = ordersOf(3)
export const ORDERS_XML = toXml('shop', ORDERS)
export const ORDERS_JSON = JSON.stringify(ORDERS)

/** The number of rows of each sheet of a capture. */
export const lengthsOf = (capture) =>
  Object.fromEntries(Object.entries(capture).map(([name, { data }]) => [name, data.length]))
