import { plainSheets } from '@sheetlift/shared/fixtures'
import fc from 'fast-check'
import { extract, inspect } from 'sheetlift'
import { describe, expect, test } from 'vitest'
import { ORDERS_XML, ordersOf, SAVINGS, toXml } from './orders'

const SEED = 20261224
const RUNS = 60

const NAMES = 'id name key value type date item row entry data meta tag price note address count'.split(' ')
const names = (minLength, maxLength) => fc.uniqueArray(fc.constantFrom(...NAMES), { minLength, maxLength })
const cells = fc.oneof(fc.constantFrom('Alder', 'Birch Lane', '2031-05-02', '007', 'true'), fc.nat(999).map(String))

const flatFiles = names(1, 8)
  .chain((fields) =>
    fc.array(fc.record(Object.fromEntries(fields.map((name) => [name, cells]))), {
      minLength: 1,
      maxLength: 30,
      size: 'max',
    }),
  )
  .map((records) => ({ record: records }))

/** The layout of a format: each field is a leaf, an object, or a list of either. */
const layoutOf = (depth) =>
  names(1, 6).chain((fields) =>
    fc.tuple(
      ...fields.map((name) =>
        fc.record({
          name: fc.constant(name),
          most: fc.constantFrom(0, 0, 0, 2, depth > 1 ? 5 : 10),
          isOptional: fc.constantFrom(false, false, false, true),
          fields: depth === 0 ? fc.constant(undefined) : fc.option(layoutOf(depth - 1), { freq: 2, nil: undefined }),
        }),
      ),
    ),
  )

/** A tree of that layout in which no two leaves are equal. */
function treeOf(layout, seed) {
  const leaves = []
  const below = (bound) => {
    seed = (Math.imul(seed, 1103515245) + 12345) >>> 1
    return (seed >>> 8) % bound
  }
  const leaf = () => leaves[leaves.push(`v${leaves.length}z`) - 1]
  const objectOf = (fields) =>
    Object.fromEntries(
      fields
        .filter(({ isOptional }) => !isOptional || below(2))
        .map(({ name, most, fields }) => {
          const one = () => (fields ? objectOf(fields) : leaf())
          return [name, most ? Array.from({ length: below(most + 1) }, one) : one()]
        }),
    )
  return { tree: { made: leaf(), ...objectOf(layout) }, leaves }
}

const trees = fc.tuple(layoutOf(3), fc.nat()).map(([layout, seed]) => treeOf(layout, seed))

const orderFiles = fc
  .record({
    ids: fc.constantFrom('unique', 'repeated', 'none'),
    counts: fc.array(fc.tuple(fc.nat(12), fc.nat(12)), { minLength: 1, maxLength: 8 }),
  })
  .map(({ ids, counts }) => {
    const itemsOf = (length, n, [first, second, third]) =>
      Array.from({ length }, (_, at) => ({ [first]: `${first} ${n}.${at}`, [second]: 'x', [third]: `${at}` }))
    return [[8, 8], [7, 9], ...counts].map(([lines, payments], n) => ({
      ...(ids !== 'none' && { id: `A${ids === 'unique' ? n : n % 2}` }),
      ...{ city: 'Bergen', state: 'open', carrier: 'Post', currency: 'EUR', channel: 'web', terms: 'net', tax: 'no' },
      line: itemsOf(lines, n, ['sku', 'title', 'qty']),
      payment: itemsOf(payments, n, ['receipt', 'method', 'paid']),
    }))
  })

const recordsIn = ({ headers, rows }) =>
  rows.map((row) => Object.fromEntries(row.map((cell, at) => [headers[at], cell])))

