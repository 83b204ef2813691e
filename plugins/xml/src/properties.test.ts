import fc from 'fast-check'
import { XMLParser } from 'fast-xml-parser'
import { expect, it } from 'vitest'
import { xmlParser } from './parser'

const RUNS = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 400) }

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;')
const word = fc.string({ unit: fc.constantFrom(...'a07 <&">é語😀'), maxLength: 6 }).map((text) => `.${text}.`)
const attributes = fc
  .dictionary(fc.constantFrom('id', 'x:kind'), word)
  .map((all) => Object.entries(all).reduce((written, [name, value]) => `${written} ${name}="${escaped(value)}"`, ''))
const element = (name, content) =>
  fc.tuple(name, attributes, content).map(([tag, written, inner]) => `<${tag}${written}>${inner}</${tag}>`)
const several = (item, maxLength) =>
  fc.tuple(fc.array(item, { minLength: 1, maxLength }), fc.constantFrom('', '\n  ')).map(([all, gap]) => all.join(gap))

function flatten(node, key, row) {
  if (Array.isArray(node)) for (const [at, item] of node.entries()) flatten(item, at ? `${key}/${at - 1}` : key, row)
  else if (typeof node === 'string') row[key] = { value: node }
  else {
    for (const [name, child] of Object.entries(node)) {
      flatten(child, name === '$text' ? key : name[0] === '#' || !key ? key + name : `${key}/${name}`, row)
    }
  }
  return row
}

it('agrees with fast-xml-parser on random records', () => {
  const text = fc.oneof(
    word.map(escaped),
    word.map((value) => `<![CDATA[${value}]]>`),
  )
  const field = (depth) =>
    element(fc.constantFrom('a', 'b', 'g:c'), depth ? fc.oneof(text, several(field(depth - 1), 3)) : text)
  const oracle = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '#',
    textNodeName: '$text',
    parseTagValue: false,
    isArray: (name) => name === 'order',
  })
  fc.assert(
    fc.property(several(element(fc.constant('order'), several(field(2), 4)), 4), (orders) => {
      const xml = `<orders>${orders}</orders>`
      const expected = oracle.parse(xml).orders.order.map((order) => flatten(order, '', {}))
      expect(xmlParser(xml).Sheet1.data).toEqual(expected)
    }),
    RUNS,
  )
})

it('puts every value of a random document in a cell or the metadata', () => {
  const name = fc.constantFrom('a', 'b', 'item', 'items', 'header', 'rss', 'channel', 'x:a', 'xs:schema')
  const text = fc.constantFrom('%', '%', '')
  const node = (depth) =>
    fc
      .tuple(name, fc.subarray([' id="%"', ' x:id="%"']), depth ? fc.oneof(text, several(child(depth - 1), 4)) : text)
      .map(([tag, written, inner]) => `<${tag}${written.join('')}>${inner}</${tag}>`)
  const child = (depth) => fc.oneof({ weight: 15, arbitrary: node(depth) }, { weight: 1, arbitrary: text })
  const options = fc.record(
    {
      repeated: fc.constantFrom('numbered', 'indexed', 'join'),
      includeAncestors: fc.boolean(),
      stripNamespaces: fc.boolean(),
      keyAttribute: fc.constant('id'),
      recordPath: fc.constantFrom('a', 'item'),
    },
    { requiredKeys: [] },
  )
  fc.assert(
    fc.property(node(4), options, (template, given) => {
      fc.pre(!given.recordPath || new RegExp(`<${given.recordPath}[ >]`).test(template))
      const values = []
      const xml = template.replaceAll('%', () => values[values.push(`(${values.length})`) - 1])
      const codes = []
      const result = JSON.stringify(xmlParser(xml, { ...given, onWarning: ({ code }) => codes.push(code) }))
      // Only the attributes within mixed content may go, and only with the warning.
      const mayGo = (value) => codes.includes('mixed_content') && xml.includes(`"${value}"`)
      const isName = (value) => given.keyAttribute && xml.includes(`id="${value}"`)
      expect(values.filter((value) => !result.includes(value) && !mayGo(value) && !isName(value))).toEqual([])
    }),
    RUNS,
  )
})