describe.each(Object.keys(SAVINGS))('%s', (fileName) => {
  const read = (tree, options?) => extract(Buffer.from(SAVINGS[fileName](tree)), { fileName, ...options })
  const holds = (arbitrary, check) => fc.assert(fc.asyncProperty(arbitrary, check), { seed: SEED, numRuns: RUNS })

  test('flat records read the same with and without tidy', () =>
    holds(flatFiles, async (tree) => {
      expect(await read(tree)).toEqual(await read(tree, { tidy: false }))
    }))

  test.each([undefined, 'columns', 'sheets', 'rows'])(
    'every leaf is in a sheet or its metadata, with nested: %s',
    (nested) =>
      holds(trees, async ({ tree, leaves }) => {
        const held = new Set(JSON.stringify(await read(tree, { nested })).match(/v\d+z/g))
        expect(
          leaves.filter((leaf) => !held.has(leaf)),
          SAVINGS[fileName](tree),
        ).toEqual([])
      }),
  )

  test.each([undefined, 'sheets'])('child sheets join back to the tree, with nested: %s', (nested) =>
    holds(orderFiles, async (orders) => {
      const sheets = plainSheets(await read({ order: orders }, { nested, separator: '/' }))
      const parents = recordsIn(sheets.Sheet1)
      expect(parents).toHaveLength(orders.length)
      for (const name of ['line', 'payment']) {
        const fields = Object.keys(orders[0][name][0])
        const children = recordsIn(sheets[name])
        const isUnique = (header) => new Set(parents.map((parent) => parent[header])).size === parents.length
        const key = sheets.Sheet1.headers.find((header) => `order/${header}` in children[0] && isUnique(header))
        const childrenOf = (parent) =>
          children
            .filter((child) => child[`order/${key}`] === parent[key])
            .map((child) => Object.fromEntries(fields.map((field) => [field, child[field]])))
        expect(parents.map(childrenOf), `${sheets.Sheet1.headers} ${sheets[name].headers}`).toEqual(
          orders.map((order) => order[name]),
        )
      }
    }),
  )

  test.each([undefined, 'sheets'])(
    'copies give way to a low maxAddedCells, all but the id, with nested: %s',
    async (nested) => {
      const { line } = await read(ordersOf(200), { nested, separator: '/', maxAddedCells: 1000 })
      expect([line.data.length, line.headers]).toEqual([1600, ['sku', 'title', 'qty', 'order/id']])
    },
  )

  test.each([undefined, 'sheets', 'rows'])(
    'over a million inherited values are no cause to refuse, with nested: %s',
    async (nested) => {
      const details = Object.fromEntries(Array.from({ length: 25 }, (_, n) => [`detail${n}`, 'x']))
      const order = ordersOf(350, 100).order.map((each) => ({ ...each, ...details }))
      const { sheets } = await inspect(Buffer.from(SAVINGS[fileName]({ order })), { fileName, nested })
      expect(sheets.at(-1).rowCount).toBe(35_000)
    },
  )
})

test.each([undefined, 'sheets', 'rows'])(
  "XML's transform runs once for each row of each sheet, with nested: %s",
  async (nested) => {
    const calls = {}
    function transform(row, { sheet }) {
      calls[sheet] = (calls[sheet] ?? 0) + 1
      return { ...row, seen: `${sheet} ${calls[sheet]}` }
    }
    const capture = await extract(Buffer.from(ORDERS_XML), { nested, tidy: true, transform })
    expect(calls).toEqual(nested === 'rows' ? { Sheet1: 24 } : { Sheet1: 3, line: 24 })
    for (const [name, { data }] of Object.entries(capture)) {
      expect(data.map(({ seen }) => seen.value)).toEqual(data.map((_, at) => `${name} ${at + 1}`))
    }
  },
)

test('separator and attributePrefix name the columns of every sheet', async () => {
  const order = ordersOf(3).order.map(({ id, city, line, ...rest }) => ({
    '@id': id,
    ship: { '@by': 'sea', city },
    ...rest,
    line: line.map(({ sku, title, qty }) => ({ '@sku': sku, item: { title }, qty })),
  }))
  const files = { 'a.xml': toXml('shop', { order }), 'a.json': JSON.stringify({ order }) }
  for (const [fileName, text] of Object.entries(files)) {
    for (const nested of [undefined, 'sheets', 'rows']) {
      const headersWith = async (options) =>
        Object.values(await extract(Buffer.from(text), { fileName, nested, ...options })).flatMap(
          ({ headers }) => headers,
        )
      const usual = await headersWith({})
      expect(usual.join()).toMatch(/order.ship.city/)
      const renamed = usual.map((header) => header.replace(/[/.]/g, '__').replaceAll('#', '$'))
      expect(await headersWith({ separator: '__', attributePrefix: '$' })).toEqual(renamed)
    }
  }
})
